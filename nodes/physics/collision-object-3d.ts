import type { InputEvent } from '../../engine/input/input-event.ts';
import { push_error } from '../../engine/log.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import type { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { ALIVE, DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { store } from '../../engine/object/stored-property.ts';
import { PhysicsBody } from '../../engine/physics/physics-body.ts';
import { type PhysicsObject, STALE_SETTINGS } from '../../engine/physics/physics-object.ts';
import { Node3D } from '../3d/node-3d.ts';
import type { Camera3D } from '../3d/visual/camera-3d.ts';
import type { Node } from '../main/node.ts';
import * as notifications from '../main/node-notifications.ts';
import { STATE } from '../main/node-state.ts';
import { has_layer, with_layer } from './layer-bits.ts';
import { ShapeOwners } from './shape-owners.ts';
import { Shape3D } from './shapes/shape-3d.ts';
import { space_for } from './world-spaces.ts';

/** `node[PHYSICS_OBJECT]`: the body or area behind a node. */
export const PHYSICS_OBJECT: unique symbol = Symbol('physics_object');
/** `node[SHAPE_OWNERS]`: its shapes. */
export const SHAPE_OWNERS: unique symbol = Symbol('shape_owners');
/** `[CREATE_OBJECT]()`: makes the body or area. It runs before the subclass's fields exist. */
export const CREATE_OBJECT: unique symbol = Symbol('create_object');
/** `[MOVED]()`: the node was moved by something other than physics. */
export const MOVED: unique symbol = Symbol('moved');
/** `[PRESENCE_CHANGED]()`: the object has entered or left a space, or was disabled or enabled. Overrides call `super`. */
export const PRESENCE_CHANGED: unique symbol = Symbol('presence_changed');
/** Whether the node's process mode has turned it off. */
export const IS_DISABLED: unique symbol = Symbol('is_disabled');

const MEMBERS = {
  /** What `PROCESS_MODE_DISABLED` does to it: one of `DISABLE_MODE_*`. */
  disable_mode: property.int(0),
  /** The layers that it is on, a bit for each. */
  collision_layer: property.int(1),
  /** The layers that it collides with or detects, a bit for each. */
  collision_mask: property.int(1),
  /** How strongly a character is pushed out of it, relative to other things that the character overlaps. */
  collision_priority: property.float(1),
  /** Whether the pointer can hit it, in a viewport with `physics_object_picking`. */
  input_ray_pickable: property.bool(true).named('is_ray_pickable', 'set_ray_pickable'),
  /** Whether it keeps getting the pointer's events while a drag that began on it lasts. */
  input_capture_on_drag: property.bool(false).named('get_capture_input_on_drag', 'set_capture_input_on_drag'),
  /** Emitted for an unhandled pointer event over it. */
  input_event: signal<[camera: Node, event: InputEvent, event_position: Vector3, normal: Vector3, shape_idx: int]>(
    'camera: Node',
    'event: InputEvent',
    'event_position: Vector3',
    'normal: Vector3',
    'shape_idx: int',
  ),
  /** Emitted when the pointer comes over it. */
  mouse_entered: signal(),
  /** Emitted when the pointer leaves it. */
  mouse_exited: signal(),
};

export interface CollisionObject3D extends Members<typeof MEMBERS> {}

/** A node with shapes and collision layers: a body or an area. */
export class CollisionObject3D extends Node3D {
  static {
    bind_class(CollisionObject3D, 'CollisionObject3D', MEMBERS, { abstract: true });
  }

  /** While disabled, it is out of the simulation. */
  static readonly DISABLE_MODE_REMOVE = 0;
  /** While disabled, a body stands still but is still solid. */
  static readonly DISABLE_MODE_MAKE_STATIC = 1;
  /** Being disabled changes nothing. */
  static readonly DISABLE_MODE_KEEP_ACTIVE = 2;

