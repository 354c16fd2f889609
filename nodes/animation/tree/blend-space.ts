import type { Vector2 } from '../../../engine/math/vector2.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { emit } from '../../../engine/object/connections.ts';
import { GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { check_index } from '../../../engine/object/index-check.ts';
import { property } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import { type AnimationNode, AnimationRootNode, CHILDREN, PARAMETERS } from './animation-node.ts';
import { FILTER_IGNORE, type NodeRun, PROCESS_RUN } from './node-run.ts';

/** A blend space's points. */
export const POINTS: unique symbol = Symbol('points');
/** `[SHARE](position, weights)`: writes each point's weight for a place in the space. `weights` starts as zeros. */
export const SHARE: unique symbol = Symbol('share');
/** `[POINTS_MOVED](index, change)`: a point moved (0), was inserted (1) or was removed (-1). */
export const POINTS_MOVED: unique symbol = Symbol('points_moved');

export const BLEND_SPACE_MEMBERS = {
  /** How the points are mixed: a `BLEND_MODE_*` constant. */
  blend_mode: property.int(0),
  /** Keeps points playing while their weight is 0. */
  sync: property.bool(false).named('is_using_sync', 'set_use_sync'),
};

const POINT_PROPERTY = /^blend_point_(\d+)\/(node|pos)$/;

/** What the two blend spaces share: nodes at places, mixed by how near `blend_position` is to them. */
export abstract class BlendSpace<P extends float | Vector2> extends AnimationRootNode {
  /** The nearest points are mixed. */
  static readonly BLEND_MODE_INTERPOLATED = 0;
  /** Only the nearest point plays. */
  static readonly BLEND_MODE_DISCRETE = 1;
  /** Only the nearest point plays, from the time that the last one had reached. */
  static readonly BLEND_MODE_DISCRETE_CARRY = 2;

  declare blend_mode: int;
  declare sync: boolean;
  readonly [POINTS]: { node: AnimationRootNode; pos: P }[] = [];
  readonly #origin: P;

  constructor(origin: P) {
    super();
    this.#origin = origin;
  }

  /** Adds a point before `at_index`, or at the end. */
  add_blend_point(node: AnimationRootNode, pos: P, at_index: int = -1): void {
    const index = at_index < 0 ? this[POINTS].length : Math.min(at_index, this[POINTS].length);
    this[POINTS].splice(index, 0, { node, pos });
    this[POINTS_MOVED](index, 1);
    emit(this, 'tree_changed');
  }

  /** Removes a point. */
  remove_blend_point(point: int): void {
    if (!this.#point(point)) return;
    this[POINTS].splice(point, 1);
    this[POINTS_MOVED](point, -1);
    emit(this, 'animation_node_removed', this.get_instance_id(), String(point));
    emit(this, 'tree_changed');
  }

  /** How many points it has. */
  get_blend_point_count(): int {
    return this[POINTS].length;
  }

  /** A point's node. */
  get_blend_point_node(point: int): AnimationRootNode | null {
    return this.#point(point)?.node ?? null;
  }

  /** Sets a point's node. */
  set_blend_point_node(point: int, node: AnimationRootNode): void {
    Object.assign(this.#point(point) ?? {}, { node });
    emit(this, 'tree_changed');
  }

  /** A point's place. */
  get_blend_point_position(point: int): P {
    return this.#point(point)?.pos ?? this.#origin;
  }

  /** Moves a point. */
  set_blend_point_position(point: int, pos: P): void {
    Object.assign(this.#point(point) ?? {}, { pos });
    this[POINTS_MOVED](point, 0);
  }

  abstract [SHARE](position: P, weights: Float64Array): void;

  [POINTS_MOVED](_index: int, _change: int): void {}

  override [PARAMETERS](): Record<string, unknown> {
    return { blend_position: this.#origin, closest: -1 };
  }

  override [CHILDREN](): [string, AnimationNode][] {
    return this[POINTS].map(({ node }, index) => [String(index), node]);
  }

  override [PROCESS_RUN](run: NodeRun): void {
    const { list, values } = run;
    if (list.length === 0) return;
    if ((run.memory as Float64Array | null)?.length !== list.length) run.memory = new Float64Array(list.length);
    const weights = (run.memory as Float64Array).fill(0);
    const discrete = this.blend_mode !== BlendSpace.BLEND_MODE_INTERPOLATED;
    if (discrete) weights[this.#nearest(values.blend_position as P)] = 1;
    else this[SHARE](values.blend_position as P, weights);
    let main = 0;
    for (let i = 1; i < list.length; i++) if (weights[i] >= weights[main]) main = i;
    const last = list[values.closest as int];
    const switches = discrete && last && last !== list[main] && run.seek < 0;
    const carries = switches && this.blend_mode === BlendSpace.BLEND_MODE_DISCRETE_CARRY;
    let { seek } = run;
    if (switches) seek = carries ? run.blend(last, 0).position : Math.max(run.position + run.step, 0);
    values.closest = main;
    for (let i = 0; i < list.length; i++) {
      if (carries && list[i] === last) continue;
      if (weights[i] > 0 || this.sync || run.seek === 0)
        run.blend(list[i], weights[i], FILTER_IGNORE, true, i === main ? seek : run.seek);
    }
    run.follow(list[main]);
  }

  override [GET](name: string): unknown {
    const [, index, field] = POINT_PROPERTY.exec(name) ?? [];
    return this[POINTS][Number(index)]?.[field as 'node' | 'pos'] ?? super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const [, digits, field] = POINT_PROPERTY.exec(name) ?? [];
    const index = Number(digits);
    if (field === 'pos') this.set_blend_point_position(index, value as P);
    else if (!field || !(value instanceof AnimationRootNode)) return super[SET](name, value);
    else if (index === this[POINTS].length) this.add_blend_point(value, this.#origin);
    else this.set_blend_point_node(index, value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const own = this[POINTS].flatMap((_, i) =>
      ['node', 'pos'].map((field) => storage_property(`blend_point_${i}/${field}`)),
    );
    return [...super[PROPERTY_LIST](), ...own];
  }

  #nearest(position: P): int {
    let nearest = 0;
    let least = Infinity;
    for (let i = 0; i < this[POINTS].length; i++) {
      const pos: float | Vector2 = this[POINTS][i].pos;
      const distance =
        typeof pos === 'number' ? Math.abs(pos - (position as float)) : pos.distance_to(position as Vector2);
      if (distance < least) nearest = i;
      least = Math.min(least, distance);
    }
    return nearest;
  }

  #point(index: int): { node: AnimationRootNode; pos: P } | null {
    return check_index(this, 'point', index, this[POINTS].length) ? this[POINTS][index] : null;
  }
}
