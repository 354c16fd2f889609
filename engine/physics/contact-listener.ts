import type Jolt from 'jolt-physics/wasm';
import { Vector3 } from '../math/vector3.ts';
import { jolt } from './jolt-module.ts';
import { BODY_GROUP, BODY_ID, from_vector, to_vector } from './jolt-values.ts';
import type { PhysicsBody } from './physics-body.ts';
import type { PhysicsSpace } from './physics-space.ts';

/** One point at which a body touches another. Everything is in the world's space. */
export interface Contact {
  readonly other: PhysicsBody;
  readonly shape: number;
  readonly other_shape: number;
  readonly position: Vector3;
  readonly other_position: Vector3;
  /** Points away from the other body. */
  readonly normal: Vector3;
  readonly velocity: Vector3;
  readonly other_velocity: Vector3;
  readonly impulse: Vector3;
  readonly depth: number;
}

function has_moving_surface(body: PhysicsBody): boolean {
  return !body.surface_linear.equals(Vector3.ZERO) || !body.surface_angular.equals(Vector3.ZERO);
}

/** Keeps the deepest contacts, up to the body's limit. */
function keep(body: PhysicsBody, contact: Contact): void {
  const { contacts } = body;
  if (contacts.length < body.max_contacts) {
    contacts.push(contact);
    return;
  }
  const shallowest = contacts.reduce((best, { depth }, i) => (depth < contacts[best].depth ? i : best), 0);
  if (contact.depth > contacts[shallowest]?.depth) contacts[shallowest] = contact;
}

/**
 * Gives contacts Godot's rules for materials, one-way masks and moving surfaces, and records them for bodies that ask.
 * Jolt calls it only while some body needs that, since each call leaves WebAssembly.
 */
export class ContactListener {
  readonly exception_filter: Jolt.GroupFilterJS = new jolt.GroupFilterJS();
  readonly #space: PhysicsSpace;
  readonly #listener = new jolt.ContactListenerJS();
  readonly #estimate = new jolt.CollisionEstimationResult();
  readonly #special = new Set<PhysicsBody>();
  #listening = false;

  constructor(space: PhysicsSpace) {
    this.#space = space;
    this.#listener.OnContactValidate = () => jolt.ValidateResult_AcceptAllContactsForThisBodyPair;
    this.#listener.OnContactAdded = this.#listener.OnContactPersisted = this.#on_contact;
    this.#listener.OnContactRemoved = () => {};
    this.exception_filter.AddRef();
    this.exception_filter.CanCollide = (first, second) =>
      !this.#body_at((first >> 2) - BODY_GROUP).ignores(this.#body_at((second >> 2) - BODY_GROUP));
  }

  /** Notes whether a body needs the listener. */
  review(body: PhysicsBody, is_leaving = false): void {
    const is_plain = body.friction === 1 && body.bounce === 0 && body.max_contacts === 0 && !has_moving_surface(body);
    if (is_plain || is_leaving) this.#special.delete(body);
    else this.#special.add(body);
  }

  /** Plugs the listener in or out for the coming step. */
  prepare(): void {
    const needed = this.#special.size > 0 || this.#space.layers.has_one_way_pairs;
    if (needed === this.#listening) return;
    this.#listening = needed;
    this.#space.system.SetContactListener(needed ? this.#listener : jolt.wrapPointer(0, jolt.ContactListener));
  }

  destroy(): void {
    jolt.destroy(this.#listener);
    jolt.destroy(this.#estimate);
    jolt.destroy(this.exception_filter);
  }

  #body_at(word: number): PhysicsBody {
    return this.#space.object_at(word + BODY_ID) as PhysicsBody;
  }

  readonly #on_contact = (first: number, second: number, manifold: number, settings_pointer: number): void => {
    const a = this.#body_at(first >> 2);
    const b = this.#body_at(second >> 2);
    const a_yields = (a.mask & b.layer) !== 0;
    const b_yields = (b.mask & a.layer) !== 0;
    const is_one_way = a_yields !== b_yields && a.mode === 'rigid' && b.mode === 'rigid';
    if (!is_one_way && !this.#special.has(a) && !this.#special.has(b)) return;
    const settings = jolt.wrapPointer(settings_pointer, jolt.ContactSettings);
    settings.mCombinedFriction = Math.abs(Math.min(a.friction, b.friction));
    settings.mCombinedRestitution = Math.min(Math.max(a.bounce + b.bounce, 0), 1);
    if (is_one_way && a_yields) settings.mInvMassScale2 = settings.mInvInertiaScale2 = 0;
    if (is_one_way && b_yields) settings.mInvMassScale1 = settings.mInvInertiaScale1 = 0;
    if (has_moving_surface(a) || has_moving_surface(b)) {
      // Jolt wants the second surface's motion relative to the first, about the first body's centre.
      const carried = b.surface_linear.add(b.surface_angular.cross(a.get_center().sub(b.get_center())));
      settings.mRelativeLinearSurfaceVelocity = to_vector(carried.sub(a.surface_linear));
      settings.mRelativeAngularSurfaceVelocity = to_vector(b.surface_angular.sub(a.surface_angular));
    }
    if (a.max_contacts > 0 || b.max_contacts > 0)
      this.#record(a, b, jolt.wrapPointer(manifold, jolt.ContactManifold), settings);
  };

  #record(a: PhysicsBody, b: PhysicsBody, manifold: Jolt.ContactManifold, settings: Jolt.ContactSettings): void {
    if (!a.link || !b.link) return;
    const estimate = this.#estimate;
    this.#space.world.sEstimateCollisionResponse(a.link.body, b.link.body, manifold, estimate, settings, 1, 5);
    const normal = from_vector(manifold.mWorldSpaceNormal);
    const depth = manifold.mPenetrationDepth;
    const count = manifold.mRelativeContactPointsOn1.size();
    const friction = from_vector(estimate.mFrictionImpulse).div(count);
    const a_shape = a.shape_index(manifold.mSubShapeID1.GetValue());
    const b_shape = b.shape_index(manifold.mSubShapeID2.GetValue());
    for (let i = 0; i < count; i++) {
      const on_a = from_vector(manifold.GetWorldSpaceContactPointOn1(i));
      const on_b = from_vector(manifold.GetWorldSpaceContactPointOn2(i));
      const sides = [
        { body: a, shape: a_shape, position: on_a, velocity: a.velocity_at(on_a), sign: -1 },
        { body: b, shape: b_shape, position: on_b, velocity: b.velocity_at(on_b), sign: 1 },
      ];
      const impulse = normal.mul(estimate.mContactImpulse.at(i)).add(friction);
      for (const [side, { body, shape, position, velocity, sign }] of sides.entries()) {
        const far = sides[1 - side];
        if (body.max_contacts === 0 || (body.mask & far.body.layer) === 0) continue;
        keep(body, {
          other: far.body,
          shape,
          other_shape: far.shape,
          position,
          other_position: far.position,
          normal: normal.mul(sign),
          velocity,
          other_velocity: far.velocity,
          impulse: impulse.mul(sign),
          depth,
        });
      }
    }
  }
}
