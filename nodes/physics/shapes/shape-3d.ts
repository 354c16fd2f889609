import { Resource } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import type { float } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import type { ArrayMesh } from '../../resources/meshes/array-mesh.ts';
import { line_mesh, outline_of } from './shape-outline.ts';

/** `[GEOMETRY]()`: describes the shape as it is now. */
export const GEOMETRY: unique symbol = Symbol('geometry');

/** Called whenever the shape changes. Unlike `changed`, it costs nothing to join and leave. */
export const SHAPE_USERS: unique symbol = Symbol('shape_users');

const MEMBERS = {
  /** Has no effect with Jolt, in Godot either. */
  custom_solver_bias: property.float(0).unsupported('Jolt has no solver bias.'),
  /** How much the edges of a box, cylinder or hull are rounded, at most. The shape does not grow. */
  margin: property.float(0.04),
};

const geometries = new WeakMap<Shape3D, ShapeData>();

export interface Shape3D extends Members<typeof MEMBERS> {}

/** The geometry that a body or an area collides with. */
export class Shape3D extends Resource {
  static {
    bind_class(Shape3D, 'Shape3D', MEMBERS, { abstract: true });
  }

  readonly [SHAPE_USERS] = new Set<() => void>();

  /** A mesh of lines that outlines the shape. */
  get_debug_mesh(): ArrayMesh {
    return line_mesh(outline_of(geometry_of(this)));
  }

  [GEOMETRY](): ShapeData {
    return { kind: 'convex', points: [], margin: 0 };
  }

  override [PROPERTY_CHANGED](name: string): void {
    geometries.delete(this);
    for (const user of this[SHAPE_USERS]) user();
    super[PROPERTY_CHANGED](name);
  }
}

/** The shape's geometry: the same object until the shape is edited. */
export function geometry_of(shape: Shape3D): ShapeData {
  if (!geometries.has(shape)) geometries.set(shape, shape[GEOMETRY]());
  return geometries.get(shape) as ShapeData;
}

/** Stores a size of a shape and announces it, unless it is negative or not finite, which is reported. */
export function set_size(shape: Shape3D, name: string, value: float, also?: [name: string, value: float]): void {
  if (!(value >= 0 && Number.isFinite(value))) {
    push_error(`Cannot set "${name}" of ${shape[DESCRIBE]()} to ${value}: it must be zero or more.`);
    return;
  }
  store(shape, name, value);
  if (also) store(shape, ...also);
  shape[PROPERTY_CHANGED](name);
}