  readonly [PHYSICS_OBJECT]: PhysicsObject = this[CREATE_OBJECT]();
  readonly [SHAPE_OWNERS]: ShapeOwners = new ShapeOwners(this[PHYSICS_OBJECT]);
  [IS_DISABLED] = false;
  #is_in_world = false;

  constructor() {
    super();
    this.set_notify_transform(true);
  }

  /** Override to see unhandled pointer events over the object. */
  _input_event(
    _camera: Camera3D,
    _event: InputEvent,
    _event_position: Vector3,
    _normal: Vector3,
    _shape_idx: int,
  ): void {}

  /** Override to act when the pointer comes over the object. */
  _mouse_enter(): void {}

  /** Override to act when the pointer leaves the object. */
  _mouse_exit(): void {}

  /** The object itself, which stands for its RID in queries and signals. */
  get_rid(): this {
    return this;
  }

  /** Whether it is on a layer, numbered from 1 to 32. */
  get_collision_layer_value(layer_number: int): boolean {
    return has_layer(this, this.collision_layer, layer_number);
  }

  /** Puts it on a layer, or takes it off. */
  set_collision_layer_value(layer_number: int, value: boolean): void {
    this.collision_layer = with_layer(this, this.collision_layer, layer_number, value);
  }

  /** Whether its mask has a layer, numbered from 1 to 32. */
  get_collision_mask_value(layer_number: int): boolean {
    return has_layer(this, this.collision_mask, layer_number);
  }

  /** Adds a layer to its mask, or takes it out. */
  set_collision_mask_value(layer_number: int, value: boolean): void {
    this.collision_mask = with_layer(this, this.collision_mask, layer_number, value);
  }

  /** Makes an empty group of shapes, as each `CollisionShape3D` does, and gives its id. */
  create_shape_owner(owner: GodotObject | null): int {
    return this[SHAPE_OWNERS].create(owner);
  }

  /** Removes a group and its shapes. */
  remove_shape_owner(owner_id: int): void {
    this.shape_owner_clear_shapes(owner_id);
    this[SHAPE_OWNERS].owners.delete(owner_id);
  }

  /** The ids of the groups. */
  get_shape_owners(): Int32Array {
    return Int32Array.from(this[SHAPE_OWNERS].owners.keys());
  }

  /** Places a group relative to the object. */
  shape_owner_set_transform(owner_id: int, transform: Transform3D): void {
    const group = this[SHAPE_OWNERS].find(owner_id);
    if (!group || group.transform.equals(transform)) return;
    group.transform = transform;
    this[SHAPE_OWNERS].changed();
  }

  /** Where a group is, relative to the object. */
  shape_owner_get_transform(owner_id: int): Transform3D {
    return this[SHAPE_OWNERS].find(owner_id)?.transform ?? Transform3D.IDENTITY;
  }

  /** The object that a group was made for. */
  shape_owner_get_owner(owner_id: int): GodotObject | null {
    return this[SHAPE_OWNERS].find(owner_id)?.owner ?? null;
  }

  /** Turns a group's shapes off or on. */
  shape_owner_set_disabled(owner_id: int, disabled: boolean): void {
    const group = this[SHAPE_OWNERS].find(owner_id);
    if (!group || group.disabled === disabled) return;
    group.disabled = disabled;
    this[SHAPE_OWNERS].changed();
  }

  /** Whether a group is turned off. */
  is_shape_owner_disabled(owner_id: int): boolean {
    return this[SHAPE_OWNERS].find(owner_id)?.disabled ?? false;
  }

  /** Adds a shape to a group. */
  shape_owner_add_shape(owner_id: int, shape: Shape3D): void {
    const group = this[SHAPE_OWNERS].find(owner_id);
    if (!(shape instanceof Shape3D))
      throw new TypeError(`shape_owner_add_shape of ${this[DESCRIBE]()} takes a Shape3D.`);
    if (group) this[SHAPE_OWNERS].entries.push({ group, shape });
    this[SHAPE_OWNERS].changed();
  }

