import { load_physics } from '../../engine/physics/load-physics.ts';
import { world_physics } from '../resources/world-3d.ts';
import { space_state_of } from './queries/physics-direct-space-state-3d.ts';

/** What `start({ physics: true })` loads. Resolves to the function that releases it all. */
export async function start_physics(): Promise<() => void> {
  const release = await load_physics();
  world_physics.space_state = space_state_of;
  return () => {
    world_physics.space_state = null;
    release();
  };
}
