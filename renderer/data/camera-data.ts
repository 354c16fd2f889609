import type { EnvironmentData } from './environment-data.ts';

/** Where a viewport looks from. */
export class CameraData {
  /** Camera to world, without scale: three rows of basis x, y, z and origin. */
  readonly transform = new Float64Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]);
  mode: 'perspective' | 'orthogonal' | 'frustum' = 'perspective';
  /** Degrees, along the axis that `keep_width` picks. */
  fov = 75;
  /** Metres across the view (orthogonal) or the near plane (frustum). */
  size = 1;
  offset_x = 0;
  offset_y = 0;
  near = 0.05;
  far = 4000;
  keep_width = false;
  cull_mask = 0xfffff;
  /** Replaces the scene's environment. */
  environment: EnvironmentData | null = null;
  /** Brings `transform` up to date; called before each frame. */
  readonly refresh: (() => void) | undefined;

  constructor(refresh?: () => void) {
    this.refresh = refresh;
  }

  /** Writes the column-major projection for a target of this width over height, with depth from -1 to 1. */
  write_projection(aspect: number, out: Float32Array | Float64Array): void {
    const { near, far, mode } = this;
    const span = mode === 'perspective' ? 2 * near * Math.tan((this.fov * Math.PI) / 360) : this.size;
    // Godot's frustum mode measures `size` vertically whatever the aspect mode is.
    const height = this.keep_width && mode !== 'frustum' ? span / aspect : span;
    const width = height * aspect;
    out.fill(0);
    if (mode === 'orthogonal') {
      out[0] = 2 / width;
      out[5] = 2 / height;
      out[10] = -2 / (far - near);
      out[14] = -(far + near) / (far - near);
      out[15] = 1;
      return;
    }
    out[0] = (2 * near) / width;
    out[5] = (2 * near) / height;
    if (mode === 'frustum') {
      out[8] = (2 * this.offset_x) / width;
      out[9] = (2 * this.offset_y) / height;
    }
    out[10] = -(far + near) / (far - near);
    out[11] = -1;
    out[14] = (-2 * far * near) / (far - near);
  }
}
