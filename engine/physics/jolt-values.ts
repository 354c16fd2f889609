import type Jolt from 'jolt-physics/wasm';
import { Basis } from '../math/basis.ts';
import { Quaternion } from '../math/quaternion.ts';
import type { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import { jolt, on_physics_release } from './jolt-module.ts';

/*
 * Jolt's accessors cost a call and a wrapper lookup per number, so what is read every tick is read straight from its
 * heap. These are offsets in 4-byte words; a test checks each against the accessors.
 */
export const BODY_POSITION = 0;
export const BODY_ROTATION = 4;
export const BODY_GROUP = 20;
export const BODY_ID = 25;
export const MOTION_LINEAR = 0;
export const MOTION_ANGULAR = 4;
export const MOTION_FORCE = 16;
export const MOTION_TORQUE = 19;
export const HIT_POINT_1 = 0;
export const HIT_POINT_2 = 4;
export const HIT_AXIS = 8;
export const HIT_DEPTH = 12;
export const HIT_SHAPE_1 = 13;
export const HIT_SHAPE_2 = 14;
export const HIT_BODY = 15;

/** The bits of a body's id that are its index. */
export const BODY_INDEX_MASK = 0x7fffff;

/** The word of the heap at which a Jolt object starts. */
export function word_of(object: unknown): number {
  return jolt.getPointer(object) >> 2;
}

/** Wraps `make` so that it runs once per start of the engine. What it returns is destroyed on quit. */
export function per_start<T extends Record<string, unknown>>(make: () => T): () => T {
  let made: T | null = null;
  const release = (): void => {
    for (const value of Object.values(made ?? {})) jolt.destroy(value);
    made = null;
  };
  return () => {
    if (!made) {
      made = make();
      on_physics_release(release);
    }
    return made;
  };
}

const scratch = /* @__PURE__ */ per_start(() => ({
  first: new jolt.Vec3(),
  second: new jolt.Vec3(),
  point: new jolt.RVec3(),
  rotation: new jolt.Quat(),
}));

function fill<T extends Jolt.Vec3 | Jolt.RVec3>(target: T, value: Vector3): T {
  target.Set(value.x, value.y, value.z);
  return target;
}

/** A Jolt vector that is valid until the next call. */
export const to_vector = (value: Vector3): Jolt.Vec3 => fill(scratch().first, value);

/** Like `to_vector`, for a call that takes two. */
export const to_second_vector = (value: Vector3): Jolt.Vec3 => fill(scratch().second, value);

/** A Jolt position that is valid until the next call. */
export const to_point = (value: Vector3): Jolt.RVec3 => fill(scratch().point, value);

/** A Jolt quaternion that is valid until the next call. */
export function to_rotation(value: Quaternion): Jolt.Quat {
  const { rotation } = scratch();
  rotation.Set(value.x, value.y, value.z, value.w);
  return rotation;
}

export function read_vector(word: number): Vector3 {
  const heap = jolt.HEAPF32;
  return new Vector3(heap[word], heap[word + 1], heap[word + 2]);
}

export function write_vector(word: number, value: Vector3): void {
  const heap = jolt.HEAPF32;
  heap[word] = value.x;
  heap[word + 1] = value.y;
  heap[word + 2] = value.z;
}

export const from_vector = (value: Jolt.Vec3 | Jolt.RVec3): Vector3 => read_vector(word_of(value));

export function from_rotation(value: Jolt.Quat): Quaternion {
  return new Quaternion(value.GetX(), value.GetY(), value.GetZ(), value.GetW());
}

export function from_matrix(value: Jolt.Mat44): Basis {
  const word = word_of(value);
  return new Basis(read_vector(word), read_vector(word + 4), read_vector(word + 8));
}

/** A transform in the parts that Jolt takes. Shear is lost. */
export interface Pose {
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly scale: Vector3;
}

export function pose_of({ basis, origin }: Transform3D): Pose {
  const scale = basis.get_scale();
  // A flattened basis has no rotation, and Jolt has no shapes without volume: treat it as plain.
  if (Math.abs(basis.determinant()) < 1e-18)
    return { position: origin, rotation: Quaternion.IDENTITY, scale: Vector3.ONE };
  const rotation = basis.get_rotation_quaternion().normalized();
  return { position: origin, rotation, scale: scale.is_equal_approx(Vector3.ONE) ? Vector3.ONE : scale };
}
