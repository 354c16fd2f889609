export { BaseMaterial3D } from './base-material-3d.ts';
export { Material } from './material.ts';
export { ORMMaterial3D } from './orm-material-3d.ts';
export { StandardMaterial3D } from './standard-material-3d.ts';
