import { Transform3D } from '../../engine/math/transform-3d.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import type { BodyMode } from '../../engine/physics/physics-body.ts';
import * as notifications from '../main/node-notifications.ts';
import { MOVED, PHYSICS_OBJECT, PRESENCE_CHANGED } from './collision-object-3d.ts';
import { BODY_MODE } from './physics-body-3d.ts';
import { StaticBody3D } from './static-body-3d.ts';

const MEMBERS = {
  /** Makes a move show only after the next step, together with what it pushed. Moves of its parents are then ignored. */
  sync_to_physics: property.bool(true).named('is_sync_to_physics_enabled'),
};

export interface AnimatableBody3D extends Members<typeof MEMBERS> {}

/** A body for lifts, doors and platforms: moved by hand or by an animation, it pushes and carries others. */
export class AnimatableBody3D extends StaticBody3D {
  static {
    bind_class(AnimatableBody3D, 'AnimatableBody3D', MEMBERS);
  }

  /** Where the node is shown until the next step. */
  #shown = Transform3D.IDENTITY;
  #is_showing = false;

  constructor() {
    super();
    this.set_notify_local_transform(true);
    const body = this[PHYSICS_OBJECT];
    body.on_moved = () => {
      if (this.sync_to_physics) this.#show(body.get_transform());
    };
  }

  override [BODY_MODE](): BodyMode {
    return 'kinematic';
  }

  override [MOVED](): void {
    if (!this.sync_to_physics) super[MOVED]();
  }

  override [PRESENCE_CHANGED](): void {
    super[PRESENCE_CHANGED]();
    if (this[PHYSICS_OBJECT].space) this.#shown = this.global_transform;
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'sync_to_physics') this[PRESENCE_CHANGED]();
  }

  override [NOTIFY](what: int): void {
    const body = this[PHYSICS_OBJECT];
    if (what !== notifications.LOCAL_TRANSFORM_CHANGED || this.#is_showing || !this.sync_to_physics || !body.space)
      return;
    body.move_to(this.global_transform);
    if (body.mode === 'kinematic') this.#show(this.#shown);
  }

  #show(transform: Transform3D): void {
    this.#shown = transform;
    this.#is_showing = true;
    this.global_transform = transform;
    this.#is_showing = false;
  }
}
