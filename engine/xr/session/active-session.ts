import { push_error } from '../../log.ts';
import type { ActionSettings } from '../actions/action-settings.ts';
import { InputSources } from '../input/input-sources.ts';
import type { FrameTime } from '../motion.ts';
import { TRACKER_HEAD } from '../trackers/tracker-types.ts';
import { MOTION, XRPose } from '../trackers/xr-pose.ts';
import { TRACKER_STATE, XRPositionalTracker } from '../trackers/xr-positional-tracker.ts';
import { reason_of, XRError } from '../xr-error.ts';
import { xr_server } from '../xr-server.ts';
import type { FeatureList } from './feature-list.ts';
import { PlayArea } from './play-area.ts';
import { type SessionHost, type SessionNotice, STATE } from './session-feature.ts';

const INPUT_EVENTS = ['selectstart', 'select', 'selectend', 'squeezestart', 'squeeze', 'squeezeend'] as const;
const STATE_OF_VISIBILITY = { visible: STATE.focused, 'visible-blurred': STATE.visible, hidden: STATE.synchronized };

/** What a session needs from the runtime that made it. */
export interface SessionOwner {
  readonly features: FeatureList;
  readonly actions: ActionSettings;
  /** Called once, when the session is over and before its features hear of it. */
  forget(active: ActiveSession): void;
}

/** One WebXR session, from the moment that it is granted until it ends. */
export class ActiveSession {
  readonly session: XRSession;
  readonly mode: XRSessionMode;
  readonly time: FrameTime = { now: 0 };
  readonly inputs: InputSources;
  readonly play_area = new PlayArea();
  readonly head = new XRPositionalTracker();
  /** The space that every pose is in. It is there before any feature sees the session. */
  space!: XRReferenceSpace;
  space_type: XRReferenceSpaceType = 'viewer';
  /** The frame, for as long as it may be used: through the game's callbacks and the drawing. */
  frame: XRFrame | null = null;
  /** The latest head and eyes; null while the head is not tracked. */
  viewer: XRViewerPose | null = null;
  state = STATE.idle;
  /** No call to the session works any more. */
  ended = false;
  readonly #owner: SessionOwner;
  readonly #host: SessionHost;
  #is_busy = false;
  #is_closed = false;
  #failure: unknown = null;
  /** A reset is announced in the next frame, so that a handler that recentres sees the head in the new space. */
  #is_reset_due = false;

  constructor(session: XRSession, mode: XRSessionMode, owner: SessionOwner, host: SessionHost) {
    this.session = session;
    this.mode = mode;
    this.#owner = owner;
    this.#host = host;
    this.inputs = new InputSources(owner.actions, this.time);
    this.head.name = 'head';
    this.head.type = TRACKER_HEAD;
    session.addEventListener('end', () => this.#mark_ended());
  }

  /** The head's transform in `space`, as three rows. */
  get head_rows(): Float64Array {
    return this.head[TRACKER_STATE].pose('default')[MOTION].rows;
  }

  /** Gets the session its space and its layer, and starts its frames. On failure it is ended. */
  async begin(spaces: readonly XRReferenceSpaceType[]): Promise<void> {
    try {
      await this.#choose_space(spaces);
      await this.play_area.open(this.session);
      if (!this.ended) await this.#host.open(this);
      if (this.ended) throw this.#failure ?? new XRError('XR_ERROR_SESSION_LOST', 'It ended before it had begun.');
    } catch (error) {
      this.end();
      throw error;
    }
    this.#listen();
    this.session.requestAnimationFrame(this.#on_frame);
    this.#guarded(() => {
      xr_server.add_tracker(this.head);
      this.#set_state(STATE.ready);
      this.#owner.features.each('started', this);
    });
  }

  /** Ends the session. Called from a frame or a signal of the session, it finishes when that does. */
  end(): void {
    if (this.ended) return;
    this.ended = true;
    // This rejects only if the browser has just ended the session itself.
    this.session.end().catch(() => {});
    this.#mark_ended();
  }

  /** Ends a session that cannot go on, and says why. */
  fail(error: unknown): void {
    if (this.ended) return;
    this.#failure = error;
    if (this.state !== STATE.idle) push_error(`The XR session cannot go on: ${reason_of(error)}`);
    this.end();
  }

