import { Vector3 } from '../../engine/math/vector3.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { PHYSICS_OBJECT, PRESENCE_CHANGED } from './collision-object-3d.ts';
import { PhysicsBody3D } from './physics-body-3d.ts';
import { MaterialLink, type PhysicsMaterial } from './physics-material.ts';

const MEMBERS = {
  /** Its friction and bounce. */
  physics_material_override: property.object<PhysicsMaterial>('PhysicsMaterial'),
  /** Carries what touches it along, like a conveyor belt, without moving. */
  constant_linear_velocity: property.value(Vector3.ZERO),
  /** Turns what touches it, like a turntable, without turning. */
  constant_angular_velocity: property.value(Vector3.ZERO),
};

export interface StaticBody3D extends Members<typeof MEMBERS> {}

/** A body that nothing pushes: floors and walls. Moving it is a jump, which carries nothing along. */
export class StaticBody3D extends PhysicsBody3D {
  static {
    bind_class(StaticBody3D, 'StaticBody3D', MEMBERS);
  }

  #material: MaterialLink | null = null;

  override [PRESENCE_CHANGED](): void {
    super[PRESENCE_CHANGED]();
    this.#apply();
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name in MEMBERS) this.#apply();
  }

  #apply(): void {
    const body = this[PHYSICS_OBJECT];
    if (this.physics_material_override) this.#material ??= new MaterialLink(body);
    this.#material?.follow(body.space && this.physics_material_override);
    body.set_linear_velocity(this.constant_linear_velocity);
    body.set_angular_velocity(this.constant_angular_velocity);
  }
}
