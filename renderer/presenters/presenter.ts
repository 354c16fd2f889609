import type { CameraData } from '../data/camera-data.ts';
import type { Gpu } from '../gpu/gpu.ts';

/** One eye, or the only view of a flat page. A presenter keeps its views and refills them each frame. */
export class RenderView {
  /** View to the presenter's `origin`, column-major, as `XRRigidTransform.matrix` is. */
  readonly pose = new Float32Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  /** Column-major, with the presenter's `depth_range`. It may be asymmetric, and its far plane infinite. */
  readonly projection = new Float32Array(16);
  /**
   * A single-sampled 2D view in the presenter's `format`; it may be a slice of an array. Neighbouring views that hold
   * the same object are drawn in one pass. A pass clears the whole target, so side-by-side eyes must share the object.
   */
  target: GPUTextureView | null = null;
  /** The size of the whole target. */
  target_width = 0;
  target_height = 0;
  /** The rectangle to draw into, from the top left. No scissor rectangle is ever set. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
}

/** Where the views come from and where the pixels go. One frame's calls are made in order, with no await between. */
export interface Presenter {
  /** The format of the targets. The shader encodes sRGB itself unless this is an `-srgb` or a float format. */
  readonly format: GPUTextureFormat;
  /** The format of the textures behind the targets, where the targets are views in another. */
  readonly texture_format?: GPUTextureFormat;
  /** What the projections map the near and far planes to. */
  readonly depth_range: '0..1' | '-1..1';
  /**
   * What the poses are relative to, as three rows of basis x, y, z and origin in world space: the XR origin, say.
   * Read after `begin_frame`. Absent or null, they are relative to the camera.
   */
  readonly origin?: ArrayLike<number> | null;
  /** Called before the first frame, and again with a new device after a loss. Its adapter is `xrCompatible`. */
  attach(device: GPUDevice, gpu: Gpu): void;
  /** This frame's views; none skips the frame. With `transparent`, the picture has premultiplied alpha. */
  begin_frame(camera: CameraData, transparent: boolean): readonly RenderView[];
  /** Adds passes after the scene's, such as lens correction. */
  encode?(encoder: GPUCommandEncoder): void;
  /** Called once the frame is submitted: the place for a copy to WebGL. */
  end_frame?(): void;
  /** Releases what `attach` made. Called when another presenter takes over, on device loss, and on quitting. */
  detach(): void;
}
