import { warn_once } from '../../engine/log.ts';
import { EPSILON } from '../../engine/math/comparison.ts';
import type { float, int } from '../../engine/numbers.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import { get_property } from '../../engine/object/property-access.ts';
import { type BoneRig, RIG } from '../3d/bone-rig.ts';
import type { Node } from '../main/node.ts';
import { STATE } from '../main/node-state.ts';
import type { Animation } from './animation.ts';
import { AudioTarget, PlayerTarget } from './playback-targets.ts';
import { PART_AT, PoseTarget } from './pose-target.ts';
import { property_writer } from './property-writer.ts';
import { Target } from './target.ts';
import {
  ANIMATION_TRACK,
  AUDIO_TRACK,
  BEZIER_TRACK,
  BLEND_SHAPE_TRACK,
  METHOD_TRACK,
  POSITION_TRACK,
  SCALE_TRACK,
  type Track,
  VALUE_TRACK,
} from './track.ts';
import { TRACKS } from './track-list.ts';
import { ValueTarget } from './value-target.ts';

/** One animation's tracks, each paired with what it animates for one mixer. */
export class Binding {
  readonly pose_tracks: Track[] = [];
  readonly poses: PoseTarget[] = [];
  /** For each pose track, whether its keys fall as those of the one before it do, so that one search serves both. */
  readonly same_keys: boolean[] = [];
  readonly other_tracks: Track[] = [];
  readonly others: Target[] = [];
  /** Each of its targets, once. */
  readonly targets: Target[] = [];
  /** Its pose targets that have a part which only other animations set. */
  readonly partial: PoseTarget[] = [];
  /** The mixer's pose targets that it leaves alone. */
  readonly absent: PoseTarget[] = [];
  /** Its pose targets that are nodes. */
  readonly nodes: PoseTarget[] = [];
  readonly rigs: BoneRig[] = [];
}

