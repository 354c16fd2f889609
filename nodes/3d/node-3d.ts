import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { Basis } from '../../engine/math/basis.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { ALIVE, DESCRIBE, NOTIFY } from '../../engine/object/hooks.ts';
import type { Members } from '../../engine/object/members.ts';
import type { Node } from '../main/node.ts';
import { require_tree } from '../main/node-lookup.ts';
import { ENTER_TREE, EXIT_TREE, RESET_PHYSICS_INTERPOLATION } from '../main/node-notifications.ts';
import { STATE } from '../main/node-state.ts';
import type { World3D } from '../resources/world-3d.ts';
import { set_origin, turn_rows } from './local-transform.ts';
import { NODE_3D_MEMBERS } from './node-3d-members.ts';
import { Node3DTransform } from './node-3d-transform.ts';
import { enter_world, exit_world, set_visible } from './spatial-links.ts';
import { interpolation, notify_if_queued, set_listening, world_changed } from './transform-queues.ts';
import * as store from './transform-store.ts';
import { SPATIAL } from './transform-store.ts';

export interface Node3D extends Members<typeof NODE_3D_MEMBERS> {}

/** A node with a place in 3D space, relative to its parent if that is a `Node3D` too. Units are metres and radians. */
export class Node3D extends Node3DTransform {
  static {
    bind_class(Node3D, 'Node3D', NODE_3D_MEMBERS);
  }

  /** Sent after the global transform has changed, while `set_notify_transform` is on. */
  static readonly NOTIFICATION_TRANSFORM_CHANGED = 2000;
  /** Sent on entering a `World3D`. */
  static readonly NOTIFICATION_ENTER_WORLD = 41;
  /** Sent on leaving a `World3D`. */
  static readonly NOTIFICATION_EXIT_WORLD = 42;
  /** Sent with `visibility_changed`. */
  static readonly NOTIFICATION_VISIBILITY_CHANGED = 43;
  /** Sent as the local transform changes, while `set_notify_local_transform` is on. */
  static readonly NOTIFICATION_LOCAL_TRANSFORM_CHANGED = 44;
  /** Godot's editor shows Euler angles. */
  static readonly ROTATION_EDIT_MODE_EULER = 0;
  /** Godot's editor shows a quaternion. */
  static readonly ROTATION_EDIT_MODE_QUATERNION = 1;
  /** Godot's editor shows the basis. */
  static readonly ROTATION_EDIT_MODE_BASIS = 2;

  constructor() {
    super();
    this[STATE].spatial = this[SPATIAL];
  }

  get visible(): boolean {
    return (this[SPATIAL].flags & store.HIDDEN) === 0;
  }

  set visible(visible: boolean) {
    set_visible(this[SPATIAL], visible);
  }

  /** Sets `visible`. */
  show(): void {
    this.visible = true;
  }

  /** Clears `visible`. */
  hide(): void {
    this.visible = false;
  }

  /** Whether it, and every `Node3D` that it hangs from, is visible. */
  is_visible_in_tree(): boolean {
    return (this[SPATIAL].flags & (this[STATE].tree ? store.HIDDEN_IN_TREE : store.HIDDEN)) === 0;
  }

  /** Turns it about its parent's X axis. */
  rotate_x(angle: float): void {
    turn_rows(this[SPATIAL], 4, 8, angle);
  }

  /** Turns it about its parent's Y axis. */
  rotate_y(angle: float): void {
    turn_rows(this[SPATIAL], 8, 0, angle);
  }

  /** Turns it about its parent's Z axis. */
  rotate_z(angle: float): void {
    turn_rows(this[SPATIAL], 0, 4, angle);
  }

  /** Turns it about a unit axis given in its parent's space. */
  rotate(axis: Vector3, angle: float): void {
    this.basis = this.basis.rotated(axis, angle);
  }

  /** Turns it about a unit axis given in its own space. */
  rotate_object_local(axis: Vector3, angle: float): void {
    this.basis = this.basis.mul(new Basis(axis, angle));
  }

  /** Turns it about a unit axis given in world space. */
  global_rotate(axis: Vector3, angle: float): void {
    this.global_basis = this.global_basis.rotated(axis, angle);
  }

  /** Scales it along its own axes. */
  scale_object_local(scale: Vector3): void {
    this.basis = this.basis.scaled_local(scale);
  }

  /** Scales it along the world's axes. */
  global_scale(scale: Vector3): void {
    this.global_basis = this.global_basis.scaled(scale);
  }

  /** Moves it by an offset given in its own space, so its rotation and scale apply. */
  translate(offset: Vector3): void {
    const { data: m, at } = this[SPATIAL];
    const { x, y, z } = offset;
    set_origin(
      this[SPATIAL],
      m[at + 3] + m[at] * x + m[at + 1] * y + m[at + 2] * z,
      m[at + 7] + m[at + 4] * x + m[at + 5] * y + m[at + 6] * z,
      m[at + 11] + m[at + 8] * x + m[at + 9] * y + m[at + 10] * z,
    );
  }

  /** The same as `translate`. */
  translate_object_local(offset: Vector3): void {
    this.translate(offset);
  }

