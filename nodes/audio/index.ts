export { AudioListener3D } from './audio-listener-3d.ts';
export { AudioStreamPlayer } from './audio-stream-player.ts';
export { AudioStreamPlayer3D } from './audio-stream-player-3d.ts';