function same_numbers(a: float[], b: float[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

function is_pose_track({ type }: Track): boolean {
  return type >= POSITION_TRACK && type <= SCALE_TRACK;
}

/** Everything that a mixer's animations reach from its root node. */
export class TargetSet {
  readonly poses: PoseTarget[] = [];
  readonly values: ValueTarget[] = [];
  readonly playbacks: (PlayerTarget | AudioTarget)[] = [];
  readonly all: Target[] = [];
  readonly rigs: BoneRig[] = [];
  /** The index of each animated path, for masks. */
  readonly paths = new Map<string, int>();
  root_motion: PoseTarget | null = null;
  readonly #layouts: int[] = [];
  readonly #mixer: Node;
  readonly #root: Node;
  readonly #root_motion_path: string;
  readonly #nodes = new Map<string, Node | null>();
  readonly #by_key = new Map<string, Target | null>();
  readonly #bindings = new WeakMap<Animation, Binding>();

  constructor(mixer: Node, root: Node, animations: Map<string, Animation>, root_motion_path: string) {
    this.#mixer = mixer;
    this.#root = root;
    this.#root_motion_path = root_motion_path;
    for (const [name, animation] of animations) {
      for (const track of animation[TRACKS]) this.#learn(track, name === 'RESET');
    }
  }

  /** Whether the skeletons still have the bones that they had. */
  bones_match(): boolean {
    for (let i = 0; i < this.rigs.length; i++) if (this.rigs[i].layout !== this.#layouts[i]) return false;
    return true;
  }

  /** Whether every path still leads to the node that it led to. */
  nodes_match(root: Node | null): boolean {
    if (root !== this.#root) return false;
    for (const [path, node] of this.#nodes) if (root.get_node_or_null(path) !== node) return false;
    return true;
  }

  binding(animation: Animation): Binding {
    return this.#bindings.get(animation) ?? this.#bind(animation);
  }

  #bind(animation: Animation): Binding {
    const binding = new Binding();
    const parts = new Map<Target, int>();
    for (const track of animation[TRACKS]) {
      const target = track.enabled && track.times[0] <= animation.length + EPSILON ? this.#target(track) : null;
      if (!target) continue;
      parts.set(target, (parts.get(target) ?? 0) | (1 << track.type));
      if (target instanceof PoseTarget) {
        const last = binding.pose_tracks.at(-1);
        const alike = last?.interpolation === track.interpolation && last.loop_wrap === track.loop_wrap;
        binding.same_keys.push(
          alike && same_numbers(last.times, track.times) && same_numbers(last.transitions, track.transitions),
        );
        binding.pose_tracks.push(track);
        binding.poses.push(target);
      } else {
        binding.other_tracks.push(track);
        binding.others.push(target);
      }
    }
    for (const target of parts.keys()) binding.targets.push(target);
    for (const target of this.poses) {
      if (!parts.has(target)) {
        binding.absent.push(target);
        continue;
      }
      if (parts.get(target) !== target.parts) binding.partial.push(target);
      if (target.is_root) continue;
      if (!target.rig) binding.nodes.push(target);
      else if (!binding.rigs.includes(target.rig)) binding.rigs.push(target.rig);
    }
    this.#bindings.set(animation, binding);
    return binding;
  }

  #learn(track: Track, is_reset: boolean): void {
    const target = track.enabled ? this.#target(track) : null;
    if (track.times.length === 0) return;
    if (target instanceof PoseTarget) {
      target.parts |= 1 << track.type;
      if (is_reset) target.initial.splice(PART_AT[track.type], track.stride, ...track.numbers.slice(0, track.stride));
    } else if (target instanceof ValueTarget) {
      target.learn(track.stride ? track.numbers[0] : track.values[0], is_reset);
      target.is_angle ||= track.interpolation > 2;
    }
  }

  #target(track: Track): Target | null {
    const kind = is_pose_track(track) ? POSITION_TRACK : track.type === BEZIER_TRACK ? VALUE_TRACK : track.type;
    const key = kind + track.path.text;
    let target = this.#by_key.get(key);
    if (target !== undefined) return target;
    const made = this.#make(track);
    target = typeof made === 'string' ? null : made;
    if (target) this.all.push(target);
    else warn_once(`The track "${track.path}" of ${this.#mixer[DESCRIBE]()} is skipped: ${made}`);
    if (target instanceof PoseTarget) this.poses.push(target);
    else if (target instanceof ValueTarget) this.values.push(target);
    else if (target instanceof PlayerTarget || target instanceof AudioTarget) this.playbacks.push(target);
    this.#by_key.set(key, target);
    return target;
  }

  /** The target, or why there is none. */
  #make(track: Track): Target | string {
    const { path, type } = track;
    const names = path.get_concatenated_names() || '.';
    const part = path.get_concatenated_subnames();
    if (!this.#nodes.has(names)) this.#nodes.set(names, this.#root.get_node_or_null(names));
    const node = this.#nodes.get(names);
    if (!node) return `${this.#root[DESCRIBE]()} has no node "${names}". Check the path and root_node.`;
    const index = this.paths.get(path.text) ?? this.paths.size;
    this.paths.set(path.text, index);
    if (is_pose_track(track)) return this.#make_pose(node, index, part, path.text === this.#root_motion_path);
    if (type === METHOD_TRACK) return new Target(node, index);
    if (type === AUDIO_TRACK)
      return node.has_method('set_stream') ? new AudioTarget(node, index) : 'it needs an audio player.';
    if (type === ANIMATION_TRACK) {
      return node !== this.#mixer && node.is_class('AnimationPlayer')
        ? new PlayerTarget(node, index)
        : 'it needs another AnimationPlayer.';
    }
    if (type === BLEND_SHAPE_TRACK) {
      const shape = node.has_method('find_blend_shape_by_name')
        ? Number(node.call('find_blend_shape_by_name', part))
        : -1;
      if (shape < 0) return `${node[DESCRIBE]()} has no blend shape "${part}".`;
      const mesh = node as Node & { set_blend_shape_value(index: int, value: unknown): void };
      return new ValueTarget(node, index, (value) => mesh.set_blend_shape_value(shape, value));
    }
    if (get_property(node, part.split(':')[0]) === undefined) return `${node[DESCRIBE]()} has no property "${part}".`;
    return new ValueTarget(node, index, property_writer(node, `:${part}`));
  }

  #make_pose(node: Node, index: int, bone_name: string, is_root: boolean): PoseTarget | string {
    if (!node[STATE].spatial) return `${node[DESCRIBE]()} is not a Node3D.`;
    const rig = (bone_name && (node as { [RIG]?: BoneRig })[RIG]) || null;
    if (rig && !this.rigs.includes(rig)) {
      this.rigs.push(rig);
      this.#layouts.push(rig.layout);
    }
    const bone = rig?.bones.findIndex(({ name }) => name === bone_name) ?? 0;
    if (bone < 0) return `${node[DESCRIBE]()} has no bone "${bone_name}".`;
    const target = new PoseTarget(node, index, rig, bone, is_root);
    if (is_root) this.root_motion = target;
    return target;
  }
}
