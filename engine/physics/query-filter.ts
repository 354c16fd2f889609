import type Jolt from 'jolt-physics/wasm';
import { jolt } from './jolt-module.ts';
import { per_start } from './jolt-values.ts';
import type { PhysicsObject } from './physics-object.ts';
import type { PhysicsSpace } from './physics-space.ts';

/** Says whether a query may hit an object. */
export type QueryFilter = (object: PhysicsObject) => boolean;

/** The filters that each of Jolt's queries takes. */
interface JoltFilters extends Record<string, unknown> {
  trees: Jolt.BroadPhaseLayerFilter;
  layers: Jolt.ObjectLayerFilter;
  bodies: Jolt.BodyFilter;
  shapes: Jolt.ShapeFilter;
}

let current: PhysicsSpace | null = null;
let accepts: QueryFilter | null = null;

/** Filters that let through what `begin_query` said. */
export const query_filters = /* @__PURE__ */ per_start((): JoltFilters => {
  const bodies = new jolt.BodyFilterJS();
  bodies.ShouldCollide = (id) => current !== null && accepts?.(current.object_at(id >> 2)) === true;
  bodies.ShouldCollideLocked = () => true;
  return {
    trees: new jolt.BroadPhaseLayerFilter(),
    layers: new jolt.ObjectLayerFilter(),
    bodies,
    shapes: new jolt.ShapeFilter(),
  };
});

/** Readies a space for one query, after which `end_query` is due. */
export function begin_query(space: PhysicsSpace, filter: QueryFilter): Jolt.NarrowPhaseQuery {
  space.commit();
  current = space;
  accepts = filter;
  return space.system.GetNarrowPhaseQueryNoLock();
}

export function end_query(): void {
  current = accepts = null;
}
