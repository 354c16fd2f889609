export { CameraData } from './data/camera-data.ts';
export { default_clear_color } from './data/clear-color.ts';
export { ENVIRONMENT_DATA, MATERIAL_DATA, MESH_DATA, TEXTURE_DATA } from './data/data-keys.ts';
export { EnvironmentData } from './data/environment-data.ts';
export { LightData, type ShadowData } from './data/light-data.ts';
export {
  type BlendMode,
  MaterialData,
  type MaterialProgram,
  type SamplerData,
  type TextureSlot,
} from './data/material-data.ts';
export { MeshData } from './data/mesh-data.ts';
export { render_stats } from './data/render-stats.ts';
export type { BlendShapeData, SurfaceData } from './data/surface-data.ts';
export { TextureData, texture_support } from './data/texture-data.ts';
export { offscreen_viewports, ViewportData } from './data/viewport-data.ts';
export { CopySet } from './deform/copy-set.ts';
export { POSE_DEFORMER } from './deform/pose-deformer.ts';
export { SkinnedGroup } from './deform/skinned-group.ts';
export { environment_feature } from './environment/environment-feature.ts';
export { PANORAMA_SKY, PROCEDURAL_SKY } from './environment/sky-programs.ts';
export { local_lights } from './lights/local-lights.ts';
export { sun_shadows } from './lights/sun-shadows.ts';
export { instance_parameter_place, PARAMETER_VECTORS } from './materials/instance-parameters.ts';
export { draw_opaque_part_first } from './materials/opaque-part.ts';
export { type StandardMap, standard_program } from './materials/standard-program.ts';
export type { FeatureFactory } from './passes/render-feature.ts';
export { CanvasPresenter } from './presenters/canvas-presenter.ts';
export type { HeadsetPresenter } from './presenters/headset-presenter.ts';
export { LensPresenter, type LensSetup } from './presenters/lens-presenter.ts';
export { type Presenter, RenderView } from './presenters/presenter.ts';
export { TexturePresenter } from './presenters/texture-presenter.ts';
export { XRBlitPresenter } from './presenters/xr-blit-presenter.ts';
export { XRGPUPresenter } from './presenters/xr-gpu-presenter.ts';
export { Renderer } from './renderer.ts';
export type { InstanceOptions } from './scene/instance-record.ts';
export { PoolBlock } from './scene/pool-block.ts';
export { POOL_SLOT, RenderScene } from './scene/render-scene.ts';
