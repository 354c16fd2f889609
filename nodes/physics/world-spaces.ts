import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';

import { setting } from '../../engine/main/settings-store.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import { is_physics_loaded, on_physics_release } from '../../engine/physics/jolt-module.ts';
import { PhysicsSpace } from '../../engine/physics/physics-space.ts';
import type { Node3D } from '../3d/node-3d.ts';
import { flush_transform_notifications } from '../3d/transform-queues.ts';
import type { SceneTree } from '../main/scene-tree.ts';
import type { World3D } from '../resources/world-3d.ts';

const spaces = new Map<World3D, PhysicsSpace>();
let reporting: PhysicsSpace | null = null;

/** Says that physics was not asked for. */
export function report_missing_physics(user: GodotObject): void {
  push_error(`Physics is not loaded, so ${user[DESCRIBE]()} does nothing. Pass { physics: true } to start().`);
}

/** The simulation of a world, if anything has ever been in it. */
export function existing_space(world: World3D | null): PhysicsSpace | null {
  return (world && spaces.get(world)) ?? null;
}

/** The simulation of the world that `node` is in. Null, after an error, when physics is not loaded. */
export function space_for(node: Node3D): PhysicsSpace | null {
  const world = node.get_world_3d();
  if (!is_physics_loaded()) report_missing_physics(node);
  else if (world) return spaces.get(world) ?? open_space(world);
  return null;
}

function open_space(world: World3D): PhysicsSpace {
  if (spaces.size === 0) on_physics_release(close_spaces);
  // Nothing tells when a world is dropped, so an empty one gives its memory to the next.
  for (const [other, space] of spaces) {
    if (!space.is_empty || space === reporting) continue;
    space.destroy();
    spaces.delete(other);
  }
  const space = new PhysicsSpace();
  const direction = setting('physics/3d/default_gravity_vector', Vector3.DOWN);
  space.environment.gravity = direction.mul(setting('physics/3d/default_gravity', 9.8));
  space.environment.linear_damp = setting('physics/3d/default_linear_damp', 0.1);
  space.environment.angular_damp = setting('physics/3d/default_angular_damp', 0.1);
  spaces.set(world, space);

  return space;
}

function is_paused(): boolean {
  return (engine_state.main_loop as SceneTree | null)?.paused ?? true;
}

function report_space(space: PhysicsSpace): void {
  reporting = space;
  space.report();
  reporting = null;
}

function step_space(space: PhysicsSpace): void {
  if (engine_state.physics_delta > 0) space.step(engine_state.physics_delta);
}

/** Starts a tick: hands the last step's results to the nodes. */
export function report_spaces(): void {
  // A move made between frames must reach its body before the body's old place is copied to the node.
  flush_transform_notifications();
  if (!is_paused()) spaces.forEach(report_space);
}

/** Ends a tick. */
export function step_spaces(): void {
  if (!is_paused()) spaces.forEach(step_space);
}

function close_spaces(): void {
  for (const space of spaces.values()) space.destroy();
  spaces.clear();
}
