export { Animation } from './animation.ts';
export { AnimationLibrary } from './animation-library.ts';
