import { EPSILON } from '../../engine/math/comparison.ts';
import type { float, int } from '../../engine/numbers.ts';
import { Callable } from '../../engine/object/callable.ts';
import { ALIVE, INVOKE } from '../../engine/object/hooks.ts';
import { defer } from '../../engine/object/message-queue.ts';
import type { AnimationMixer } from './animation-mixer.ts';
import { KeyCursor } from './key-cursor.ts';
import { AudioTarget, PlayerTarget } from './playback-targets.ts';
import type { Playhead, Playheads } from './playhead.ts';
import { PART_AT, PoseTarget } from './pose-target.ts';
import { RootMotion } from './root-motion.ts';
import type { Target } from './target.ts';
import type { Binding, TargetSet } from './target-set.ts';
import { BEZIER_TRACK, type MethodKey, POSITION_TRACK, ROTATION_TRACK, type Track, VALUE_TRACK } from './track.ts';
import { TRACKS } from './track-list.ts';
import { ValueTarget } from './value-target.ts';

const sample = /* @__PURE__ */ new Float64Array(4);

/** Samples a frame's playheads, blends them, and writes the result to a mixer's targets. */
export class Blender {
  readonly motion = new RootMotion();
  /** Whether keys go through the mixer's `_post_process_key_value`. */
  post_processes = false;
  deterministic = false;
  /** The share of its target that the track in hand has. */
  weight: float = 1;
  readonly #mixer: AnimationMixer;
  readonly #cursor = new KeyCursor();
  readonly #keys: int[] = [];
  /** Whether one playhead decides every target, so that samples need no blending. */
  #alone = false;

  constructor(mixer: AnimationMixer) {
    this.#mixer = mixer;
  }

  /** With `update_only`, no method is called and no sound starts. */
  run(targets: TargetSet, { all, count }: Playheads, update_only: boolean): void {
    let weighty = 0;
    let main = all[0];
    for (let i = 0; i < count; i++) {
      if (Math.abs(all[i].weight) < EPSILON) continue;
      weighty++;
      main = all[i];
    }
    this.motion.clear();
    this.#alone = weighty === 1 && !main.mask && (!this.deterministic || main.weight === 1) && !this.post_processes;
    if (this.#alone) this.#copy_poses(targets, main);
    else this.#blend_poses(targets, all, count);
    for (let i = 0; i < count; i++) {
      const binding = targets.binding(all[i].animation);
      if (targets.root_motion) this.#add_motion(targets.root_motion, binding, all[i]);
      if (binding.others.length > 0) this.#play_others(binding, all[i], update_only);
    }
    const { values } = targets;
    for (let i = 0; i < values.length; i++) values[i].apply(this.deterministic, this.#mixer.callback_mode_discrete);
  }

  #seek(head: Playhead): KeyCursor {
    const cursor = this.#cursor;
    cursor.time = head.time;
    cursor.length = head.animation.length;
    cursor.loop_mode = head.animation.loop_mode;
    return cursor;
  }

  /** Sets `weight` for a target, and says whether it is above nothing. */
  #weigh(head: Playhead, target: Target): boolean {
    const weight = head.mask ? head.weight * head.mask[target.path_index] : head.weight;
    if (Math.abs(weight) < EPSILON) this.weight = 0;
    else this.weight = this.#alone ? 1 : this.deterministic ? weight : weight / target.total;
    return this.weight !== 0 && Number.isFinite(this.weight);
  }

