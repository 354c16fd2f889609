import type { Plane } from '../math/plane.ts';
import type { Transform3D } from '../math/transform-3d.ts';
import type { Vector3 } from '../math/vector3.ts';

/** A shape's geometry. It never changes: a resource that is edited makes a new one. */
export type ShapeData =
  | { kind: 'box'; size: Vector3; margin: number }
  | { kind: 'sphere'; radius: number }
  | { kind: 'capsule'; radius: number; height: number }
  | { kind: 'cylinder'; radius: number; height: number; margin: number }
  | { kind: 'convex'; points: readonly Vector3[]; margin: number }
  | { kind: 'concave'; faces: readonly Vector3[]; two_sided: boolean }
  | { kind: 'height map'; width: number; depth: number; heights: Float32Array }
  | { kind: 'plane'; plane: Plane }
  | { kind: 'ray'; length: number; slides: boolean };

/** One enabled shape of a body or an area. */
export interface ShapePart {
  readonly data: ShapeData;
  /** Relative to the object. */
  readonly transform: Transform3D;
  /** The shape's index as scripts see it, which counts disabled shapes too. */
  readonly index: number;
}

/** Whether a shape can be swept and used in queries. */
export function is_convex(data: ShapeData): boolean {
  return data.kind !== 'concave' && data.kind !== 'height map' && data.kind !== 'plane' && data.kind !== 'ray';
}
