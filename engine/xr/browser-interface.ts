import { push_error } from '../log.ts';
import { Projection } from '../math/projection.ts';
import type { Transform3D } from '../math/transform-3d.ts';
import { Vector2 } from '../math/vector2.ts';
import type { Vector3 } from '../math/vector3.ts';
import type { float, int } from '../numbers.ts';
import { request_pulse } from './session/haptic-request.ts';
import { xr_runtime } from './session/xr-runtime.ts';
import { MOTION, XRPose } from './trackers/xr-pose.ts';
import { reason_of, report_xr_error } from './xr-error.ts';
import { XRInterface } from './xr-interface.ts';

/** WebXR's blend modes and reference spaces, at the index of the `XR_ENV_BLEND_MODE_*` or `XR_PLAY_AREA_*` constant. */
const BLEND_MODES = ['opaque', 'additive', 'alpha-blend'];
const SPACES = ['', 'viewer', 'local', 'local-floor', 'bounded-floor'];

/** What `OpenXRInterface` and `WebXRInterface` share: both are views of the page's one WebXR session. */
export abstract class BrowserInterface extends XRInterface {
  override get_capabilities(): int {
    return XRInterface.XR_MONO | XRInterface.XR_STEREO | XRInterface.XR_VR | XRInterface.XR_AR;
  }

  override get_system_info(): { XRRuntimeName: string; XRRuntimeVersion: string } {
    return { XRRuntimeName: xr_runtime.is_simulated ? 'WebXR simulator' : 'WebXR', XRRuntimeVersion: '' };
  }

  override get_tracking_status(): int {
    const viewer = xr_runtime.active?.viewer;
    if (!viewer) return xr_runtime.active ? XRInterface.XR_NOT_TRACKING : XRInterface.XR_UNKNOWN_TRACKING;
    return viewer.emulatedPosition ? XRInterface.XR_INSUFFICIENT_FEATURES : XRInterface.XR_NORMAL_TRACKING;
  }

  override get_render_target_size(): Vector2 {
    const [width, height] = xr_runtime.host?.view_size() ?? [0, 0];
    return new Vector2(width, height);
  }

  override get_view_count(): int {
    return xr_runtime.active?.viewer?.views.length ?? 1;
  }

  override get_transform_for_view(view: int, cam_transform: Transform3D): Transform3D {
    const eye = this.#view(view);
    if (!eye) return cam_transform;
    const pose = new XRPose();
    pose[MOTION].follow(eye.transform.matrix, 0, { now: 0 });
    return cam_transform.mul(pose.get_adjusted_transform());
  }

  override get_projection_for_view(view: int, aspect: float, near: float, far: float): Projection {
    const m = this.#view(view)?.projectionMatrix;
    if (!m) return Projection.create_perspective(75, aspect, near, far);
    const edge = (offset: number, scale: number, side: number): number => (near * (offset + side)) / scale;
    const [left, right] = [edge(m[8], m[0], -1), edge(m[8], m[0], 1)];
    return Projection.create_frustum(left, right, edge(m[9], m[5], -1), edge(m[9], m[5], 1), near, far);
  }

  /** Browsers cannot choose the frequency, so it has no effect. A new pulse replaces the device's last one. */
  override trigger_haptic_pulse(
    action_name: string,
    tracker_name: string,
    _frequency: float,
    amplitude: float,
    duration_sec: float,
    delay_sec: float,
  ): void {
    request_pulse(action_name, tracker_name, amplitude, duration_sec, delay_sec);
  }

  override get_play_area_mode(): int {
    const { active } = xr_runtime;
    if (!active) return XRInterface.XR_PLAY_AREA_UNKNOWN;
    return SPACES.includes(active.space_type) ? SPACES.indexOf(active.space_type) : XRInterface.XR_PLAY_AREA_CUSTOM;
  }

  override get_play_area(): Vector3[] {
    return [...(xr_runtime.active?.play_area.corners ?? [])];
  }

  override get_supported_environment_blend_modes(): int[] {
    return [this.get_environment_blend_mode()];
  }

  override get_environment_blend_mode(): int {
    return Math.max(BLEND_MODES.indexOf(xr_runtime.active?.session.environmentBlendMode ?? ''), 0);
  }

  /** The display's frames a second; 0 outside a session, and where the browser does not say. */
  get_display_refresh_rate(): float {
    return xr_runtime.active?.session.frameRate ?? 0;
  }

  /** The rates that `set_display_refresh_rate` accepts; none where the rate cannot be chosen. */
  get_available_display_refresh_rates(): float[] {
    return [...(xr_runtime.active?.session.supportedFrameRates ?? [])];
  }

  /** Asks for one of the available rates. A signal follows when the display has changed. */
  set_display_refresh_rate(refresh_rate: float): void {
    const { active } = xr_runtime;
    const rates = this.get_available_display_refresh_rates();
    const rate = rates.find((each) => Math.abs(each - refresh_rate) < 0.01);
    if (!active) report_xr_error('XR_ERROR_SESSION_NOT_RUNNING', 'Set the refresh rate once the session has begun.');
    else if (rate === undefined) {
      const message = `The display cannot run at ${refresh_rate} Hz. It offers: ${rates.join(', ') || 'no choice'}.`;
      report_xr_error('XR_ERROR_DISPLAY_REFRESH_RATE_UNSUPPORTED_FB', message);
    } else if (rate !== active.session.frameRate) {
      active.session.updateTargetFrameRate(rate).catch((error) => {
        if (!active.ended) push_error(`The display refused to run at ${rate} Hz: ${reason_of(error)}`);
      });
    }
  }

  #view(index: int): XRView | undefined {
    const views = xr_runtime.active?.viewer?.views;
    if (views && !views[index]) push_error(`There is no view ${index}. The session has ${views.length}, from 0.`);
    return views?.[index];
  }
}
