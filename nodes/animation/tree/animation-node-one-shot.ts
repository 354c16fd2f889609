import { EPSILON } from '../../../engine/math/comparison.ts';
import { randf } from '../../../engine/math/random.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { Curve } from '../../resources/curve.ts';
import { AnimationNodeSync, INPUTS, PARAMETERS } from './animation-node.ts';
import { FILTER_BLEND, FILTER_IGNORE, FILTER_PASS, type NodeRun, PROCESS_RUN } from './node-run.ts';

const MEMBERS = {
  /** Whether the shot replaces the first input or adds to it: a `MIX_MODE_*` constant. */
  mix_mode: property.int(0),
  /** The seconds that the shot takes to fade in. */
  fadein_time: property.float(0),
  /** The shape of that fade; null is a straight line. */
  fadein_curve: property.object<Curve>('Curve'),
  /** The seconds that the shot takes to fade out. */
  fadeout_time: property.float(0),
  /** The shape of that fade; null is a straight line. */
  fadeout_curve: property.object<Curve>('Curve'),
  /** Ends a looping shot after one round. */
  break_loop_at_end: property.bool(false).named('is_loop_broken_at_end'),
  /** Ends the shot when the node is restarted. */
  abort_on_reset: property.bool(false).named('is_aborted_on_reset'),
  /** Fires again some time after each shot. */
  autorestart: property.bool(false).named('has_autorestart'),
  /** The least seconds until it fires again. */
  autorestart_delay: property.float(1),
  /** Up to this many more seconds, at random. */
  autorestart_random_delay: property.float(0),
};

/** The node's parameters. A shot that is active but not internally so is fading out. */
type Shot = {
  request: int;
  active: boolean;
  internal_active: boolean;
  fade_in_remaining: float;
  fade_out_remaining: float;
  time_to_restart: float;
};

export interface AnimationNodeOneShot extends Members<typeof MEMBERS> {}

/** Plays its second input once over its first, when `request` is set to `ONE_SHOT_REQUEST_FIRE`. */
export class AnimationNodeOneShot extends AnimationNodeSync {
  static {
    bind_class(AnimationNodeOneShot, 'AnimationNodeOneShot', MEMBERS);
  }

  /** Nothing is asked. */
  static readonly ONE_SHOT_REQUEST_NONE = 0;
  /** Plays the shot. */
  static readonly ONE_SHOT_REQUEST_FIRE = 1;
  /** Ends the shot at once. */
  static readonly ONE_SHOT_REQUEST_ABORT = 2;
  /** Fades the shot out. */
  static readonly ONE_SHOT_REQUEST_FADE_OUT = 3;
  /** The shot takes the place of the first input. */
  static readonly MIX_MODE_BLEND = 0;
  /** The shot adds to the first input. */
  static readonly MIX_MODE_ADD = 1;

  override readonly [INPUTS]: string[] = ['in', 'shot'];

  override _is_parameter_read_only(parameter: string): boolean {
    return parameter.endsWith('active');
  }

  override [PARAMETERS](): Shot {
    return {
      request: 0,
      active: false,
      internal_active: false,
      fade_in_remaining: 0,
      fade_out_remaining: 0,
      time_to_restart: -1,
    };
  }

  override [PROCESS_RUN](run: NodeRun): void {
    const shot = run.values as Shot;
    const fires = this.#take_request(run, shot);
    if (!shot.active) {
      run.follow(run.input(0, 1, FILTER_IGNORE, this.sync));
      return;
    }
    const weight = this.#weight(shot);
    const adds = this.mix_mode === AnimationNodeOneShot.MIX_MODE_ADD;
    const main = run.input(0, adds ? 1 : 1 - weight, adds ? FILTER_IGNORE : FILTER_BLEND, this.sync);
    const over = run.input(1, Math.max(weight, EPSILON), FILTER_PASS, true, fires ? 0 : -1);
    run.follow(shot.internal_active ? over : main);
    if (!over || fires || run.seek >= 0) return;
    const passed = Math.abs(over.delta);
    const left = over.remaining(this.break_loop_at_end) * (passed > EPSILON ? Math.abs(run.step) / passed : 1);
    if (shot.internal_active && shot.fade_in_remaining < EPSILON && left <= this.fadeout_time + EPSILON) {
      shot.internal_active = false;
      shot.fade_out_remaining = left + passed;
    }
    if (left === 0 || (!shot.internal_active && shot.fade_out_remaining < EPSILON)) {
      shot.active = shot.internal_active = false;
      if (this.autorestart) shot.time_to_restart = this.autorestart_delay + randf() * this.autorestart_random_delay;
    }
    shot.fade_in_remaining = Math.max(shot.fade_in_remaining - passed, 0);
    shot.fade_out_remaining = Math.max(shot.fade_out_remaining - passed, 0);
  }

  /** Says whether the shot starts in this frame. */
  #take_request(run: NodeRun, shot: Shot): boolean {
    const { request } = shot;
    shot.request = 0;
    if (request > AnimationNodeOneShot.ONE_SHOT_REQUEST_FIRE) shot.time_to_restart = -1;
    if (
      request === AnimationNodeOneShot.ONE_SHOT_REQUEST_ABORT ||
      (run.restarts && (this.abort_on_reset || !shot.internal_active))
    ) {
      shot.active = shot.internal_active = false;
    } else if (request === AnimationNodeOneShot.ONE_SHOT_REQUEST_FADE_OUT && shot.internal_active) {
      Object.assign(shot, { internal_active: false, fade_in_remaining: 0, fade_out_remaining: this.fadeout_time });
    }
    const waits = !shot.active && shot.time_to_restart >= 0 && run.seek < 0;
    if (waits) shot.time_to_restart -= Math.abs(run.step);
    if (request !== AnimationNodeOneShot.ONE_SHOT_REQUEST_FIRE && !(waits && shot.time_to_restart < 0)) return false;
    if (!shot.internal_active) shot.fade_in_remaining = this.fadein_time;
    shot.active = shot.internal_active = true;
    return true;
  }

  #weight({ internal_active, fade_in_remaining, fade_out_remaining }: Shot): float {
    const time = internal_active ? this.fadein_time : this.fadeout_time;
    const share = time > 0 ? 1 - (internal_active ? fade_in_remaining : fade_out_remaining) / time : 1;
    if (internal_active) return share < 1 ? (this.fadein_curve?.sample(share) ?? share) : 1;
    return 1 - (this.fadeout_curve?.sample(share) ?? share);
  }
}
