import { push_error, warn_once } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { add_frame_hook, remove_frame_hook } from '../../engine/main/frame-hooks.ts';
import { Basis } from '../../engine/math/basis.ts';
import type { Projection } from '../../engine/math/projection.ts';
import { Rect2 } from '../../engine/math/rect2.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import { Vector2 } from '../../engine/math/vector2.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { store } from '../../engine/object/stored-property.ts';
import { type LensProfile, read_lens_profile } from '../../engine/xr/lens-profile.ts';
import { watch_orientation } from '../../engine/xr/orientation-sensor.ts';
import { xr_runtime } from '../../engine/xr/session/xr-runtime.ts';
import { TRACKER_HEAD } from '../../engine/xr/trackers/tracker-types.ts';
import { MOTION, XRPose } from '../../engine/xr/trackers/xr-pose.ts';
import { TRACKER_STATE, XRPositionalTracker } from '../../engine/xr/trackers/xr-positional-tracker.ts';
import { type EyeOptics, eye_projection, optics_of_profile, optics_of_viewer } from '../../engine/xr/viewer-optics.ts';
import { XRInterface } from '../../engine/xr/xr-interface.ts';
import { xr_server } from '../../engine/xr/xr-server.ts';
import { LensPresenter, type LensSetup } from '../../renderer/index.ts';
import type { SceneTree } from '../main/scene-tree.ts';
import { VIEWPORT_DATA, xr_output } from '../main/viewport.ts';
import { page_display } from './headset-host.ts';

const NO_VRS = 'WebGPU has no variable rate shading.';

const MEMBERS = {
  /** Metres from the origin up to the eyes. */
  eye_height: property.float(1.85),
  /** Centimetres between the eyes, and between the lenses. */
  iod: property.float(6),
  /** The width of the whole display, in centimetres. */
  display_width: property.float(14.5),
  /** Centimetres from the display to the lenses. */
  display_to_lens: property.float(4),
  /** The part of the canvas that is behind the lenses, from 0 to 1. */
  offset_rect: property.value(new Rect2(0, 0, 1, 1)),
  /** How much larger than its half of the canvas each eye's image is, since the lens pass shrinks its edges. */
  oversample: property.float(1.5),
  /** The barrel distortion that grows with the square of the radius. */
  k1: property.float(0.215),
  /** The barrel distortion that grows with its fourth power. */
  k2: property.float(0.215),
  /** The middle of the view that foveation leaves sharp. */
  vrs_min_radius: property.float(20).unsupported(NO_VRS),
  /** The strength of foveation. */
  vrs_strength: property.float(1).unsupported(NO_VRS),
};

const POSITIVE = ['display_width', 'display_to_lens', 'oversample'] as const;

export interface MobileVRInterface extends Members<typeof MEMBERS> {}

/**
 * Stereo for a phone in a viewer, or a home-made headset: `XRServer.find_interface('Native mobile')`. It corrects for
 * the lenses, and turns the head with the device. It stands aside during a WebXR session, whose runtime does both.
 */
export class MobileVRInterface extends XRInterface {
  static {
    bind_class(MobileVRInterface, 'MobileVRInterface', MEMBERS);
  }

  readonly #head = Object.assign(new XRPositionalTracker(), { name: 'head', type: TRACKER_HEAD });
  readonly #pose = this.#head[TRACKER_STATE].pose('default');
  /** Aborted by `uninitialize`. */
  #running: AbortController | null = null;
  #turn: Basis | null = null;
  #profile: LensProfile | null = null;
  #presenter: LensPresenter | null = null;
  #setup: (LensSetup & { canvas_width: int; canvas_height: int }) | null = null;

  /** Full optics, in place of `display_width`, `display_to_lens`, `k1` and `k2`. A faulty profile throws, and changes nothing. */
  get lens_profile(): LensProfile | null {
    return this.#profile;
  }

  set lens_profile(profile: LensProfile | null) {
    this.#profile = profile && read_lens_profile(profile);
    this.#setup = null;
  }

  override get_name(): string {
    return 'Native mobile';
  }

  override get_capabilities(): int {
    return XRInterface.XR_STEREO;
  }

  override is_initialized(): boolean {
    return this.#running !== null;
  }

