import { push_error } from '../log.ts';
import { setting } from '../main/settings-store.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { emit } from '../object/connections.ts';
import { type Members, property, signal } from '../object/members.ts';
import type { OpenXRActionMap } from './actions/openxr-action-map.ts';
import { BrowserInterface } from './browser-interface.ts';
import { type SessionFeature, STATE } from './session/session-feature.ts';
import { has_device, make_request, type SessionRequest } from './session/session-request.ts';
import { xr_runtime } from './session/xr-runtime.ts';
import { XRInterface } from './xr-interface.ts';

/** The `SessionFeature` through which an interface hears of the session. */
export const LISTENER: unique symbol = Symbol('listener');

/** The signal for each `SESSION_STATE_*`. */
const STATE_SIGNALS: Record<number, string> = {
  [STATE.ready]: 'session_begun',
  [STATE.synchronized]: 'session_synchronized',
  [STATE.visible]: 'session_visible',
  [STATE.focused]: 'session_focussed',
  [STATE.stopping]: 'session_stopping',
  [STATE.loss_pending]: 'session_loss_pending',
};

const MEMBERS = {
  /** The display's frames a second. */
  display_refresh_rate: property.float(0).named(null, null),
  /** Scales the size of the views, from the next session on. */
  render_target_size_multiplier: property.float(1),
  /** How much detail the edges of the views give up, from 0 (none) to 3, where the device has fixed foveation. */
  foveation_level: property.int(0),
  /** Lets the runtime lower the foveation while the GPU has time to spare. */
  foveation_dynamic: property.bool(false).unsupported('browsers have only fixed foveation.'),
  /** The part of the view that `Viewport.VRS_XR` keeps sharp. */
  vrs_min_radius: property.float(20).unsupported('browsers choose the shape of the foveation themselves.'),
  /** The foveation that `Viewport.VRS_XR` asks for while `foveation_level` is 0; 1 is the most. */
  vrs_strength: property.float(1),
  /** The game's own actions, or null for Godot's default ones. Set it again after editing it. */
  action_map: property.object<OpenXRActionMap>('OpenXRActionMap'),
  /** Emitted when a session has started. The refresh rates are known from now on. */
  session_begun: signal(),
  /** Emitted when the session runs but is not seen: on the way to `session_visible`, and back from it. */
  session_synchronized: signal(),
  /** Emitted when the game is seen but gets no input: on the way to focus, and when focus is lost. */
  session_visible: signal(),
  /** Emitted when the game gets the player's input. */
  session_focussed: signal(),
  /** Emitted when the session is over. Another may follow. */
  session_stopping: signal(),
  /** Emitted before `session_stopping` when a fault ends the session. */
  session_loss_pending: signal(),
  /** OpenXR's request to quit the program. A browser never makes it. */
  instance_exiting: signal(),
  /** Emitted when the player has recentred the view. */
  pose_recentered: signal(),
  /** Emitted when the display runs at a new rate. */
  refresh_rate_changed: signal<[refresh_rate: float]>('refresh_rate: float'),
};

export interface OpenXRInterface extends Members<typeof MEMBERS> {}

/**
 * Godot's OpenXR interface, on WebXR. It is initialised whenever the game has a canvas. A browser starts a session
 * only after a click, so the page offers an Enter VR button once a viewport has `use_xr`.
 */
export class OpenXRInterface extends BrowserInterface {
  static {
    bind_class(OpenXRInterface, 'OpenXRInterface', MEMBERS);
  }