  /** Moves it by an offset given in world space. */
  global_translate(offset: Vector3): void {
    this.global_position = this.global_position.add(offset);
  }

  /** Removes scale and shear, which many small turns let creep in. */
  orthonormalize(): void {
    this.basis = this.basis.orthonormalized();
  }

  /** Puts it at its parent's origin, unturned and unscaled. */
  set_identity(): void {
    this.transform = Transform3D.IDENTITY;
  }

  /** Points its -Z axis (+Z with `use_model_front`) at a place in the world, keeping its scale. */
  look_at(target: Vector3, up: Vector3 = Vector3.UP, use_model_front: boolean = false): void {
    if (require_tree(this[STATE], 'look_at')) {
      this.look_at_from_position(this.global_position, target, up, use_model_front);
    }
  }

  /** Moves it to a place in the world, then does what `look_at` does. This works outside the tree too. */
  look_at_from_position(
    position: Vector3,
    target: Vector3,
    up: Vector3 = Vector3.UP,
    use_model_front: boolean = false,
  ): void {
    if (position.is_equal_approx(target) || up.is_zero_approx()) {
      push_error(
        `${this[DESCRIBE]()} cannot look at ${target}: the target must be elsewhere, and up must not be zero.`,
      );
      return;
    }
    const { scale } = this;
    this.global_transform = new Transform3D(Basis.looking_at(target.sub(position), up, use_model_front), position);
    this.scale = scale;
  }

  /** A place in the world, in this node's space. */
  to_local(global_point: Vector3): Vector3 {
    return this.global_transform.affine_inverse().xform(global_point);
  }

  /** A place in this node's space, in the world. */
  to_global(local_point: Vector3): Vector3 {
    return this.global_transform.xform(local_point);
  }

  /** The parent whose transform applies to this node, or null. */
  get_parent_node_3d(): Node3D | null {
    const parent = this.get_parent();
    return parent instanceof Node3D && !this.top_level ? parent : null;
  }

  /** The world that it is in. Outside the tree this is reported and gives null. */
  get_world_3d(): World3D {
    require_tree(this[STATE], 'get_world_3d');
    return (this[STATE].viewport?.find_world_3d() ?? null) as World3D;
  }

  /** While true, its global transform has no scale, whatever its own and its parents' say. */
  set_disable_scale(disable: boolean): void {
    if (Boolean(disable) === this.is_scale_disabled()) return;
    this[SPATIAL].flags ^= store.NO_SCALE;
    world_changed(this[SPATIAL]);
  }

  /** Whether its global transform is kept free of scale. */
  is_scale_disabled(): boolean {
    return (this[SPATIAL].flags & store.NO_SCALE) !== 0;
  }

  /** Turns `NOTIFICATION_TRANSFORM_CHANGED` on or off. */
  set_notify_transform(enable: boolean): void {
    set_listening(this[SPATIAL], store.NOTIFY_WORLD, enable);
  }

  /** Whether that notification is on. */
  is_transform_notification_enabled(): boolean {
    return (this[SPATIAL].flags & store.NOTIFY_WORLD) !== 0;
  }

  /** While true, changes do not lead to that notification. */
  set_ignore_transform_notification(enabled: boolean): void {
    set_listening(this[SPATIAL], store.IGNORE_CHANGES, enabled);
  }

  /** Sends that notification now, if one is due. */
  force_update_transform(): void {
    if (require_tree(this[STATE], 'force_update_transform')) notify_if_queued(this[SPATIAL]);
  }

  /** Turns `NOTIFICATION_LOCAL_TRANSFORM_CHANGED` on or off. */
  set_notify_local_transform(enable: boolean): void {
    set_listening(this[SPATIAL], store.NOTIFY_LOCAL, enable);
  }

  /** Whether that notification is on. */
  is_local_transform_notification_enabled(): boolean {
    return (this[SPATIAL].flags & store.NOTIFY_LOCAL) !== 0;
  }

  /** Where it is drawn in this frame: `global_transform`, unless the tree's `physics_interpolation` is on. */
  get_global_transform_interpolated(): Transform3D {
    const { active } = interpolation;
    return active && this[STATE].tree && !engine_state.in_physics_frame
      ? active.transform_of(this[SPATIAL])
      : this.global_transform;
  }

  /** Does nothing outside Godot's editor, and so nothing here. */
  update_gizmos(): void {}

  override reparent(new_parent: Node, keep_global_transform: boolean = true): void {
    const moves = keep_global_transform && new_parent !== this.get_parent();
    const world = moves && this[STATE].tree ? this.global_transform : null;
    super.reparent(new_parent);
    if (world && this[ALIVE]) this.global_transform = world;
  }

  override free(): void {
    super.free();
    if (!this[ALIVE]) store.release_spatial(this[SPATIAL]);
  }

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE) enter_world(this[SPATIAL]);
    else if (what === EXIT_TREE) exit_world(this[SPATIAL]);
    else if (what === RESET_PHYSICS_INTERPOLATION) interpolation.active?.reset(this[SPATIAL]);
  }
}
