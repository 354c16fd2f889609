import type { ActiveSession } from './active-session.ts';
import type { SessionRequest } from './session-request.ts';

/** OpenXR's session states, with the numbers of `OpenXRInterface`'s `SESSION_STATE_*` constants. */
export const STATE = { idle: 1, ready: 2, synchronized: 3, visible: 4, focused: 5, stopping: 6, loss_pending: 7 };

/** Changes in a session that are not changes of state. */
export type SessionNotice = 'visibility' | 'reset' | 'frame_rate' | 'play_area' | 'input_sources';

/**
 * Something built on the session, given to `xr_runtime.add_feature`. An exception in one of these methods is reported
 * once and stops nothing else.
 */
export interface SessionFeature {
  /** Before a session is asked for: add WebXR features, or change the mode. */
  configure?(request: SessionRequest): void;
  /** The session has its reference space and its layer, or it had them when the feature was added. */
  started?(active: ActiveSession): void;
  /** In each XR frame, after the trackers have moved and before the game runs. */
  frame?(active: ActiveSession, frame: XRFrame): void;
  /** `active.state` has taken one step from `previous`. */
  state_changed?(active: ActiveSession, previous: number): void;
  notice?(active: ActiveSession, what: SessionNotice): void;
  /** A `select` or `squeeze` event, or the start or end of one, from the source with that id. */
  input_event?(type: string, source_id: number): void;
  /** The session is over, for whatever reason. Settle what waits for a frame: none will come. */
  ended?(active: ActiveSession): void;
}

/** What the layers above give a session: somewhere to draw, and the game's frame. */
export interface SessionHost {
  /** Gives the session its layer and takes over the game's clock. */
  open(active: ActiveSession): Promise<void>;
  /** Runs and draws one frame of the game. `time` is in milliseconds. */
  run_frame(active: ActiveSession, time: number): void;
  /** Returns the game to the page. Also called after `open` has failed. */
  close(): void;
  /** The size of one view, in pixels; zeros before the first frame. */
  view_size(): readonly [width: number, height: number];
  /** Whether the session's layer has fixed foveation. */
  can_foveate(): boolean;
}