  /** Becomes the primary interface. The root viewport is then shown through the lenses while it has `use_xr`. */
  override initialize(): boolean {
    if (this.#running) return true;
    this.#running = new AbortController();
    this.#turn = null;
    this.#place_head();
    watch_orientation((turn) => {
      this.#turn = turn;
      this.#place_head();
    }, this.#running.signal);
    if (!xr_runtime.is_engaged) this.interface_is_primary = true;
    add_frame_hook('frame_start', this.#track);
    add_frame_hook('before_draw', this.#present);
    add_frame_hook('quit', this.#quit);
    this.#track();
    return true;
  }

  override uninitialize(): void {
    this.#running?.abort();
    this.#running = null;
    remove_frame_hook('frame_start', this.#track);
    if (xr_server.get_tracker('head') === this.#head) xr_server.remove_tracker(this.#head);
    this.interface_is_primary = false;
  }

  override get_tracking_status(): int {
    return this.#running && this.#turn ? XRInterface.XR_NORMAL_TRACKING : XRInterface.XR_NOT_TRACKING;
  }

  override get_render_target_size(): Vector2 {
    const { width, height } = this.#get_setup();
    return new Vector2(width, height);
  }

  override get_view_count(): int {
    return 2;
  }

  override get_transform_for_view(view: int, cam_transform: Transform3D): Transform3D {
    if (!this.#running) return cam_transform;
    const eye = this.#pose.transform.translated_local(new Vector3(((view - 0.5) * this.iod) / 100, 0, 0));
    return cam_transform
      .mul(xr_server.get_reference_frame())
      .mul(eye.with_origin(eye.origin.mul(xr_server.world_scale)));
  }

  override get_projection_for_view(view: int, aspect: float, near: float, far: float): Projection {
    return eye_projection(this.#optics(aspect)[view ? 1 : 0], near, far);
  }

  override supports_play_area_mode(mode: int): boolean {
    return mode === XRInterface.XR_PLAY_AREA_3DOF;
  }

  override get_play_area_mode(): int {
    return XRInterface.XR_PLAY_AREA_3DOF;
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    for (const key of POSITIVE) {
      if (this[key] > 0) continue;
      push_error(`MobileVRInterface.${key} must be above 0, not ${this[key]}. It is back at its default.`);
      store(this, key, MEMBERS[key].initial);
    }
    this.#setup = null;
    this.#place_head();
  }

  #place_head(): void {
    this.#pose.transform = new Transform3D(this.#turn ?? Basis.IDENTITY, new Vector3(0, this.eye_height, 0));
  }

  #optics(aspect: float): EyeOptics[] {
    return this.#profile ? optics_of_profile(this.#profile) : optics_of_viewer(this, aspect);
  }

  readonly #get_setup = (): LensSetup => {
    const canvas_width = engine_state.canvas?.width ?? 0;
    const canvas_height = engine_state.canvas?.height ?? 0;
    if (this.#setup?.canvas_width === canvas_width && this.#setup.canvas_height === canvas_height) return this.#setup;
    const area = this.offset_rect;
    const across = Math.max((canvas_width * area.size.x) / 2, 1);
    const down = Math.max(canvas_height * area.size.y, 1);
    const width = Math.ceil(across * this.oversample);
    const height = Math.ceil(down * this.oversample);
    const eyes = this.#optics(across / down);
    this.#setup = { eyes, area, width, height, separation: this.iod / 100, canvas_width, canvas_height };
    return this.#setup;
  };

  readonly #track = (): void => {
    if (xr_runtime.active) return;
    xr_server.add_tracker(this.#head);
    this.#head[TRACKER_STATE].moved(this.#pose, XRPose.XR_TRACKING_CONFIDENCE_HIGH);
  };

  /** Outlasts `uninitialize`, because a session that ends gives the root the presenter that it had before. */
  readonly #present = (): void => {
    const display = page_display();
    if (!display) return;
    const { root } = engine_state.main_loop as SceneTree;
    const data = root[VIEWPORT_DATA];
    const viewport = this.#running && !xr_runtime.active ? xr_output.viewport : null;
    if (viewport && viewport !== root) warn_once('MobileVRInterface shows only the root viewport. Set use_xr on that.');
    this.#presenter ??= new LensPresenter(display.canvas_presenter, this.#pose[MOTION].rows, this.#get_setup);
    if (data.presenter === display.canvas_presenter && viewport === root) data.presenter = this.#presenter;
    else if (data.presenter === this.#presenter && viewport !== root) data.presenter = display.canvas_presenter;
  };

  readonly #quit = (): void => {
    this.#running?.abort();
    this.#running = this.#presenter = null;
    remove_frame_hook('frame_start', this.#track);
    remove_frame_hook('before_draw', this.#present);
    remove_frame_hook('quit', this.#quit);
  };
}
