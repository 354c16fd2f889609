import type Jolt from 'jolt-physics/wasm';
import { push_error } from '../log.ts';
import { Quaternion } from '../math/quaternion.ts';
import type { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import type { GodotObject } from '../object/godot-object.ts';
import { DESCRIBE } from '../object/hooks.ts';
import { jolt } from './jolt-module.ts';
import { type Pose, pose_of, to_point, to_rotation, word_of } from './jolt-values.ts';
import { ObjectShape } from './object-shape.ts';
import type { PhysicsSpace } from './physics-space.ts';
import type { ShapePart } from './shape-data.ts';

/** What Jolt has yet to be told. */
export const STALE_SHAPE = 1;
export const STALE_SETTINGS = 2;

/** Jolt's broad phase ends here, in metres from the origin. */
const WORLD_LIMIT = 1e14;

const NO_PARTS: readonly ShapePart[] = [];
const ORIGIN: Pose = { position: Vector3.ZERO, rotation: Quaternion.IDENTITY, scale: Vector3.ONE };

/** An object's presence in Jolt. */
export interface JoltLink {
  readonly body: Jolt.Body;
  readonly id: Jolt.BodyID;
  /** Where the body and its motion properties are on the heap. */
  readonly word: number;
  readonly motion_word: number;
  shape: ObjectShape;
}

/** Something that reports overlaps or contacts with an object, and must hear when the object goes. */
export interface Watcher {
  forget(object: PhysicsObject): void;
}

/**
 * A body or an area. It holds its settings whether or not it is in a space, and hands changes to Jolt only when a step
 * or a query needs them, so that building a body out of many shapes builds one compound.
 */
export abstract class PhysicsObject {
  abstract readonly is_area: boolean;
  readonly owner: GodotObject;
  space: PhysicsSpace | null = null;
  /** Null outside a space, and until the first commit. */
  link: JoltLink | null = null;
  layer = 1;
  mask = 1;
  /** How strongly characters are pushed out of it, relative to the others that they overlap. */
  priority = 1;
  /** Where it was last put. A simulated body has moved on since. */
  pose = ORIGIN;
  /** The space's clock when it last moved or changed. */
  changed_at = 0;
  watchers: Set<Watcher> | null = null;
  /** Gives the enabled shapes, when they are next needed. */
  list_parts: () => readonly ShapePart[] = () => NO_PARTS;
  parts = NO_PARTS;
  #stale = 0;

  constructor(owner: GodotObject) {
    this.owner = owner;
  }

  /** Names the object in a message. */
  readonly describe = (): string => this.owner[DESCRIBE]();

  /** Notes a change, for the next commit. */
  invalidate(what: number): void {
    if (this.#stale === 0) this.space?.stale.push(this);
    this.#stale |= what;
  }

  /** Puts the object somewhere at once. */
  place(transform: Transform3D): void {
    const pose = this.checked_pose(transform);
    if (!pose) return;
    this.pose = pose;
    if (!this.link || !this.space) return;
    const { position, rotation } = pose;
    this.space.bodies.SetPositionAndRotation(
      this.link.id,
      to_point(position),
      to_rotation(rotation),
      jolt.EActivation_DontActivate,
    );
    this.changed_at = this.space.clock;
  }

  enter(space: PhysicsSpace): void {
    this.space = space;
    this.#stale = 0;
    this.invalidate(STALE_SHAPE | STALE_SETTINGS);
  }

  leave(): void {
    if (this.link) {
      this.space?.remove(this.link);
      this.link.shape.release();
    }
    this.link = null;
    this.space = null;
  }

  /** Brings Jolt up to date. Null when the object is in no space, or the space is full. */
  commit(): JoltLink | null {
    const { space } = this;
    const stale = this.#stale;
    if (!space || stale === 0) return this.link;
    this.#stale = 0;
    const is_new = !this.link;
    if (is_new || stale & STALE_SHAPE) this.#rebuild_shape(space);
    if (this.link) this.configure(space, this.link, is_new);
    this.changed_at = space.clock;
    return this.link;
  }

  /** The shape index that scripts see, for one of Jolt's sub-shape ids. */
  shape_index(sub_shape: number): number {
    return this.link?.shape.part_at(sub_shape)?.index ?? 0;
  }

  /** The velocity of the object's surface at a point in the world. */
  velocity_at(_point: Vector3): Vector3 {
    return Vector3.ZERO;
  }

  /** Null, after an error, for a transform that would corrupt the space. Notes a change of scale. */
  protected checked_pose(transform: Transform3D): Pose | null {
    if (!transform.is_finite() || transform.origin.length() > WORLD_LIMIT) {
      push_error(
        `The transform of ${this.describe()} is not finite, so physics leaves it where it was. Look for a division by zero.`,
      );
      return null;
    }
    const pose = pose_of(transform);
    if (pose.scale.is_equal_approx(this.pose.scale)) return pose;
    this.pose = { ...this.pose, scale: pose.scale };
    this.invalidate(STALE_SHAPE);
    return pose;
  }

  protected custom_center_of_mass(): Vector3 | null {
    return null;
  }

  /** The object's number in the space's `CollisionLayers`. */
  protected abstract layer_number(space: PhysicsSpace): number;

  /** Writes the settings to Jolt. */
  protected abstract configure(space: PhysicsSpace, link: JoltLink, is_new: boolean): void;

  #rebuild_shape(space: PhysicsSpace): void {
    this.parts = this.list_parts();
    const shape = new ObjectShape(this.parts, this.pose.scale, this.custom_center_of_mass(), this.describe);
    if (this.link) {
      space.bodies.SetShape(this.link.id, shape.shape, false, jolt.EActivation_DontActivate);
      this.link.shape.release();
      this.link.shape = shape;
      return;
    }
    const body = space.add(this, shape.shape, this.layer_number(space));
    if (!body) shape.release();
    else
      this.link = {
        body,
        id: body.GetID(),
        word: word_of(body),
        motion_word: word_of(body.GetMotionProperties()),
        shape,
      };
  }
}
