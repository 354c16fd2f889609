import type { float, int } from '../numbers.ts';
import type { MainLoop } from './main-loop.ts';

/** What `Engine` shows, apart from it so that a game that never names `Engine` does not carry it. */
class EngineState {
  main_loop: MainLoop | null = null;
  /** The canvas given to `start`; null when headless. */
  canvas: HTMLCanvasElement | null = null;
  physics_ticks_per_second: int = 60;
  max_physics_steps_per_frame: int = 8;
  physics_jitter_fix: float = 0.5;
  max_fps: int = 0;
  time_scale: float = 1;
  /** Seconds that this frame, and a physics tick, stand for. */
  process_delta: float = 0;
  physics_delta: float = 1 / 60;
  /** The same without `time_scale`. */
  unscaled_process_delta: float = 0;
  unscaled_physics_delta: float = 1 / 60;
  process_frames: int = 0;
  physics_frames: int = 0;
  frames_drawn: int = 0;
  frames_per_second: float = 1;
  in_physics_frame = false;
  /** How far the frame is from the last tick to the next, from 0 to 1. */
  interpolation_fraction: float = 0;
}

export const engine_state: EngineState = /* @__PURE__ */ new EngineState();

/** Puts everything back for the next `start`. */
export function reset_engine_state(): void {
  Object.assign(engine_state, new EngineState());
}