  /** The interface is not initialised. */
  static readonly SESSION_STATE_UNKNOWN: int = 0;
  /** There is no session. */
  static readonly SESSION_STATE_IDLE: int = STATE.idle;
  /** The session has begun, and has had no frame. */
  static readonly SESSION_STATE_READY: int = STATE.ready;
  /** The session runs, and is not seen. */
  static readonly SESSION_STATE_SYNCHRONIZED: int = STATE.synchronized;
  /** The game is seen, and gets no input. */
  static readonly SESSION_STATE_VISIBLE: int = STATE.visible;
  /** The game is seen, and gets input. */
  static readonly SESSION_STATE_FOCUSED: int = STATE.focused;
  /** The session is ending. */
  static readonly SESSION_STATE_STOPPING: int = STATE.stopping;
  /** A fault is ending the session. */
  static readonly SESSION_STATE_LOSS_PENDING: int = STATE.loss_pending;
  /** The runtime wants the program to quit. A browser never does. */
  static readonly SESSION_STATE_EXITING: int = 8;

  #is_enabled = true;
  #state: int = STATE.idle;
  // Until they are set, the project settings decide.
  #play_area_mode: int | null = null;
  #blend_mode: int | null = null;
  #has_ar_device = false;

  readonly [LISTENER]: SessionFeature = {
    state_changed: ({ state }) => {
      this.#state = state;
      emit(this, STATE_SIGNALS[state]);
    },
    ended: () => {
      this.#state = STATE.idle;
    },
    notice: (_, what) => {
      if (what === 'reset') emit(this, 'pose_recentered');
      if (what === 'frame_rate') emit(this, 'refresh_rate_changed', this.display_refresh_rate);
      if (what === 'play_area') emit(this, 'play_area_changed', this.get_play_area_mode());
    },
  };

  constructor() {
    super();
    has_device('immersive-ar').then((found) => {
      this.#has_ar_device = found;
    });
  }

  get display_refresh_rate(): float {
    return this.get_display_refresh_rate();
  }

  set display_refresh_rate(rate: float) {
    this.set_display_refresh_rate(rate);
  }

  get render_target_size_multiplier(): float {
    return xr_runtime.render_scale;
  }

  set render_target_size_multiplier(multiplier: float) {
    if (multiplier > 0 && Number.isFinite(multiplier)) xr_runtime.render_scale = multiplier;
    else push_error(`render_target_size_multiplier cannot be ${multiplier}. Give it a number above 0.`);
  }

  get foveation_level(): int {
    return xr_runtime.foveation_level ?? setting('xr/openxr/foveation_level', 0);
  }

  set foveation_level(level: int) {
    if ([0, 1, 2, 3].includes(level)) xr_runtime.foveation_level = level;
    else push_error(`foveation_level cannot be ${level}. Give it 0, 1, 2 or 3.`);
  }

  get vrs_strength(): float {
    return xr_runtime.vrs_strength;
  }

  set vrs_strength(strength: float) {
    xr_runtime.vrs_strength = Math.min(Math.max(strength || 0, 0.1), 10);
  }

  get action_map(): OpenXRActionMap | null {
    return xr_runtime.actions.chosen;
  }

  set action_map(map: OpenXRActionMap | null) {
    xr_runtime.actions.chosen = map;
  }

  override get_name(): string {
    return 'OpenXR';
  }

  override is_initialized(): boolean {
    return this.#is_enabled && xr_runtime.is_available;
  }

  override initialize(): boolean {
    this.#is_enabled = true;
    return this.is_initialized();
  }

  /** Ends the session, and takes the Enter VR button away until `initialize`. */
  override uninitialize(): void {
    this.#is_enabled = false;
    xr_runtime.end();
  }

