import type Jolt from 'jolt-physics/wasm';
import { warn_once } from '../log.ts';
import { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import { jolt } from './jolt-module.ts';
import { from_vector, pose_of, to_rotation, to_vector } from './jolt-values.ts';
import { drop_shape, hold_shape } from './shape-cache.ts';
import type { ShapePart } from './shape-data.ts';
import { finish_shape, held } from './shape-factory.ts';

/** The nearest scale that `shape` can take: a sphere's must be uniform, for one. */
export function valid_scale(shape: Jolt.Shape, scale: Vector3, user: () => string): Vector3 {
  if (scale === Vector3.ONE) return scale;
  const valid = from_vector(shape.MakeScaleValid(to_vector(scale)));
  if (valid.distance_to(scale) > 0.01) {
    warn_once(`A shape of ${user()} cannot be scaled unevenly, and is scaled evenly instead. Resize the shape itself.`);
  }
  return valid;
}

/** Exchanges the caller's reference to `inner` for one to `outer`. */
function wrap(inner: Jolt.Shape, outer: Jolt.Shape): Jolt.Shape {
  const shape = held(outer);
  inner.Release();
  return shape;
}

function scaled(shape: Jolt.Shape, scale: Vector3, user: () => string): Jolt.Shape {
  if (scale === Vector3.ONE) return shape;
  return wrap(shape, new jolt.ScaledShape(shape, to_vector(valid_scale(shape, scale, user))));
}

/** All the shapes of a body or an area, as the one shape that Jolt wants. */
export class ObjectShape {
  readonly shape: Jolt.Shape;
  /** In the object's space, scale included. */
  readonly center_of_mass: Vector3;
  /** The parts that have geometry, in the order of Jolt's sub-shapes. */
  readonly solid_parts: ShapePart[] = [];
  readonly #parts: readonly ShapePart[];
  readonly #part_mask: number;

  constructor(parts: readonly ShapePart[], scale: Vector3, center_of_mass: Vector3 | null, user: () => string) {
    this.#parts = parts;
    const leaves: Jolt.Shape[] = [];
    for (const part of parts) {
      const leaf = hold_shape(part.data, user);
      if (!leaf) continue;
      leaves.push(leaf);
      this.solid_parts.push(part);
    }
    this.#part_mask = leaves.length > 1 ? 2 ** (32 - Math.clz32(leaves.length - 1)) - 1 : 0;
    let shape = scaled(this.#combine(leaves, user), scale, user);
    const natural = from_vector(shape.GetCenterOfMass());
    if (center_of_mass) {
      shape = wrap(shape, new jolt.OffsetCenterOfMassShape(shape, to_vector(center_of_mass.sub(natural))));
    }
    this.shape = shape;
    this.center_of_mass = center_of_mass ?? natural;
  }

  /** The part that one of Jolt's sub-shape ids lies in. */
  part_at(sub_shape: number): ShapePart {
    return this.solid_parts[sub_shape & this.#part_mask];
  }

  release(): void {
    this.shape.Release();
    for (const part of this.#parts) drop_shape(part.data);
  }

  #combine(leaves: Jolt.Shape[], user: () => string): Jolt.Shape {
    if (leaves.length === 0) return held(new jolt.EmptyShape());
    if (leaves.length === 1 && this.solid_parts[0].transform.equals(Transform3D.IDENTITY)) return held(leaves[0]);
    const settings = new jolt.StaticCompoundShapeSettings();
    for (const [i, leaf] of leaves.entries()) {
      const { position, rotation, scale } = pose_of(this.solid_parts[i].transform);
      const shape = scaled(held(leaf), scale, user);
      settings.AddShapeShape(to_vector(position), to_rotation(rotation), shape, i);
      shape.Release();
    }
    const compound = finish_shape(settings);
    if (typeof compound !== 'string') return compound;
    warn_once(`The shapes of ${user()} collide with nothing: ${compound} Share them out among several bodies.`);
    return held(new jolt.EmptyShape());
  }
}
