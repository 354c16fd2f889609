import { engine_state } from '../../engine/main/engine-state.ts';
import { add_frame_hook } from '../../engine/main/frame-hooks.ts';
import type { float } from '../../engine/numbers.ts';
import { report_exception } from '../../engine/object/callback-errors.ts';
import { TICK, Tween } from './tween.ts';

const tweens = new Set<Tween>();

/** Advances the tweens, and drops the spent ones. Those that are made meanwhile wait for the next turn. */
function run_tweens(delta: float): void {
  let count = tweens.size;
  if (count === 0) return;
  const physics = engine_state.in_physics_frame;
  const unscaled = physics ? engine_state.unscaled_physics_delta : engine_state.unscaled_process_delta;
  const paused = engine_state.main_loop?.get('paused') === true;
  for (const tween of tweens) {
    try {
      if (!tween[TICK](physics, paused, delta, unscaled)) tweens.delete(tween);
    } catch (error) {
      tween.kill();
      report_exception(error, tween, 'step');
    }
    if (--count === 0) break;
  }
}

function kill_tweens(): void {
  for (const tween of tweens) tween.kill();
  tweens.clear();
}

/** A tween that the tree runs from the end of this frame step on. */
export function start_tween(): Tween {
  add_frame_hook('physics_tweens', run_tweens);
  add_frame_hook('process_tweens', run_tweens);
  add_frame_hook('quit', kill_tweens);
  return new Tween(tweens);
}

export function running_tweens(): Tween[] {
  return [...tweens];
}
