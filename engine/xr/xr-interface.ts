import { Projection } from '../math/projection.ts';
import type { Transform3D } from '../math/transform-3d.ts';
import { Vector2 } from '../math/vector2.ts';
import type { Vector3 } from '../math/vector3.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property, signal } from '../object/members.ts';
import { RefCounted } from '../object/ref-counted.ts';
import { xr_server } from './xr-server.ts';

const MEMBERS = {
  /** Whether this is `XRServer.primary_interface`. */
  interface_is_primary: property.bool(false).named('is_primary', 'set_primary'),
  /** One of the `XR_PLAY_AREA_*` constants. */
  xr_play_area_mode: property.int(0).named(null, null),
  /** One of the `XR_ENV_BLEND_MODE_*` constants. */
  environment_blend_mode: property.int(0).named(null, null),
  /** Whether an AR interface looks for anchors by itself. */
  ar_is_anchor_detection_enabled: property
    .bool(false)
    .named('get_anchor_detection_is_enabled', 'set_anchor_detection_is_enabled')
    .unsupported('it belongs to ARKit, which browsers do not expose.'),
  /** Emitted when the play area is first known, and when it changes. */
  play_area_changed: signal<[mode: int]>('mode: int'),
};

export interface XRInterface extends Members<typeof MEMBERS> {}

/** A way to reach an XR device. The defaults here are those of an interface that has no device. */
export class XRInterface extends RefCounted {
  static {
    bind_class(XRInterface, 'XRInterface', MEMBERS, { abstract: true });
  }

  /** Capability: none. */
  static readonly XR_NONE: int = 0;
  /** Capability: one view. */
  static readonly XR_MONO: int = 1;
  /** Capability: a view for each eye. */
  static readonly XR_STEREO: int = 2;
  /** Capability: four views. */
  static readonly XR_QUAD: int = 4;
  /** Capability: virtual reality. */
  static readonly XR_VR: int = 8;
  /** Capability: augmented reality. */
  static readonly XR_AR: int = 16;
  /** Capability: a display apart from the main window. */
  static readonly XR_EXTERNAL: int = 32;
  /** Tracking works. */
  static readonly XR_NORMAL_TRACKING: int = 0;
  /** The player moves too fast to track. */
  static readonly XR_EXCESSIVE_MOTION: int = 1;
  /** The cameras see too little, so the position is estimated. */
  static readonly XR_INSUFFICIENT_FEATURES: int = 2;
  /** The state of tracking is not known. */
  static readonly XR_UNKNOWN_TRACKING: int = 3;
  /** Nothing is tracked. */
  static readonly XR_NOT_TRACKING: int = 4;
  /** The play area is not known. */
  static readonly XR_PLAY_AREA_UNKNOWN: int = 0;
  /** Only the head's direction is tracked. */
  static readonly XR_PLAY_AREA_3DOF: int = 1;
  /** The origin is where the head starts. */
  static readonly XR_PLAY_AREA_SITTING: int = 2;
  /** The origin is on the floor, under where the head starts. */
  static readonly XR_PLAY_AREA_ROOMSCALE: int = 3;
  /** The origin is fixed on the floor of the player's boundary. */
  static readonly XR_PLAY_AREA_STAGE: int = 4;
  /** Another kind of space. */
  static readonly XR_PLAY_AREA_CUSTOM: int = 2147483647;
  /** The picture hides the room. */
  static readonly XR_ENV_BLEND_MODE_OPAQUE: int = 0;
  /** The picture's light is added to the room's. */
  static readonly XR_ENV_BLEND_MODE_ADDITIVE: int = 1;
  /** The room shows where the picture is transparent. */
  static readonly XR_ENV_BLEND_MODE_ALPHA_BLEND: int = 2;

  get interface_is_primary(): boolean {
    return xr_server.primary_interface === this;
  }

  set interface_is_primary(primary: boolean) {
    if (primary) xr_server.primary_interface = this;
    else if (this.interface_is_primary) xr_server.primary_interface = null;
  }

  get xr_play_area_mode(): int {
    return this.get_play_area_mode();
  }

  set xr_play_area_mode(mode: int) {
    this.set_play_area_mode(mode);
  }

  get environment_blend_mode(): int {
    return this.get_environment_blend_mode();
  }

