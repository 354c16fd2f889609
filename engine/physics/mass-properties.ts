import type { Vector3 } from '../math/vector3.ts';
import { jolt } from './jolt-module.ts';
import { from_vector, to_vector, word_of } from './jolt-values.ts';
import type { JoltLink } from './physics-object.ts';

/** Jolt's bits for the six degrees of freedom, which are also Godot's for the axis locks. */
export const ALL_AXES = 0b111111;
export const ANGULAR_AXES = 0b111000;

/** Gives a body its mass. Each zero component of `inertia` is worked out from the shape. */
export function write_mass(link: JoltLink, mass: number, inertia: Vector3, free_axes: number): void {
  const { shape } = link.shape;
  const properties = shape.GetMassProperties();
  if (!(properties.mMass > 0)) {
    // Triangle meshes and flat hulls have no volume: weigh them as their bounding box.
    const size = from_vector(shape.GetLocalBounds().GetSize()).clampf(0.01, 1e4);
    properties.SetMassAndInertiaOfSolidBox(to_vector(size), 1);
  }
  properties.ScaleToMass(mass);
  const matrix = word_of(properties.mInertia);
  for (const [axis, value] of [inertia.x, inertia.y, inertia.z].entries()) {
    if (value <= 0) continue;
    for (let other = 0; other < 3; other++) {
      jolt.HEAPF32[matrix + axis * 4 + other] = jolt.HEAPF32[matrix + other * 4 + axis] = other === axis ? value : 0;
    }
  }
  link.body.GetMotionProperties().SetMassProperties(free_axes, properties);
}
