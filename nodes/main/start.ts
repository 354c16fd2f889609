import { input_hub } from '../../engine/input/input-hub.ts';
import { forget_warnings } from '../../engine/log.ts';
import { engine_state, reset_engine_state } from '../../engine/main/engine-state.ts';
import { frame_clock } from '../../engine/main/frame-clock.ts';
import { run_frame_hooks } from '../../engine/main/frame-hooks.ts';
import { setting } from '../../engine/main/settings-store.ts';
import { disconnect_listeners } from '../../engine/object/connections.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import { clear_deferred_calls } from '../../engine/object/message-queue.ts';
import { flush_transform_notifications, sync_drawn_transforms } from '../3d/transform-queues.ts';
import type { PackedScene } from '../resources/packed-scene.ts';
import { World3D } from '../resources/world-3d.ts';
import { flush_delete_queue } from './delete-queue.ts';
import { Display } from './display.ts';
import type { Node } from './node.ts';
import { state_of } from './node-children.ts';
import { enter_branch, exit_branch, finish_exit } from './node-lifecycle.ts';
import { STATE } from './node-state.ts';
import { follow_page } from './page-events.ts';
import { FRAME_RUNNER, SceneTree } from './scene-tree.ts';
import { TREE_STATE } from './tree-state.ts';
import { RESIZE, VIEWPORT_DATA } from './viewport.ts';

/** What `start` takes. */
export interface StartOptions {
  /** Where to draw. Without one, the game runs headless. */
  canvas?: HTMLCanvasElement | null;
  /** The current scene: a node with no parent, or a scene to instantiate. */
  scene?: Node | PackedScene | null;
  /** Loads the physics engine first. Physics nodes need it. */
  physics?: boolean;
  /** Starts no loop: each `tree.step(delta)` runs one frame. */
  manual?: boolean;
}

/** Adds the nodes that come before the current scene, such as autoloads, and returns that scene. */
export type Populate = (tree: SceneTree) => Node | null;

/**
 * Starts the engine, and resolves once the scene is ready and can be drawn. One tree runs at a time.
 *
 * ```ts
 * const tree = await start({ canvas, scene: new Spinner() });
 * ```
 */
export function start(options: StartOptions = {}): Promise<SceneTree> {
  return launch(options);
}

/** `start` for the engine's own launchers. */
export async function launch(options: StartOptions, populate?: Populate): Promise<SceneTree> {
  check_options(options);
  const { canvas = null, physics = false, manual = false } = options;
  const tree = new SceneTree();
  const runner = tree[FRAME_RUNNER];
  const releases: (() => void)[] = [];
  engine_state.main_loop = tree;
  engine_state.canvas = canvas;
  runner.end = () => shut_down(tree, releases);
  runner.busy = true;
  try {
    apply_settings(tree);
    if (physics) releases.push(await (await import('../physics/start-physics.ts')).start_physics(tree));
    const on_resize = (width: number, height: number): void => tree.root[RESIZE](width, height);
    const display = canvas && (await Display.open(canvas, tree.root[VIEWPORT_DATA], { manual, on_resize }));
    if (display) {
      releases.push(() => display.close(), follow_page(tree, canvas));
      runner.display = display;
      runner.draw = (delta) => display.draw(delta);
    }
    input_hub.dispatch = (event) => tree.root.push_input(event);
    let input_loaded: Promise<void> | undefined;
    input_hub.wake = () => {
      if (canvas) input_loaded ??= import('../../engine/input/late-input.ts').then((input) => input.start_input());
    };
    run_frame_hooks('start', 0);
    if (is_packed(options.scene)) runner.scenes.packed = options.scene;
    const scene = populate?.(tree) ?? (is_packed(options.scene) ? options.scene.instantiate() : options.scene);
    if (scene) {
      tree.root.add_child(scene);
      tree.current_scene = scene;
    }
    enter_branch(tree.root[STATE], tree[TREE_STATE]);
    flush_transform_notifications();
    sync_drawn_transforms();
    await display?.prepare();
    await input_loaded;
  } catch (error) {
    runner.busy = false;
    runner.quit();
    throw error;
  }
  runner.busy = false;
  // As in Godot, a game that quits in `_ready` still gets its first frame.
  if (runner.quitting) runner.run(1 / 60, false);
  else if (!manual) frame_clock.start((delta) => runner.run(delta, true));
  return tree;
}

function is_packed(scene: StartOptions['scene']): scene is PackedScene {
  return scene?.is_class?.('PackedScene') ?? false;
}

function check_options({ canvas, scene, ...rest }: StartOptions): void {
  if (engine_state.main_loop) throw new Error('Cannot start: a tree is running. Call its quit() first.');
  const unknown = Object.keys(rest).find((key) => key !== 'physics' && key !== 'manual');
  if (unknown) throw new TypeError(`start has no option "${unknown}". It takes canvas, scene, physics and manual.`);
  if (canvas && typeof canvas.getContext !== 'function') {
    throw new TypeError(`start needs a <canvas> element as its canvas, not ${canvas}.`);
  }
  if (scene && !is_packed(scene) && state_of(scene, 'start').parent) {
    throw new Error(`Cannot start with the scene "${scene.name}": remove it from its parent first.`);
  }
}

function apply_settings(tree: SceneTree): void {
  for (const name of ['physics_ticks_per_second', 'max_physics_steps_per_frame', 'physics_jitter_fix'] as const) {
    engine_state[name] = setting(`physics/common/${name}`, engine_state[name]);
  }
  engine_state.max_fps = setting('application/run/max_fps', engine_state.max_fps);
  engine_state.unscaled_physics_delta = 1 / engine_state.physics_ticks_per_second;
  engine_state.physics_delta = engine_state.unscaled_physics_delta * engine_state.time_scale;
  tree.physics_interpolation = setting('physics/common/physics_interpolation', false);
  const { root } = tree;
  root.name = 'root';
  root.world_3d = new World3D();
  root.msaa_3d = setting('rendering/anti_aliasing/quality/msaa_3d', 0);
  root.transparent_bg = setting('rendering/viewport/transparent_background', false);
  root[RESIZE](
    setting('display/window/size/viewport_width', 1152),
    setting('display/window/size/viewport_height', 648),
  );
}

function shut_down(tree: SceneTree, releases: readonly (() => void)[]): void {
  const { root } = tree;
  frame_clock.stop();
  input_hub.dispatch = input_hub.wake = null;
  flush_delete_queue();
  tree[FRAME_RUNNER].scenes.flush(false);
  exit_branch(root[STATE]);
  finish_exit(root[STATE]);
  if (root[ALIVE]) root.free();
  flush_delete_queue();
  tree[FRAME_RUNNER].timers.clear();
  run_frame_hooks('quit', 0);
  for (const release of releases.toReversed()) release();
  flush_transform_notifications();
  sync_drawn_transforms();
  clear_deferred_calls();
  disconnect_listeners(tree);
  reset_engine_state();
  forget_warnings();
}
