import type { CameraData } from '../data/camera-data.ts';
import type { EnvironmentData } from '../data/environment-data.ts';
import type { LightData } from '../data/light-data.ts';
import type { ViewportData } from '../data/viewport-data.ts';
import type { Gpu } from '../gpu/gpu.ts';
import type { RenderScene } from '../scene/render-scene.ts';
import type { ScenePass } from './scene-pass.ts';

/** One viewport's frame, as its features see it. The object stays; its fields are refilled before each `update`. */
export interface FeatureContext {
  readonly gpu: Gpu;
  readonly scene: RenderScene;
  readonly viewport: ViewportData;
  /** The main pass: its `views`, `frustum`, `setup`, and the frame uniforms that other passes may share. */
  readonly pass: ScenePass;
  camera: CameraData;
  /** The camera's, or else the scene's. */
  environment: EnvironmentData | null;
  /** The directional lights, in the order of the shader's `frame.suns`. */
  readonly suns: readonly LightData[];
  /** Linear, with alpha. A feature may change it in `update`, to tone-map it for one. */
  readonly clear_color: [number, number, number, number];
}

/**
 * Something that a scene draws with beyond the core: shadows, a sky, fog. The core never imports one; a node plugs it
 * in with `RenderScene.use_feature`. Each viewport makes its own, and makes it anew after the device is lost.
 */
export interface RenderFeature {
  /** WGSL for every surface's shader. It may have `#if` blocks, and implements the hooks that `defines` names. */
  readonly code?: string;
  /** A new array recompiles the surfaces; until that is done, they draw as before. */
  readonly defines?: readonly string[];
  /** What `code` declares in group 0, from binding 8. Fixed for life. */
  readonly layout?: readonly GPUBindGroupLayoutEntry[];
  /** The resources for `layout`, valid after every `update`. A new array rebuilds the bind group. */
  readonly entries?: readonly GPUBindGroupEntry[];
  /** Called each frame, once the scene and the views are up to date. */
  update?(format: GPUTextureFormat): void;
  /** Adds passes before the main one. */
  encode?(encoder: GPUCommandEncoder): void;
  /** Draws between the opaque and the blended surfaces of one view. Its viewport is set. */
  draw_background?(pass: GPURenderPassEncoder, view: number): void;
  release(): void;
}

/** Makes a feature for one viewport. */
export type FeatureFactory = (context: FeatureContext) => RenderFeature;
