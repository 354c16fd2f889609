import { input_hub } from '../../engine/input/input-hub.ts';
import { add_frame_hook, type FrameHook, type FrameStage, remove_frame_hook } from '../../engine/main/frame-hooks.ts';
import { setting } from '../../engine/main/settings-store.ts';
import { load_physics } from '../../engine/physics/load-physics.ts';
import { input_stages } from '../main/input-dispatch.ts';
import type { SceneTree } from '../main/scene-tree.ts';
import { mesh_collision } from '../resources/meshes/mesh-collision.ts';
import { world_physics } from '../resources/world-3d.ts';
import { DebugView } from './debug-view.ts';
import { add_static_body } from './mesh-body.ts';
import { ObjectPicker } from './object-picker.ts';
import { space_state_of } from './queries/physics-direct-space-state-3d.ts';
import { hull_shape, trimesh_shape } from './shapes/mesh-shapes.ts';
import { report_spaces, step_spaces } from './world-spaces.ts';

/** What `start({ physics: true })` loads. Resolves to the function that releases it all. */
export async function start_physics(tree: SceneTree): Promise<() => void> {
  const release = await load_physics();
  const view = new DebugView();
  const picker = new ObjectPicker();
  const hooks: [FrameStage, FrameHook][] = [
    ['start', () => input_hub.wake?.()],
    ['physics_start', report_spaces],
    ['physics_start', picker.tick],
    ['physics_step', step_spaces],
    ['before_draw', () => view.update(tree.debug_collisions_hint ? tree.root : null)],
  ];
  for (const [stage, hook] of hooks) add_frame_hook(stage, hook);
  tree.root.physics_object_picking = setting('physics/common/enable_object_picking', true);
  input_stages.picking = picker.take;
  world_physics.space_state = space_state_of;
  mesh_collision.makers = { trimesh_shape, hull_shape, add_static_body };
  return () => {
    for (const [stage, hook] of hooks) remove_frame_hook(stage, hook);
    input_stages.picking = world_physics.space_state = mesh_collision.makers = null;
    view.update(null);
    release();
  };
}
