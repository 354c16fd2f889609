import type { int } from '../../../engine/numbers.ts';
import type { GodotObject } from '../../../engine/object/godot-object.ts';
import { is_instance_valid } from '../../../engine/object/lifetime.ts';
import { property } from '../../../engine/object/members.ts';
import type { QueryFilter } from '../../../engine/physics/query-filter.ts';

/** What a query may hit. */
export interface QueryScope {
  readonly collision_mask: int;
  readonly collide_with_bodies: boolean;
  readonly collide_with_areas: boolean;
}

/** The two properties that every kind of query has. */
export const SCOPE_MEMBERS = {
  /** Whether areas are hit. */
  collide_with_areas: property.bool(false).named('is_collide_with_areas_enabled'),
  /** Whether bodies are hit. */
  collide_with_bodies: property.bool(true).named('is_collide_with_bodies_enabled'),
};

/** The properties that the three classes of query parameters share. */
export const PARAMETER_MEMBERS = {
  ...SCOPE_MEMBERS,
  /** The layers that are hit. */
  collision_mask: property.int(0xffffffff),
  /** The bodies and areas to pass through. */
  exclude: property.array<GodotObject>(),
};

/** Lets through what is in scope, apart from the nodes in `excluded` and `also_excluded`. */
export function filter_for(
  scope: QueryScope,
  excluded: readonly GodotObject[],
  also_excluded: GodotObject | null = null,
): QueryFilter {
  const { collision_mask, collide_with_areas, collide_with_bodies } = scope;
  return ({ layer, is_area, owner }) =>
    (layer & collision_mask) !== 0 &&
    (is_area ? collide_with_areas : collide_with_bodies) &&
    owner !== also_excluded &&
    !excluded.includes(owner);
}

/** The nodes that a cast passes through. */
export class Exclusions {
  nodes: GodotObject[] = [];

  add(node: GodotObject): void {
    this.remove(node);
    this.nodes.push(node);
  }

  /** Says whether the node was there. Freed nodes go too. */
  remove(node: GodotObject): boolean {
    const was_there = this.nodes.includes(node);
    this.nodes = this.nodes.filter((other) => other !== node && is_instance_valid(other));
    return was_there;
  }
}
