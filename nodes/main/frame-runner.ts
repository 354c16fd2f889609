import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { run_frame_hooks } from '../../engine/main/frame-hooks.ts';
import { TickCounter } from '../../engine/main/tick-counter.ts';
import type { float } from '../../engine/numbers.ts';
import { emit } from '../../engine/object/connections.ts';
import { flush_deferred_calls } from '../../engine/object/message-queue.ts';
import { flush_transform_notifications, interpolation, sync_drawn_transforms } from '../3d/transform-queues.ts';
import { flush_delete_queue } from './delete-queue.ts';
import type { Display } from './display.ts';
import { GroupCalls } from './group-calls.ts';
import { SceneChanger } from './scene-changer.ts';
import { TimerList } from './scene-tree-timer.ts';
import type { TreeState } from './tree-state.ts';

/** Runs the stages of a frame in Godot's order, and decides when a tree that was asked to quit may end. */
export class FrameRunner {
  readonly timers = new TimerList();
  readonly group_calls: GroupCalls;
  readonly scenes: SceneChanger;
  /** Set by `start`: draws a frame, where there is a canvas. */
  draw: ((delta: float) => void) | null = null;
  /** Set by `start`, where there is a canvas. */
  display: Display | null = null;
  /** Set by `start`: releases everything. */
  end: (() => void) | null = null;
  /** True while a frame runs, or while `start` puts the scene in. */
  busy = false;
  quitting = false;
  readonly #tree: TreeState;
  readonly #ticks = new TickCounter();
  #second: float = 0;
  #frames_this_second = 0;

  constructor(tree: TreeState) {
    this.#tree = tree;
    this.group_calls = new GroupCalls(tree);
    this.scenes = new SceneChanger(tree);
  }

  /** Runs one frame. In `real_time`, a frame too long to catch up with counts as shorter, so the whole game slows. */
  run(elapsed: float, real_time: boolean): void {
    if (!this.end) return;
    if (this.busy) {
      push_error('Cannot call step from inside a frame. Call it from the code that called start.');
      return;
    }
    this.busy = true;
    try {
      const longest = engine_state.max_physics_steps_per_frame / engine_state.physics_ticks_per_second;
      this.#frame(real_time ? Math.min(elapsed, longest) : elapsed, real_time);
      this.#count_frame(elapsed);
    } finally {
      this.busy = engine_state.in_physics_frame = false;
    }
    if (this.quitting) this.quit();
  }

  /** Ends the tree now, or once the running frame is over. */
  quit(): void {
    this.quitting = true;
    const { end } = this;
    if (this.busy || !end) return;
    this.end = this.draw = this.display = interpolation.active = null;
    end();
  }

  #frame(unscaled: float, real_time: boolean): void {
    const delta = unscaled * engine_state.time_scale;
    engine_state.unscaled_process_delta = unscaled;
    engine_state.process_delta = delta;
    engine_state.unscaled_physics_delta = 1 / engine_state.physics_ticks_per_second;
    engine_state.physics_delta = engine_state.unscaled_physics_delta * engine_state.time_scale;
    run_frame_hooks('frame_start', delta);
    for (let ticks = this.#ticks.advance(unscaled, real_time), i = 0; i < ticks && (i === 0 || !this.quitting); i++) {
      this.#tick(engine_state.physics_delta);
    }
    this.#process(delta);
    sync_drawn_transforms();
    interpolation.active?.show();
    run_frame_hooks('before_draw', delta);
    if (this.draw) {
      this.draw(delta);
      engine_state.frames_drawn++;
    }
    interpolation.active?.restore();
    run_frame_hooks('frame_end', delta);
    engine_state.process_frames++;
  }

  #tick(delta: float): void {
    const tree = this.#tree;
    engine_state.in_physics_frame = true;
    engine_state.physics_frames++;
    run_frame_hooks('physics_start', delta);
    flush_transform_notifications();
    emit(tree.scene_tree, 'physics_frame');
    tree.physics_processing.run(tree, delta);
    this.group_calls.flush_unique();
    flush_deferred_calls();
    this.timers.advance(true, tree.scene_tree);
    run_frame_hooks('physics_tweens', delta);
    flush_transform_notifications();
    flush_delete_queue();
    flush_deferred_calls();
    run_frame_hooks('physics_step', delta);
    flush_deferred_calls();
    engine_state.in_physics_frame = false;
  }

  #process(delta: float): void {
    const tree = this.#tree;
    run_frame_hooks('process_start', delta);
    emit(tree.scene_tree, 'process_frame');
    flush_deferred_calls();
    flush_transform_notifications();
    tree.processing.run(tree, delta);
    this.group_calls.flush_unique();
    flush_deferred_calls();
    flush_transform_notifications();
    this.scenes.flush();
    this.timers.advance(false, tree.scene_tree);
    run_frame_hooks('process_tweens', delta);
    flush_transform_notifications();
    flush_delete_queue();
    flush_deferred_calls();
    flush_transform_notifications();
  }

  #count_frame(elapsed: float): void {
    this.#frames_this_second++;
    this.#second += elapsed;
    if (this.#second < 1) return;
    engine_state.frames_per_second = Math.round(this.#frames_this_second / this.#second);
    this.#second = this.#frames_this_second = 0;
  }
}
