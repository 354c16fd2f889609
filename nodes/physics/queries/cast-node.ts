import { push_error } from '../../../engine/log.ts';
import { Color } from '../../../engine/math/color.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { is_physics_loaded } from '../../../engine/physics/jolt-module.ts';
import type { PhysicsSpace } from '../../../engine/physics/physics-space.ts';
import type { QueryFilter } from '../../../engine/physics/query-filter.ts';
import { Node3D } from '../../3d/node-3d.ts';
import { Node } from '../../main/node.ts';
import type { CollisionObject3D } from '../collision-object-3d.ts';
import { has_layer, with_layer } from '../layer-bits.ts';
import { existing_space, report_missing_physics } from '../world-spaces.ts';
import { Exclusions, filter_for, SCOPE_MEMBERS } from './query-scope.ts';

/** `[CAST](space, filter)`: looks, and keeps what it finds. Without a space it finds nothing. */
export const CAST: unique symbol = Symbol('cast');
/** `[UPDATE]()`: casts now. */
export const UPDATE: unique symbol = Symbol('update');

/** The properties that `RayCast3D` and `ShapeCast3D` share. */
export const CAST_MEMBERS = {
  ...SCOPE_MEMBERS,
  /** Whether it looks on every physics tick. */
  enabled: property.bool(true).named('is_enabled'),
  /** Whether it passes through its parent. */
  exclude_parent: property.bool(true).named('get_exclude_parent_body', 'set_exclude_parent_body'),
  /** Where it ends, in its own space. */
  target_position: property.value(Vector3.DOWN),
  /** The layers that it hits. */
  collision_mask: property.int(1),
  /** Its colour in the debug view; black for the default. */
  debug_shape_custom_color: property.value(new Color(0, 0, 0, 1)),
};

export interface CastNode extends Members<typeof CAST_MEMBERS> {}

/** What `RayCast3D` and `ShapeCast3D` have in common. This is no engine class: both are plain `Node3D`s to scripts. */
export abstract class CastNode extends Node3D {
  readonly #excluded = new Exclusions();

  /** Makes it pass through an object. */
  add_exception(node: CollisionObject3D): void {
    this.#excluded.add(node);
  }

  /** The same as `add_exception`: an object stands for its RID. */
  add_exception_rid(rid: CollisionObject3D): void {
    this.#excluded.add(rid);
  }

  /** Undoes `add_exception`. */
  remove_exception(node: CollisionObject3D): void {
    this.#excluded.remove(node);
  }

  /** The same as `remove_exception`. */
  remove_exception_rid(rid: CollisionObject3D): void {
    this.#excluded.remove(rid);
  }

  /** Undoes every `add_exception`. */
  clear_exceptions(): void {
    this.#excluded.nodes = [];
  }

  /** Whether its mask has a layer, numbered from 1 to 32. */
  get_collision_mask_value(layer_number: int): boolean {
    return has_layer(this, this.collision_mask, layer_number);
  }

  /** Adds a layer to its mask, or takes it out. */
  set_collision_mask_value(layer_number: int, value: boolean): void {
    this.collision_mask = with_layer(this, this.collision_mask, layer_number, value);
  }

  abstract [CAST](space: PhysicsSpace | null, filter: QueryFilter): void;

  [UPDATE](): void {
    if (!this.is_inside_tree()) push_error(`Cannot cast ${this[DESCRIBE]()} outside the tree. Add it first.`);
    else
      this[CAST](
        existing_space(this.get_world_3d()),
        filter_for(this, this.#excluded.nodes, this.exclude_parent ? this.get_parent() : null),
      );
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name !== 'enabled') return;
    this.set_physics_process_internal(this.enabled);
    if (!this.enabled) this[CAST](null, () => false);
  }
}

/** Handles a cast's notifications. */
export function notify_cast(node: CastNode, what: int): void {
  if (what === Node.NOTIFICATION_INTERNAL_PHYSICS_PROCESS) node[UPDATE]();
  else if (what === Node.NOTIFICATION_ENTER_TREE) {
    if (!is_physics_loaded()) report_missing_physics(node);
    node.set_physics_process_internal(node.enabled);
  }
}