  /** What the Enter VR button does: call it from a click of your own. Rejects with an `XRError`. */
  request_session(): Promise<void> {
    this.#is_enabled = true;
    return xr_runtime.start(this.#make_request());
  }

  /** Ends the session, and returns the game to the page. */
  end_session(): void {
    xr_runtime.end();
  }

  /** One of the `SESSION_STATE_*` constants. */
  get_session_state(): int {
    return this.is_initialized() ? this.#state : OpenXRInterface.SESSION_STATE_UNKNOWN;
  }

  /** A session keeps the mode that it began with. */
  override supports_play_area_mode(mode: int): boolean {
    if (xr_runtime.active) return mode === this.get_play_area_mode();
    return mode >= XRInterface.XR_PLAY_AREA_SITTING && mode <= XRInterface.XR_PLAY_AREA_STAGE;
  }

  override get_play_area_mode(): int {
    if (xr_runtime.active) return super.get_play_area_mode();
    const { XR_PLAY_AREA_SITTING: local, XR_PLAY_AREA_STAGE: stage, XR_PLAY_AREA_ROOMSCALE: floor } = XRInterface;
    return this.#play_area_mode ?? [local, stage][setting('xr/openxr/reference_space', 2)] ?? floor;
  }

  override set_play_area_mode(mode: int): boolean {
    if (!this.supports_play_area_mode(mode)) return false;
    this.#play_area_mode = mode;
    return true;
  }

  /** A session keeps the mode that it began with. Before one, a mode that shows the room asks for an AR session. */
  override get_supported_environment_blend_modes(): int[] {
    if (xr_runtime.active) return super.get_supported_environment_blend_modes();
    const { XR_ENV_BLEND_MODE_OPAQUE: opaque, XR_ENV_BLEND_MODE_ALPHA_BLEND: alpha } = XRInterface;
    return this.#has_ar_device || xr_runtime.allows_simulator ? [opaque, alpha] : [opaque];
  }

  override get_environment_blend_mode(): int {
    if (xr_runtime.active) return super.get_environment_blend_mode();
    return this.#blend_mode ?? setting('xr/openxr/environment_blend_mode', XRInterface.XR_ENV_BLEND_MODE_OPAQUE);
  }

  override set_environment_blend_mode(mode: int): boolean {
    if (!super.set_environment_blend_mode(mode)) return false;
    this.#blend_mode = mode;
    return true;
  }

  /** The names of the action map's sets. */
  get_action_sets(): string[] {
    return xr_runtime.actions.map.action_sets.map((set) => set.resource_name);
  }

  /** Whether the set's actions get input. */
  is_action_set_active(name: string): boolean {
    return this.#has_set(name) && !xr_runtime.actions.inactive_sets.has(name);
  }

  /** Switches a set on or off. Its buttons come up in the next frame. */
  set_action_set_active(name: string, active: boolean): void {
    if (this.#has_set(name)) xr_runtime.actions.set_active(name, active);
  }

  /** Whether the running session has fixed foveation. */
  is_foveation_supported(): boolean {
    return xr_runtime.host?.can_foveate() ?? false;
  }

  /** Whether the running session may report the joints of hands. */
  is_hand_tracking_supported(): boolean {
    return xr_runtime.active?.session.enabledFeatures?.includes('hand-tracking') ?? false;
  }

  /** Whether hands can stand in for controllers: wherever they are tracked. */
  is_hand_interaction_supported(): boolean {
    return this.is_hand_tracking_supported();
  }

  /** False: WebXR does not tell a page where the eyes look. */
  is_eye_gaze_interaction_supported(): boolean {
    return false;
  }

  #has_set(name: string): boolean {
    const names = this.get_action_sets();
    if (!names.includes(name)) push_error(`The action map has no set "${name}". It has: ${names.join(', ')}.`);
    return names.includes(name);
  }

  #make_request(): SessionRequest {
    const all: XRReferenceSpaceType[] = ['bounded-floor', 'local-floor', 'local'];
    const spaces = all.slice(Math.max(XRInterface.XR_PLAY_AREA_STAGE - this.get_play_area_mode(), 0));
    const optional = ['local-floor', 'bounded-floor'];
    if (setting('xr/openxr/extensions/hand_tracking', true)) optional.push('hand-tracking');
    const is_opaque = this.get_environment_blend_mode() === XRInterface.XR_ENV_BLEND_MODE_OPAQUE;
    return make_request(is_opaque ? 'immersive-vr' : 'immersive-ar', spaces, [], optional);
  }
}