  #copy_poses(targets: TargetSet, head: Playhead): void {
    const binding = targets.binding(head.animation);
    const { pose_tracks, poses, same_keys, partial, absent, nodes } = binding;
    const cursor = this.#seek(head);
    for (let i = 0; i < partial.length; i++) partial[i].reset();
    for (let i = 0; i < poses.length; i++) {
      const track = pose_tracks[i];
      const { pose, at, rig } = poses[i];
      if (!same_keys[i]) cursor.locate(track);
      cursor.read_numbers(track, pose, at + PART_AT[track.type]);
      if (track.type !== POSITION_TRACK || rig === null || rig.motion_scale === 1) continue;
      for (let part = 0; part < 3; part++) pose[at + part] *= rig.motion_scale;
    }
    for (let i = 0; i < nodes.length; i++) nodes[i].apply();
    for (let i = 0; this.deterministic && i < absent.length; i++) {
      absent[i].reset();
      if (!absent[i].rig && !absent[i].is_root) absent[i].apply();
    }
    const { rigs } = this.deterministic ? targets : binding;
    for (let i = 0; i < rigs.length; i++) rigs[i].touch();
  }

  #blend_poses(targets: TargetSet, heads: Playhead[], count: int): void {
    const { all, poses, rigs } = targets;
    for (let i = 0; i < all.length; i++) all[i].total = this.deterministic ? 1 : 0;
    for (let h = 0; !this.deterministic && h < count; h++) {
      const { animation, weight, mask } = heads[h];
      const own = targets.binding(animation).targets;
      for (let i = 0; i < own.length; i++) own[i].total += mask ? weight * mask[own[i].path_index] : weight;
    }
    for (let i = 0; i < poses.length; i++) if (Math.abs(poses[i].total) >= EPSILON) poses[i].reset();
    for (let h = 0; h < count; h++)
      if (Math.abs(heads[h].weight) >= EPSILON) this.#add_poses(targets.binding(heads[h].animation), heads[h]);
    for (let i = 0; i < poses.length; i++) {
      const target = poses[i];
      if (!target.rig && !target.is_root && Math.abs(target.total) >= EPSILON) target.apply();
    }
    for (let i = 0; i < rigs.length; i++) rigs[i].touch();
  }

  #add_poses({ pose_tracks, poses, same_keys }: Binding, head: Playhead): void {
    const cursor = this.#seek(head);
    for (let i = 0; i < poses.length; i++) {
      const track = pose_tracks[i];
      const target = poses[i];
      if (!same_keys[i]) cursor.locate(track);
      if (!this.#weigh(head, target)) continue;
      cursor.read_numbers(track, sample, 0);
      if (this.post_processes)
        sample.set(Object.values(this.#post_process(head, track, target, track.wrap(sample, 0)) as object));
      if (track.type === POSITION_TRACK && target.rig)
        for (let part = 0; part < 3; part++) sample[part] *= target.rig.motion_scale;
      target.blend(track.type, sample, this);
    }
  }

  #add_motion(root: PoseTarget, { pose_tracks, poses }: Binding, head: Playhead): void {
    if (head.delta === 0 || !this.#weigh(head, root)) return;
    const first = poses.indexOf(root);
    const turn = this.#mixer.root_motion_local
      ? pose_tracks.find((track, i) => poses[i] === root && track.type === ROTATION_TRACK)
      : undefined;
    for (let i = first; i >= 0; i = poses.indexOf(root, i + 1)) {
      this.motion.add(pose_tracks[i], head, this.weight, root.rig?.motion_scale ?? 1, turn);
    }
  }

  #play_others({ other_tracks, others }: Binding, head: Playhead, update_only: boolean): void {
    for (let i = 0; i < others.length; i++) {
      const track = other_tracks[i];
      const target = others[i];
      const counts = this.#weigh(head, target);
      if (!target.node[ALIVE]) continue;
      if (target instanceof AudioTarget) target.follow(track, head, this.weight);
      if (!counts) continue;
      if (target instanceof ValueTarget) this.#play_value(track, target, head);
      else if (target instanceof PlayerTarget) {
        const key = head.seeked ? track.key_before(head.time) : this.#keys[head.reached_keys(track, this.#keys) - 1];
        if (key >= 0) target.play(track, head, key, update_only);
      } else if (!update_only) this.#play_events(track, target, head);
    }
  }

  #play_value(track: Track, target: ValueTarget, head: Playhead): void {
    const discrete = track.update_mode === 1;
    if (discrete && this.#mixer.callback_mode_discrete !== 2) {
      for (const key of this.#reached(track, head)) {
        target.stepped = true;
        if (target.node[ALIVE]) target.write(this.#post_process(head, track, target, track.values[key]));
      }
      return;
    }
    const cursor = this.#seek(head);
    let value: unknown;
    cursor.backward = discrete && head.backward;
    if (track.type === BEZIER_TRACK) value = cursor.read_bezier(track);
    else if (cursor.locate(track) && track.type === VALUE_TRACK) value = cursor.read_value(track);
    else {
      cursor.read_numbers(track, sample, 0);
      value = sample[0];
    }
    cursor.backward = false;
    target.blend(this.#post_process(head, track, target, value), this.weight, this.#alone);
  }

  #play_events(track: Track, target: Target, head: Playhead): void {
    for (const key of this.#reached(track, head)) {
      if (!target.node[ALIVE] || !this.#mixer[ALIVE]) return;
      if (target instanceof AudioTarget) {
        target.play(track, head, key, this.#mixer.audio_max_polyphony);
        continue;
      }
      const { method, args } = track.values[key] as MethodKey;
      const callable = new Callable(target.node, method);
      if (this.#mixer.callback_mode_method === 0) defer(callable, args);
      else callable[INVOKE](args);
    }
  }

  /** A copy, since what a key sets off may run the mixer again. */
  #reached(track: Track, head: Playhead): readonly int[] {
    const count = head.reached_keys(track, this.#keys);
    return count > 0 ? this.#keys.slice(0, count) : NO_KEYS;
  }

  #post_process({ animation }: Playhead, track: Track, target: Target, value: unknown): unknown {
    if (!this.post_processes || !target.node[ALIVE]) return value;
    const bone =
      target instanceof PoseTarget && target.rig
        ? Number(target.node.call('find_bone', track.path.get_subname(0)))
        : -1;
    const index = animation[TRACKS].indexOf(track);
    return this.#mixer._post_process_key_value(animation, index, value, target.node.get_instance_id(), bone) ?? value;
  }
}

const NO_KEYS: readonly int[] = [];
