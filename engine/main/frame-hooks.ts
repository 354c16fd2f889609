import type { float } from '../numbers.ts';
import { report_exception } from '../object/callback-errors.ts';

/** The places in the life of a tree, and in each frame, at which a server may do its work. In order: */
export type FrameStage =
  /** The tree exists, and its scene is not in it yet. */
  | 'start'
  /** Before anything else in a frame: XR poses and input. */
  | 'frame_start'
  /** In each physics tick, before `physics_frame`: hand the last step's results to the nodes. */
  | 'physics_start'
  /** After the physics callbacks and the tree's physics timers. */
  | 'physics_tweens'
  /** The end of a tick: step the simulation. */
  | 'physics_step'
  /** After the ticks, before `process_frame`. */
  | 'process_start'
  /** After the process callbacks and the tree's timers. */
  | 'process_tweens'
  /** Every transform has reached the render scene, and nothing is drawn yet. */
  | 'before_draw'
  | 'frame_end'
  /** Every node has been freed: release what the server holds. */
  | 'quit';

/** Takes the seconds that the frame or tick stands for, with `Engine.time_scale` applied. */
export type FrameHook = (delta: float) => void;

/** Lists are replaced, never changed, so that a hook may add and remove hooks. */
const hooks = new Map<FrameStage, readonly FrameHook[]>();

/** Calls `hook` at that stage, in this tree and later ones, until it is removed. Adding it again changes nothing. */
export function add_frame_hook(stage: FrameStage, hook: FrameHook): void {
  const list = hooks.get(stage) ?? [];
  if (!list.includes(hook)) hooks.set(stage, [...list, hook]);
}

export function remove_frame_hook(stage: FrameStage, hook: FrameHook): void {
  hooks.set(stage, hooks.get(stage)?.filter((other) => other !== hook) ?? []);
}

export function run_frame_hooks(stage: FrameStage, delta: float): void {
  const list = hooks.get(stage);
  if (!list) return;
  for (let i = 0; i < list.length; i++) {
    try {
      list[i](delta);
    } catch (error) {
      report_exception(error, list[i], `the engine's ${stage} stage`);
    }
  }
}
