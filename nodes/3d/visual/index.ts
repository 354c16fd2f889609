export { Camera3D } from './camera-3d.ts';
export { DirectionalLight3D } from './directional-light-3d.ts';
export { GeometryInstance3D } from './geometry-instance-3d.ts';
export { Light3D } from './light-3d.ts';
export { MeshInstance3D } from './mesh-instance-3d.ts';
export { MultiMeshInstance3D } from './multi-mesh-instance-3d.ts';
export { VisualInstance3D } from './visual-instance-3d.ts';
