import { EPSILON } from '../../../engine/math/comparison.ts';
import { clampf, fposmod, pingpong } from '../../../engine/math/scalar.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { ANIMATIONS } from '../library-holder.ts';
import { LOOP_LINEAR, LOOP_PINGPONG, PASSED_END, PASSED_START } from '../playhead.ts';
import { AnimationRootNode, PARAMETERS } from './animation-node.ts';
import { type NodeRun, PROCESS_RUN } from './node-run.ts';

const MEMBERS = {
  /** The name of the animation. */
  animation: property.string_name(),
  /** Which way it plays: a `PLAY_MODE_*` constant. */
  play_mode: property.int(0),
  /** Moves on in its first frame, instead of showing the start. */
  advance_on_start: property.bool(false).named('is_advance_on_start'),
  /** Uses the four settings below in place of the animation's own length and loop mode. */
  use_custom_timeline: property.bool(false).named('is_using_custom_timeline'),
  /** The length of the custom timeline, in seconds. */
  timeline_length: property.float(1),
  /** Stretches the animation to that length. */
  stretch_time_scale: property.bool(true).named('is_stretching_time_scale'),
  /** How far into the animation the custom timeline starts. */
  start_offset: property.float(0),
  /** The custom timeline's `Animation.LOOP_*`. */
  loop_mode: property.int(0),
};

function wrap_time(time: float, length: float, mode: int): float {
  if (mode === 0 || length <= 0) return clampf(time, 0, length);
  return mode === LOOP_LINEAR ? fposmod(time, length) : pingpong(time, length);
}

export interface AnimationNodeAnimation extends Members<typeof MEMBERS> {}

/** Plays one animation. */
export class AnimationNodeAnimation extends AnimationRootNode {
  static {
    bind_class(AnimationNodeAnimation, 'AnimationNodeAnimation', MEMBERS);
  }

  /** From the start to the end. */
  static readonly PLAY_MODE_FORWARD = 0;
  /** From the end to the start. */
  static readonly PLAY_MODE_BACKWARD = 1;

  override [PARAMETERS](): Record<string, unknown> {
    return { backward: false };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    const animation = run.frame.tree[ANIMATIONS].get(this.animation);
    if (!animation) {
      run.complain(`there is no animation "${this.animation}". Check the name and anim_player.`);
      run.follow(undefined);
      return;
    }
    const custom = this.use_custom_timeline;
    const mode = custom ? this.loop_mode : animation.loop_mode;
    const before = run.position;
    const starts = run.restarts;
    const step = run.values.backward ? -run.step : run.step;
    const time = run.seek < 0 ? before + step : starts && this.advance_on_start ? run.step : run.seek;
    run.length = custom ? this.timeline_length : animation.length;
    run.position = wrap_time(time, run.length, mode);
    run.loops = mode !== 0;
    run.ending = time + run.step >= run.length - EPSILON;
    run.delta = mode === 0 && run.seek < 0 && run.position === before ? 0 : run.step;
    const turns = mode === LOOP_PINGPONG && (time < 0 || time > run.length);
    if (turns || mode !== LOOP_PINGPONG) run.values.backward = turns && !run.values.backward;

    const offset = custom ? this.start_offset : 0;
    const scale = custom && this.stretch_time_scale && run.length > 0 ? animation.length / run.length : 1;
    const head = run.frame.heads.add(animation);
    const from = (before + offset) * scale;
    head.time = wrap_time((run.position + offset) * scale, animation.length, mode);
    if (run.seek >= 0) head.delta = run.external ? head.time - from : run.step * scale;
    else head.delta = mode === 0 ? head.time - Math.min(from, animation.length) : (turns ? -step : step) * scale;
    if (turns) head.looped = time < 0 === (this.play_mode === 0) ? PASSED_START : PASSED_END;
    head.seeked = run.seek >= 0;
    head.external = run.external || (starts && time > 0);
    head.weight = run.weight;
    head.mask = run.mask;
    const { tree } = run.frame;
    if (mode === 0 && starts) tree.call_deferred('emit_signal', 'animation_started', this.animation);
    if (mode === 0 && from < animation.length - EPSILON && head.time >= animation.length - EPSILON) {
      tree.call_deferred('emit_signal', 'animation_finished', this.animation);
    }
    if (this.play_mode === 0) return;
    head.time = animation.length - head.time;
    head.delta = -head.delta;
  }
}
