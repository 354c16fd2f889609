import { Resource } from '../../engine/io/resource.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, type Property, property } from '../../engine/object/members.ts';
import { ENVIRONMENT_DATA, RenderScene } from '../../renderer/index.ts';
import type { PhysicsDirectSpaceState3D } from '../physics/queries/physics-direct-space-state-3d.ts';
import type { Environment } from './environment/environment.ts';

/** `world[RENDER_SCENE]`: what the world draws. */
export const RENDER_SCENE: unique symbol = Symbol('render_scene');

/** Physics plugs in here when it is loaded. */
export const world_physics: { space_state: ((world: World3D) => PhysicsDirectSpaceState3D) | null } = {
  space_state: null,
};

const MEMBERS = {
  /** Its background, ambient light, fog and tone mapping. A `WorldEnvironment` sets this. */
  environment: property.object<Environment>('Environment'),
  /** What is used while `environment` is null. */
  fallback_environment: property.object<Environment>('Environment'),
  /** Answers questions about the bodies and areas in the world. Needs `start({ physics: true })`. */
  direct_space_state: (property.object('PhysicsDirectSpaceState3D') as Property<PhysicsDirectSpaceState3D>).read_only(),
};

export interface World3D extends Members<typeof MEMBERS> {}

/** What the 3D nodes of one or more viewports share: everything that is drawn, and the physics space. */
export class World3D extends Resource {
  static {
    bind_class(World3D, 'World3D', MEMBERS);
  }

  readonly [RENDER_SCENE]: RenderScene = new RenderScene();

  get direct_space_state(): PhysicsDirectSpaceState3D {
    if (!world_physics.space_state)
      throw new Error('direct_space_state needs physics. Pass { physics: true } to start().');
    return world_physics.space_state(this);
  }

  override [PROPERTY_CHANGED](name: string): void {
    this[RENDER_SCENE].environment = (this.environment ?? this.fallback_environment)?.[ENVIRONMENT_DATA] ?? null;
    super[PROPERTY_CHANGED](name);
  }
}
