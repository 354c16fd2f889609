export { Animation } from './animation.ts';
export { AnimationLibrary } from './animation-library.ts';
export { AnimationMixer } from './animation-mixer.ts';
export { AnimationPlayer } from './animation-player.ts';
export * from './tree/index.ts';
export { Tween } from './tween.ts';
export { CallbackTweener, IntervalTweener, SubtweenTweener, Tweener } from './tweener.ts';
export { MethodTweener, PropertyTweener } from './value-tweeners.ts';
