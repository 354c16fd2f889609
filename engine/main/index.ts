export { Engine } from './engine.ts';
export { MainLoop } from './main-loop.ts';
export { ProjectSettings } from './project-settings.ts';