  /** How many shapes a group has. */
  shape_owner_get_shape_count(owner_id: int): int {
    return this[SHAPE_OWNERS].indices_of(owner_id).length;
  }

  /** One of a group's shapes. */
  shape_owner_get_shape(owner_id: int, shape_id: int): Shape3D | null {
    return this[SHAPE_OWNERS].entries[this.shape_owner_get_shape_index(owner_id, shape_id)]?.shape ?? null;
  }

  /** The index by which signals and queries name one of a group's shapes, or -1. */
  shape_owner_get_shape_index(owner_id: int, shape_id: int): int {
    const index = this[SHAPE_OWNERS].indices_of(owner_id)[shape_id] ?? -1;
    if (index < 0) push_error(`Shape owner ${owner_id} of ${this[DESCRIBE]()} has no shape ${shape_id}.`);
    return index;
  }

  /** Removes one of a group's shapes. Later indices go down by one. */
  shape_owner_remove_shape(owner_id: int, shape_id: int): void {
    this[SHAPE_OWNERS].remove([this.shape_owner_get_shape_index(owner_id, shape_id)]);
  }

  /** Removes all of a group's shapes. */
  shape_owner_clear_shapes(owner_id: int): void {
    this[SHAPE_OWNERS].remove(this[SHAPE_OWNERS].indices_of(owner_id));
  }

  /** The id of the group that has the shape with that index, or -1. */
  shape_find_owner(shape_index: int): int {
    const id = this[SHAPE_OWNERS].entries[shape_index]?.group.id ?? -1;
    if (id < 0) push_error(`There is no shape ${shape_index} in ${this[DESCRIBE]()}.`);
    return id;
  }

  [CREATE_OBJECT](): PhysicsObject {
    return new PhysicsBody(this);
  }

  [MOVED](): void {
    this[PHYSICS_OBJECT].place(this.global_transform);
  }

  [PRESENCE_CHANGED](): void {}

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    const object = this[PHYSICS_OBJECT];
    if (name === 'collision_layer') object.layer = store(this, name, this.collision_layer >>> 0);
    else if (name === 'collision_mask') object.mask = store(this, name, this.collision_mask >>> 0);
    else if (name === 'collision_priority') object.priority = this.collision_priority;
    else if (name === 'disable_mode') this.#update_presence();
    else return;
    object.invalidate(STALE_SETTINGS);
  }

  override [NOTIFY](what: int): void {
    if (what === notifications.TRANSFORM_CHANGED) {
      if (this[PHYSICS_OBJECT].space) this[MOVED]();
    } else if (what === notifications.ENTER_WORLD || what === notifications.EXIT_WORLD) {
      this.#is_in_world = what === notifications.ENTER_WORLD;
      this[IS_DISABLED] = this.#is_in_world && this[STATE].mode === 0;
      this.#update_presence();
    } else if (what === notifications.DISABLED || what === notifications.ENABLED) {
      this[IS_DISABLED] = what === notifications.DISABLED;
      this.#update_presence();
    }
  }

  #update_presence(): void {
    const object = this[PHYSICS_OBJECT];
    const belongs =
      this.#is_in_world && !(this[IS_DISABLED] && this.disable_mode === CollisionObject3D.DISABLE_MODE_REMOVE);
    if (belongs && !object.space) {
      const space = space_for(this);
      object.place(this.global_transform);
      if (space) object.enter(space);
    } else if (!belongs && object.space) {
      object.leave();
      this[SHAPE_OWNERS].stop_watching();
    }
    this[PRESENCE_CHANGED]();
    if (!object.space) for (const watcher of object.watchers ?? []) watcher.forget(object);
  }
}

/** The node behind a body or an area; null once it is freed. */
export function node_of(object: PhysicsObject | undefined): CollisionObject3D | null {
  return object?.owner[ALIVE] ? (object.owner as CollisionObject3D) : null;
}
