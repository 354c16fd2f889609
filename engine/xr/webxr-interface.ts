import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { emit } from '../object/connections.ts';
import { type Members, property, signal } from '../object/members.ts';
import { BrowserInterface } from './browser-interface.ts';
import { LISTENER } from './openxr-interface.ts';
import type { SessionFeature } from './session/session-feature.ts';
import { make_request } from './session/session-request.ts';
import { xr_runtime } from './session/xr-runtime.ts';
import type { XRControllerTracker } from './trackers/xr-controller-tracker.ts';
import { reason_of } from './xr-error.ts';

const source_signal = () => signal<[input_source_id: int]>('input_source_id: int');

const MEMBERS = {
  /** What `initialize` asks for: `"immersive-vr"` or `"immersive-ar"`. */
  session_mode: property.string('inline'),
  /** WebXR features without which the session fails, with commas between. */
  required_features: property.string(),
  /** WebXR features to use where the device has them, with commas between. */
  optional_features: property.string(),
  /** The reference spaces to try, best first, with commas between. */
  requested_reference_space_types: property.string('local'),
  /** The reference space that the session got. */
  reference_space_type: property.string().read_only(),
  /** The features that the session got, with commas between. */
  enabled_features: property.string().read_only(),
  /** `"visible"`, `"visible-blurred"` or `"hidden"`; empty outside a session. */
  visibility_state: property.string().read_only(),
  /** The answer to `is_session_supported`. */
  session_supported: signal<[session_mode: string, supported: boolean]>('session_mode: String', 'supported: bool'),
  /** Emitted when the session has started. Set `Viewport.use_xr` now. */
  session_started: signal(),
  /** Emitted when the session is over. */
  session_ended: signal(),
  /** Emitted when `initialize` could not start a session. */
  session_failed: signal<[message: string]>('message: String'),
  /** Emitted when a source begins its main action: a trigger, a pinch, a tap. */
  selectstart: source_signal(),
  /** Emitted when the main action is completed. */
  select: source_signal(),
  /** Emitted when the main action ends, completed or not. */
  selectend: source_signal(),
  /** Emitted when a source begins to squeeze. */
  squeezestart: source_signal(),
  /** Emitted when a squeeze is completed. */
  squeeze: source_signal(),
  /** Emitted when a squeeze ends, completed or not. */
  squeezeend: source_signal(),
  /** Emitted when `visibility_state` changes. */
  visibility_state_changed: signal(),
  /** Emitted when the player has recentred the view. */
  reference_space_reset: signal(),
  /** Emitted when the display runs at a new rate. */
  display_refresh_rate_changed: signal(),
};

export interface WebXRInterface extends Members<typeof MEMBERS> {}

/** Godot's WebXR interface, for a game that chooses its session's features and starts it from a button of its own. */
export class WebXRInterface extends BrowserInterface {
  static {
    bind_class(WebXRInterface, 'WebXRInterface', MEMBERS);
  }

  /** How the source points is not known. */
  static readonly TARGET_RAY_MODE_UNKNOWN: int = 0;
  /** The source points where the player looks. */
  static readonly TARGET_RAY_MODE_GAZE: int = 1;
  /** The source is a controller or a hand. */
  static readonly TARGET_RAY_MODE_TRACKED_POINTER: int = 2;
  /** The source is a touch on a screen. */
  static readonly TARGET_RAY_MODE_SCREEN: int = 3;

  readonly [LISTENER]: SessionFeature = {
    started: () => emit(this, 'session_started'),
    ended: () => emit(this, 'session_ended'),
    input_event: (type, id) => emit(this, type, id),
    notice: (_, what) => {
      if (what === 'visibility') emit(this, 'visibility_state_changed');
      if (what === 'reset') emit(this, 'reference_space_reset');
      if (what === 'frame_rate') emit(this, 'display_refresh_rate_changed');
      if (what === 'play_area') emit(this, 'play_area_changed', this.get_play_area_mode());
    },
  };

  override get_play_area_mode(): int {
    return xr_runtime.active ? super.get_play_area_mode() : WebXRInterface.XR_PLAY_AREA_3DOF;
  }

  get reference_space_type(): string {
    return xr_runtime.active?.space_type ?? '';
  }

  get enabled_features(): string {
    return xr_runtime.active?.session.enabledFeatures?.join(',') ?? '';
  }

  get visibility_state(): string {
    return xr_runtime.active?.session.visibilityState ?? '';
  }

  override get_name(): string {
    return 'WebXR';
  }

  override is_initialized(): boolean {
    return xr_runtime.is_engaged;
  }

  /** Asks for a session: call it from a click. `session_started` or `session_failed` follows, unless it returns false. */
  override initialize(): boolean {
    if (!xr_runtime.is_available) return false;
    if (xr_runtime.is_engaged) return true;
    const list = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
    const spaces = list(this.requested_reference_space_types) as XRReferenceSpaceType[];
    const mode = this.session_mode as XRSessionMode;
    this.interface_is_primary = true;
    xr_runtime.actions.add_webxr_names();
    xr_runtime
      .start(make_request(mode, spaces, list(this.required_features), list(this.optional_features)))
      .catch((error) => emit(this, 'session_failed', reason_of(error)));
    return true;
  }

  /** Ends the session. */
  override uninitialize(): void {
    xr_runtime.end();
  }

  /** Asks whether a device, or the simulator, can run the mode. `session_supported` gives the answer. */
  is_session_supported(session_mode: string): void {
    xr_runtime.supports(session_mode).then((supported) => emit(this, 'session_supported', session_mode, supported));
  }

  /** Whether a source has that id now. The left hand is 0 and the right hand 1. */
  is_input_source_active(input_source_id: int): boolean {
    return this.get_input_source_tracker(input_source_id) !== null;
  }

  /** The tracker of a source, or null. */
  get_input_source_tracker(input_source_id: int): XRControllerTracker | null {
    const slot = xr_runtime.active?.inputs.slots[input_source_id];
    return slot?.source ? slot.tracker : null;
  }

  /** One of the `TARGET_RAY_MODE_*` constants. */
  get_input_source_target_ray_mode(input_source_id: int): int {
    const mode = xr_runtime.active?.inputs.slots[input_source_id]?.source?.targetRayMode ?? '';
    return ['gaze', 'tracked-pointer', 'screen'].indexOf(mode) + 1;
  }
}
