export { StartXR } from './start-xr.ts';
export { XRCamera3D } from './xr-camera-3d.ts';
export { XRController3D } from './xr-controller-3d.ts';
export { XRHandModifier3D } from './xr-hand-modifier-3d.ts';
export { XRNode3D } from './xr-node-3d.ts';
export { XROrigin3D } from './xr-origin-3d.ts';
export { XRServer } from './xr-server.ts';
