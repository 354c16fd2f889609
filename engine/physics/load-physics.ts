import type Jolt from 'jolt-physics/wasm';
import { release_physics, use_jolt } from './jolt-module.ts';

/** One instance serves every start: compiling it takes far longer than emptying it. */
let instance: typeof Jolt | null = null;

/** Loads the physics engine. Resolves to the function that releases everything it holds, for `quit` to call. */
export async function load_physics(): Promise<() => void> {
  try {
    instance ??= await (await import('jolt-physics/wasm')).default();
  } catch (cause) {
    const remedy = 'Check that jolt-physics.wasm.wasm is served beside the scripts of the game.';
    throw new Error(`The physics engine did not load (${cause}). ${remedy}`, { cause });
  }
  use_jolt(instance);
  return release_physics;
}