  async #choose_space(spaces: readonly XRReferenceSpaceType[]): Promise<void> {
    for (const type of spaces) {
      const space = await this.session.requestReferenceSpace(type).catch(() => null);
      if (!space) continue;
      this.space = space;
      this.space_type = type;
      return;
    }
    if (this.ended) return;
    const message = `The device grants none of the reference spaces "${spaces.join(', ')}". List each as a feature too.`;
    throw new XRError('XR_ERROR_REFERENCE_SPACE_UNSUPPORTED', message);
  }

  #listen(): void {
    const on = <E extends Event>(target: EventTarget, type: string, handler: (event: E) => void): void =>
      target.addEventListener(type, (event) => this.ended || this.#guarded(() => handler(event as E)));
    on(this.session, 'inputsourceschange', () => this.#read_sources());
    on(this.session, 'frameratechange', () => this.#notice('frame_rate'));
    on(this.session, 'visibilitychange', () => {
      this.#follow_visibility();
      this.#notice('visibility');
    });
    on(this.space, 'reset', () => {
      this.head[TRACKER_STATE].interrupt();
      this.inputs.interrupt();
      this.play_area.invalidate();
      this.#is_reset_due = true;
    });
    for (const type of INPUT_EVENTS) on(this.session, type, (event: XRInputSourceEvent) => this.#on_input(event));
  }

  #on_input({ type, inputSource, frame }: XRInputSourceEvent): void {
    const slot = this.inputs.slot_of(inputSource);
    if (!slot) return;
    if (!inputSource.gamepad && (type === 'selectstart' || type === 'selectend')) {
      // A tap on a screen can start and end between two frames.
      slot.selecting = type === 'selectstart';
      slot.update_poses(frame, this.space);
      slot.update_controls();
    }
    this.#owner.features.each('input_event', type, slot.id);
  }

  readonly #on_frame = (time: number, frame: XRFrame): void => {
    if (this.ended) return;
    this.session.requestAnimationFrame(this.#on_frame);
    this.time.now = time / 1000;
    this.frame = frame;
    this.#is_busy = true;
    try {
      this.#track(frame);
      if (!this.ended) this.#owner.features.frame(this, frame);
      if (!this.ended) this.#host.run_frame(this, time);
    } finally {
      this.frame = null;
      this.#is_busy = false;
      if (this.ended) this.#close();
    }
  };

  #track(frame: XRFrame): void {
    const { space } = this;
    const head = this.head[TRACKER_STATE];
    const viewer = frame.getViewerPose(space) ?? null;
    this.viewer = viewer;
    if (viewer) {
      const pose = head.pose('default');
      pose[MOTION].follow_pose(viewer, this.time);
      head.moved(
        pose,
        viewer.emulatedPosition ? XRPose.XR_TRACKING_CONFIDENCE_LOW : XRPose.XR_TRACKING_CONFIDENCE_HIGH,
      );
    } else head.lose('default');
    const is_first = this.state === STATE.ready;
    if (is_first) this.#read_sources();
    if (this.session.visibilityState === 'visible') this.inputs.update(frame, space);
    if (is_first) this.#follow_visibility();
    if (!this.ended && this.play_area.update(frame, space)) this.#notice('play_area');
    if (this.#is_reset_due) this.#notice('reset');
    this.#is_reset_due = false;
  }

  #read_sources(): void {
    this.inputs.reconcile([...this.session.inputSources]);
    this.#notice('input_sources');
  }

  #follow_visibility(): void {
    this.#step_to(STATE_OF_VISIBILITY[this.session.visibilityState]);
  }

  /** OpenXR never skips a state. Buttons come up before the game hears that focus is lost, while it still runs. */
  #step_to(target: number): void {
    if (this.state === STATE.focused && target < STATE.focused) this.inputs.release();
    while (this.state !== target) this.#set_state(this.state + Math.sign(target - this.state));
  }

  #set_state(state: number): void {
    const previous = this.state;
    this.state = state;
    this.#owner.features.each('state_changed', this, previous);
  }

  #notice(what: SessionNotice): void {
    this.#owner.features.each('notice', this, what);
  }

  /** Runs code that calls the game. If the game ends the session meanwhile, the session closes afterwards. */
  #guarded(work: () => void): void {
    const was_busy = this.#is_busy;
    this.#is_busy = true;
    try {
      work();
    } finally {
      this.#is_busy = was_busy;
      if (this.ended) this.#mark_ended();
    }
  }

  #mark_ended(): void {
    this.ended = true;
    if (!this.#is_busy) this.#close();
  }

  #close(): void {
    if (this.#is_closed) return;
    this.#is_closed = true;
    const had_begun = this.state !== STATE.idle;
    if (had_begun) {
      this.#step_to(STATE.synchronized);
      this.inputs.reconcile([]);
      this.head[TRACKER_STATE].lose('default');
      xr_server.remove_tracker(this.head);
    }
    this.#host.close();
    this.#owner.forget(this);
    if (!had_begun) return;
    if (this.#failure) this.#set_state(STATE.loss_pending);
    this.#set_state(STATE.stopping);
    this.#owner.features.each('ended', this);
  }
}
