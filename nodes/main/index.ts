export { Node } from './node.ts';
export { RenderingServer } from './rendering-server.ts';
export { SceneTree } from './scene-tree.ts';
export { SceneTreeTimer } from './scene-tree-timer.ts';
export { type StartOptions, start } from './start.ts';
export { SubViewport } from './sub-viewport.ts';
export { Timer } from './timer.ts';
export { Viewport } from './viewport.ts';
export { Window } from './window.ts';