  set environment_blend_mode(mode: int) {
    this.set_environment_blend_mode(mode);
  }

  /** The name that `XRServer.find_interface` knows. */
  get_name(): string {
    return 'Unknown';
  }

  /** The `XR_MONO`, `XR_STEREO`, `XR_VR`... bits. */
  get_capabilities(): int {
    return XRInterface.XR_NONE;
  }

  /** Whether the interface is ready to use. */
  is_initialized(): boolean {
    return false;
  }

  /** Makes the interface ready, and says whether that is possible. */
  initialize(): boolean {
    return false;
  }

  /** Stops using the device. */
  uninitialize(): void {}

  /** The name and version of the XR runtime. */
  get_system_info(): { XRRuntimeName: string; XRRuntimeVersion: string } {
    return { XRRuntimeName: this.get_name(), XRRuntimeVersion: '' };
  }

  /** `XR_NORMAL_TRACKING`, or what is wrong with the tracking of the head. */
  get_tracking_status(): int {
    return XRInterface.XR_UNKNOWN_TRACKING;
  }

  /** The size of one view, in pixels. */
  get_render_target_size(): Vector2 {
    return Vector2.ZERO;
  }

  /** How many views a frame has. */
  get_view_count(): int {
    return 1;
  }

  /** The world transform of a view, given the world transform of the origin. */
  get_transform_for_view(_view: int, cam_transform: Transform3D): Transform3D {
    return cam_transform;
  }

  /** The projection of a view. */
  get_projection_for_view(_view: int, _aspect: float, _near: float, _far: float): Projection {
    return Projection.IDENTITY;
  }

  /** Shakes the device of `tracker_name`, or every device if that is empty. `amplitude` runs from 0 to 1. */
  trigger_haptic_pulse(
    _action_name: string,
    _tracker_name: string,
    _frequency: float,
    _amplitude: float,
    _duration_sec: float,
    _delay_sec: float,
  ): void {}

  /** Whether `set_play_area_mode` would accept the mode. */
  supports_play_area_mode(mode: int): boolean {
    return mode === XRInterface.XR_PLAY_AREA_UNKNOWN;
  }

  /** One of the `XR_PLAY_AREA_*` constants. */
  get_play_area_mode(): int {
    return XRInterface.XR_PLAY_AREA_UNKNOWN;
  }

  /** Chooses where the origin is, and says whether the mode is supported. */
  set_play_area_mode(mode: int): boolean {
    return this.supports_play_area_mode(mode);
  }

  /** The corners of the player's boundary in the runtime's space; none where it is not known. */
  get_play_area(): Vector3[] {
    return [];
  }

  /** The `XR_ENV_BLEND_MODE_*` constants that `set_environment_blend_mode` would accept. */
  get_supported_environment_blend_modes(): int[] {
    return [XRInterface.XR_ENV_BLEND_MODE_OPAQUE];
  }

  /** How the picture is mixed with the room. */
  get_environment_blend_mode(): int {
    return XRInterface.XR_ENV_BLEND_MODE_OPAQUE;
  }

  /** Chooses how the picture is mixed with the room, and says whether the mode is supported. */
  set_environment_blend_mode(mode: int): boolean {
    return this.get_supported_environment_blend_modes().includes(mode);
  }

  /** Whether `XR_ENV_BLEND_MODE_ALPHA_BLEND` is supported. */
  is_passthrough_supported(): boolean {
    return this.get_supported_environment_blend_modes().includes(XRInterface.XR_ENV_BLEND_MODE_ALPHA_BLEND);
  }

  /** Whether the blend mode is `XR_ENV_BLEND_MODE_ALPHA_BLEND`. */
  is_passthrough_enabled(): boolean {
    return this.get_environment_blend_mode() === XRInterface.XR_ENV_BLEND_MODE_ALPHA_BLEND;
  }

  /** Sets the blend mode to `XR_ENV_BLEND_MODE_ALPHA_BLEND`. */
  start_passthrough(): boolean {
    return this.set_environment_blend_mode(XRInterface.XR_ENV_BLEND_MODE_ALPHA_BLEND);
  }

  /** Sets the blend mode to `XR_ENV_BLEND_MODE_OPAQUE`. */
  stop_passthrough(): void {
    this.set_environment_blend_mode(XRInterface.XR_ENV_BLEND_MODE_OPAQUE);
  }
}
