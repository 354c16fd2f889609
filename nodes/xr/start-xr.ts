import { push_warning } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { NOTIFY } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { OpenXRInterface } from '../../engine/xr/openxr-interface.ts';
import { Node3D } from '../3d/node-3d.ts';
import { READY } from '../main/node-notifications.ts';
import { Viewport } from '../main/viewport.ts';
import { XRServer } from './xr-server.ts';

const MEMBERS = {
  /** The highest refresh rate to ask the headset for. */
  maximum_refresh_rate: property.int(90),
  /** Emitted when the player opens the headset's menu, takes the headset off or leaves the session. */
  focus_lost: signal(),
  /** Emitted when the game gets the player's input, at the start and after each `focus_lost`. */
  focus_gained: signal(),
  /** Emitted when the player has recentred the view. `XRServer.center_on_hmd` is the usual answer. */
  pose_recentered: signal(),
};

export interface StartXR extends Members<typeof MEMBERS> {}

/**
 * Turns XR on, picks the best refresh rate and matches the physics ticks to it. It stops processing, with everything
 * below it, while focus is lost, so it is best used as the root of the game's scene.
 */
export class StartXR extends Node3D {
  static {
    bind_class(StartXR, 'StartXR', MEMBERS);
  }

  #openxr: OpenXRInterface | null = null;
  #is_focused = false;
  /** The process mode to go back to, while it is paused. */
  #paused_mode: int | null = null;

  /** The interface in use; null before the node is ready, and in a headless game. */
  get xr_interface(): OpenXRInterface | null {
    return this.#openxr;
  }

  /** Whether the game has the player's input. */
  get xr_is_focussed(): boolean {
    return this.#is_focused;
  }

  override [NOTIFY](what: int): void {
    if (what !== READY || this.#openxr) return;
    const openxr = XRServer.find_interface('OpenXR');
    const viewport = this.get_viewport();
    if (!openxr?.is_initialized() || !viewport) {
      if (engine_state.canvas) push_warning('StartXR does nothing: the OpenXR interface is not initialised.');
      return;
    }
    this.#openxr = openxr;
    viewport.use_xr = true;
    viewport.vrs_mode = Viewport.VRS_XR;
    openxr.session_begun.connect(this, this.#choose_rate);
    openxr.refresh_rate_changed.connect(this, match_physics);
    openxr.session_visible.connect(this, this.#lose_focus);
    openxr.session_focussed.connect(this, this.#gain_focus);
    openxr.pose_recentered.connect(this, () => emit(this, 'pose_recentered'));
    // A scene that is changed to in mid-session has missed the signals.
    const state = openxr.get_session_state();
    if (state > OpenXRInterface.SESSION_STATE_IDLE) this.#choose_rate();
    if (state === OpenXRInterface.SESSION_STATE_FOCUSED) this.#gain_focus();
  }

  #choose_rate(): void {
    const openxr = this.#openxr as OpenXRInterface;
    const rates = openxr.get_available_display_refresh_rates();
    const allowed = rates.filter((rate) => Math.round(rate) <= this.maximum_refresh_rate);
    const best = allowed.length > 0 ? Math.max(...allowed) : Math.min(...rates);
    match_physics(openxr.get_display_refresh_rate());
    if (rates.length > 0) openxr.set_display_refresh_rate(best);
  }

  #lose_focus(): void {
    if (!this.#is_focused) return;
    this.#is_focused = false;
    this.#paused_mode = this.process_mode;
    this.process_mode = Node3D.PROCESS_MODE_DISABLED;
    emit(this, 'focus_lost');
  }

  #gain_focus(): void {
    this.#is_focused = true;
    this.process_mode = this.#paused_mode ?? this.process_mode;
    this.#paused_mode = null;
    emit(this, 'focus_gained');
  }
}

/** A browser that does not tell its rate gives 0, and the ticks stay as they are. */
function match_physics(refresh_rate: number): void {
  if (refresh_rate >= 1) engine_state.physics_ticks_per_second = Math.round(refresh_rate);
}
