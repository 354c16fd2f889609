import { push_error } from '../../engine/log.ts';
import { Basis } from '../../engine/math/basis.ts';
import { EULER_ORDER_YXZ, EULER_ORDER_ZYX } from '../../engine/math/euler-order.ts';
import type { Quaternion } from '../../engine/math/quaternion.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { Node } from '../main/node.ts';
import { require_tree } from '../main/node-lookup.ts';
import { STATE } from '../main/node-state.ts';
import * as local from './local-transform.ts';
import { world_changed } from './transform-queues.ts';
import { EULER_STALE, SPATIAL, Spatial, TOP_LEVEL, update_world } from './transform-store.ts';
import * as values from './transform-values.ts';

const DEGREES = 180 / Math.PI;

/** The last values set in forms that are converted, each with what it became, so that it can read back exactly. */
interface Conversions {
  degrees?: { readonly value: Vector3; readonly stored: Vector3 };
  quaternion?: { readonly value: Quaternion; readonly stored: Basis };
}

/** The transform properties of `Node3D`, which documents them. This is no engine class. */
export abstract class Node3DTransform extends Node {
  readonly [SPATIAL]: Spatial = new Spatial(this[STATE]);
  #order: int = EULER_ORDER_YXZ;
  #given: Conversions | null = null;

  get transform(): Transform3D {
    return values.read_transform(this[SPATIAL].data, this[SPATIAL].at);
  }

  set transform(transform: Transform3D) {
    values.write_transform(this[SPATIAL].data, this[SPATIAL].at, transform);
    local.basis_changed(this[SPATIAL]);
  }

  get position(): Vector3 {
    const { data, at } = this[SPATIAL];
    return new Vector3(data[at + 3], data[at + 7], data[at + 11]);
  }

  set position(position: Vector3) {
    const { x, y, z } = values.checked_vector(position, 'position');
    local.set_origin(this[SPATIAL], x, y, z);
  }

  get basis(): Basis {
    return values.read_basis(this[SPATIAL].data, this[SPATIAL].at);
  }

  set basis(basis: Basis) {
    values.write_basis(this[SPATIAL].data, this[SPATIAL].at, basis);
    local.basis_changed(this[SPATIAL]);
  }

  get rotation(): Vector3 {
    return local.get_angles(this[SPATIAL], this.#order);
  }

  set rotation(angles: Vector3) {
    local.set_angles(this[SPATIAL], values.checked_vector(angles, 'rotation'), this.#order);
  }

  get rotation_degrees(): Vector3 {
    const { rotation } = this;
    const given = this.#given?.degrees;
    return given?.stored.equals(rotation) ? given.value : rotation.mul(DEGREES);
  }

  set rotation_degrees(value: Vector3) {
    const stored = values.checked_vector(value, 'rotation_degrees').mul(Math.PI / 180);
    this.#given ??= {};
    this.#given.degrees = { value, stored };
    this.rotation = stored;
  }

  get quaternion(): Quaternion {
    const { basis } = this;
    const given = this.#given?.quaternion;
    return given?.stored.equals(basis) ? given.value : basis.get_rotation_quaternion();
  }

  set quaternion(value: Quaternion) {
    local.set_rotation_quaternion(this[SPATIAL], value.x, value.y, value.z, value.w);
    this.#given ??= {};
    this.#given.quaternion = { value, stored: this.basis };
  }

  get scale(): Vector3 {
    return local.get_scale(this[SPATIAL]);
  }

  set scale(scale: Vector3) {
    local.set_scale(this[SPATIAL], values.checked_vector(scale, 'scale'), this.#order);
  }

  get rotation_order(): int {
    return this.#order;
  }

  set rotation_order(order: int) {
    if (!(order >= 0 && order <= EULER_ORDER_ZYX)) push_error(`${order} is no rotation order. Pass an EULER_ORDER_*.`);
    else if (order !== this.#order) {
      this.#order = order;
      this[SPATIAL].flags |= EULER_STALE;
    }
  }

  get top_level(): boolean {
    return (this[SPATIAL].flags & TOP_LEVEL) !== 0;
  }

  set top_level(enabled: boolean) {
    if (Boolean(enabled) === this.top_level) return;
    const world = this[STATE].tree ? this.global_transform : null;
    this[SPATIAL].flags ^= TOP_LEVEL;
    if (world) this.global_transform = world;
    world_changed(this[SPATIAL]);
  }

  get global_transform(): Transform3D {
    if (!require_tree(this[STATE], 'global_transform')) return Transform3D.IDENTITY;
    return values.read_transform(this[SPATIAL].data, update_world(this[SPATIAL]));
  }

  set global_transform(transform: Transform3D) {
    this.transform = this.#to_parent()?.mul(transform) ?? transform;
  }

  get global_position(): Vector3 {
    if (!require_tree(this[STATE], 'global_position')) return Vector3.ZERO;
    return values.read_column(this[SPATIAL].data, update_world(this[SPATIAL]) + 3);
  }

  set global_position(position: Vector3) {
    require_tree(this[STATE], 'global_position');
    this.position = this.#to_parent()?.xform(values.checked_vector(position, 'global_position')) ?? position;
  }

  get global_basis(): Basis {
    if (!require_tree(this[STATE], 'global_basis')) return Basis.IDENTITY;
    return values.read_basis(this[SPATIAL].data, update_world(this[SPATIAL]));
  }

  set global_basis(basis: Basis) {
    require_tree(this[STATE], 'global_basis');
    this.basis = this.#to_parent()?.basis.mul(basis) ?? basis;
  }

  get global_rotation(): Vector3 {
    return local.angles_of(this.global_basis, EULER_ORDER_YXZ);
  }

  set global_rotation(angles: Vector3) {
    const scale = this.global_basis.get_scale();
    this.global_basis = Basis.from_euler(values.checked_vector(angles, 'global_rotation')).scaled_local(scale);
  }

  get global_rotation_degrees(): Vector3 {
    return this.global_rotation.mul(DEGREES);
  }

  set global_rotation_degrees(angles: Vector3) {
    this.global_rotation = values.checked_vector(angles, 'global_rotation_degrees').div(DEGREES);
  }

  /** From world space to the space that the local transform is in; null when they are the same. */
  #to_parent(): Transform3D | null {
    const { parent, flags } = this[SPATIAL];
    if (!parent || flags & TOP_LEVEL) return null;
    return values.read_transform(parent.data, update_world(parent)).affine_inverse();
  }
}
