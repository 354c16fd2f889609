import type Jolt from 'jolt-physics/wasm';

/** The Jolt module. It is unset until `load_physics` has finished, and again after `release_physics`. */
export let jolt: typeof Jolt;

const releases: (() => void)[] = [];

/** Whether the physics engine is there to be used. */
export function is_physics_loaded(): boolean {
  return jolt !== undefined;
}

/** Makes a loaded module the one in use. */
export function use_jolt(module: typeof Jolt): void {
  jolt = module;
}

/** Has `release` called, once, when the engine quits. Later callbacks run first. */
export function on_physics_release(release: () => void): void {
  releases.push(release);
}

/** Destroys every space and shape. Physics nodes need `load_physics` again afterwards. */
export function release_physics(): void {
  while (releases.length > 0) releases.pop()?.();
  jolt = undefined as never;
}
