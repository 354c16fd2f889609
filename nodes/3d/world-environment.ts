import type { Resource } from '../../engine/io/resource.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { Node } from '../main/node.ts';
import { ENTER_TREE, ENTER_WORLD, EXIT_TREE, EXIT_WORLD } from '../main/node-notifications.ts';
import { compare_tree_order, STATE } from '../main/node-state.ts';
import type { Environment } from '../resources/environment/environment.ts';
import type { World3D } from '../resources/world-3d.ts';

const MEMBERS = {
  /** What it gives its world. Of several in one world, the first in the tree counts. */
  environment: property.object<Environment>('Environment'),
  /** Exposure and depth of field. */
  camera_attributes: property.object<Resource>('Resource').unsupported('use Environment.tonemap_exposure.'),
};

const by_world = new WeakMap<World3D, Set<WorldEnvironment>>();

function choose_environment(world: World3D): void {
  const offering = [...(by_world.get(world) ?? [])].filter((node) => node.environment);
  world.environment = offering.sort((a, b) => compare_tree_order(a[STATE], b[STATE]))[0]?.environment ?? null;
}

export interface WorldEnvironment extends Members<typeof MEMBERS> {}

/** Gives its world a background, ambient light, fog and tone mapping. */
export class WorldEnvironment extends Node {
  static {
    bind_class(WorldEnvironment, 'WorldEnvironment', MEMBERS);
  }

  #world: World3D | null = null;

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'environment' && this.#world) choose_environment(this.#world);
  }

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE || what === ENTER_WORLD) this.#move_to(this.get_viewport().find_world_3d());
    else if (what === EXIT_TREE || what === EXIT_WORLD) this.#move_to(null);
  }

  #move_to(world: World3D | null): void {
    const old = this.#world;
    this.#world = world;
    if (old) by_world.get(old)?.delete(this);
    if (world) by_world.set(world, (by_world.get(world) ?? new Set()).add(this));
    for (const touched of [old, world]) if (touched && this.environment) choose_environment(touched);
  }
}
