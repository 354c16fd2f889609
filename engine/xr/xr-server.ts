import { push_error } from '../log.ts';
import { read_transform } from '../math/affine-rows.ts';
import { Basis } from '../math/basis.ts';
import { Transform3D } from '../math/transform-3d.ts';
import { Vector3 } from '../math/vector3.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { disconnect_listeners, emit } from '../object/connections.ts';
import { GodotObject } from '../object/godot-object.ts';
import { type Members, property, signal } from '../object/members.ts';
import type { OpenXRInterface } from './openxr-interface.ts';
import { TRACKER_CONTROLLER, TRACKER_HAND, TRACKER_HEAD, TRACKER_UNKNOWN } from './trackers/tracker-types.ts';
import { MOTION } from './trackers/xr-pose.ts';
import { XRPositionalTracker } from './trackers/xr-positional-tracker.ts';
import type { XRTracker } from './trackers/xr-tracker.ts';
import { tracking_space } from './tracking-space.ts';
import type { WebXRInterface } from './webxr-interface.ts';
import type { XRInterface } from './xr-interface.ts';

/** `[ON_FIRST_USE]`: run once before the server is used, and again after each `[RESET]`. It adds the built-in interfaces. */
export const ON_FIRST_USE: unique symbol = Symbol('on_first_use');

/** `[PREPARE]()`: runs `[ON_FIRST_USE]` if it is due. */
export const PREPARE: unique symbol = Symbol('prepare');

/** `[RESET]()`: forgets everything, for the next `start`. */
export const RESET: unique symbol = Symbol('reset');

type TrackerArguments = [tracker_name: string, type: int];

const MEMBERS = {
  /** World units to the metre, from 0.01 to 1000. A larger value makes the player larger. */
  world_scale: property.float(1),
  /** Where the runtime's origin is in the world. The current `XROrigin3D` decides it. */
  world_origin: property.value(Transform3D.IDENTITY),
  /** Draws as if the head never left the origin. */
  camera_locked_to_origin: property.bool(false).named('is_camera_locked_to_origin'),
  /** The interface that nodes send haptic pulses to. */
  primary_interface: property.object<XRInterface>('XRInterface'),
  /** Emitted by `center_on_hmd` and `clear_reference_frame`. */
  reference_frame_changed: signal(),
  /** Emitted by `add_interface`. */
  interface_added: signal<[interface_name: string]>('interface_name: StringName'),
  /** Emitted by `remove_interface`. */
  interface_removed: signal<[interface_name: string]>('interface_name: StringName'),
  /** Emitted when a tracker with a new name is registered. */
  tracker_added: signal<TrackerArguments>('tracker_name: StringName', 'type: int'),
  /** Emitted when a tracker takes the place of another of its name. */
  tracker_updated: signal<TrackerArguments>('tracker_name: StringName', 'type: int'),
  /** Emitted just before a tracker is removed. */
  tracker_removed: signal<TrackerArguments>('tracker_name: StringName', 'type: int'),
};

export interface XRServerSingleton extends Members<typeof MEMBERS> {}

/** The type of `XRServer`: the registry of XR interfaces and trackers. */
export class XRServerSingleton extends GodotObject {
  static {
    bind_class(XRServerSingleton, 'XRServer', MEMBERS, { abstract: true });
  }

  /** Tracker type: the player's head. */
  readonly TRACKER_HEAD: int = TRACKER_HEAD;
  /** Tracker type: a controller. */
  readonly TRACKER_CONTROLLER: int = TRACKER_CONTROLLER;
  /** Tracker type: a base station. */
  readonly TRACKER_BASESTATION: int = 4;
  /** Tracker type: a place in the room. */
  readonly TRACKER_ANCHOR: int = 8;
  /** Tracker type: the joints of a hand. */
  readonly TRACKER_HAND: int = TRACKER_HAND;
  /** Tracker type: the joints of a body. */
  readonly TRACKER_BODY: int = 32;
  /** Tracker type: a face. */
  readonly TRACKER_FACE: int = 64;
  /** Every known tracker type. */
  readonly TRACKER_ANY_KNOWN: int = 127;
  /** Tracker type: not set. */
  readonly TRACKER_UNKNOWN: int = TRACKER_UNKNOWN;
  /** Every tracker type. */
  readonly TRACKER_ANY: int = 255;
  /** `center_on_hmd` makes the head's whole orientation the new straight ahead. */
  readonly RESET_FULL_ROTATION: int = 0;
  /** `center_on_hmd` turns the world about the vertical only. */
  readonly RESET_BUT_KEEP_TILT: int = 1;
  /** `center_on_hmd` does not turn the world. */
  readonly DONT_RESET_ROTATION: int = 2;

  [ON_FIRST_USE]: (() => void) | null = null;
  #prepared = false;
  #primary: XRInterface | null = null;
  readonly #interfaces: XRInterface[] = [];
  readonly #trackers = new Map<string, XRTracker>();

  get world_scale(): float {
    return tracking_space.world_scale;
  }

  set world_scale(scale: float) {
    this[PREPARE]();
    if (Number.isNaN(scale)) push_error('XRServer.world_scale cannot be NaN. Give it a number from 0.01 to 1000.');
    else tracking_space.world_scale = Math.min(Math.max(scale, 0.01), 1000);
  }

  get world_origin(): Transform3D {
    const rows = new Float64Array(12);
    tracking_space.write_origin(rows);
    return read_transform(rows, 0);
  }

  set world_origin(origin: Transform3D) {
    this[PREPARE]();
    tracking_space.fixed_origin.transform = origin;
  }

  get camera_locked_to_origin(): boolean {
    return tracking_space.camera_locked;
  }

  set camera_locked_to_origin(locked: boolean) {
    this[PREPARE]();
    tracking_space.camera_locked = locked;
  }

  get primary_interface(): XRInterface | null {
    this[PREPARE]();
    return this.#primary;
  }

  set primary_interface(primary: XRInterface | null) {
    this[PREPARE]();
    this.#primary = primary;
  }

  /** What `center_on_hmd` has put between the origin and every pose. */
  get_reference_frame(): Transform3D {
    return tracking_space.reference_frame.transform;
  }

  /** Undoes `center_on_hmd`. */
  clear_reference_frame(): void {
    this.#set_reference_frame(Transform3D.IDENTITY);
  }

  /** Shifts every pose so that the head is at the origin, or above it with `keep_height`, from the next frame on. */
  center_on_hmd(rotation_mode: int, keep_height: boolean): void {
    let { basis, origin } = this.get_hmd_transform();
    if (rotation_mode === this.DONT_RESET_ROTATION) basis = Basis.IDENTITY;
    if (rotation_mode === this.RESET_BUT_KEEP_TILT) basis = new Basis(Vector3.UP, Math.atan2(basis.z.x, basis.z.z));
    if (keep_height) origin = origin.with_y(0);
    this.#set_reference_frame(new Transform3D(basis, origin).inverse());
  }

  /** The head in the runtime's space, in world units. */
  get_hmd_transform(): Transform3D {
    const head = this.get_tracker('head');
    const pose = head instanceof XRPositionalTracker ? head.get_pose('default') : null;
    return pose ? read_transform(tracking_space.scale(pose[MOTION].rows), 0) : Transform3D.IDENTITY;
  }

  /** Registers an interface. */
  add_interface(added: XRInterface): void {
    if (this.#list().includes(added)) {
      push_error(`The XR interface "${added.get_name()}" is registered already.`);
      return;
    }
    this.#interfaces.push(added);
    emit(this, 'interface_added', added.get_name());
  }

  /** Takes an interface off the list. */
  remove_interface(removed: XRInterface): void {
    if (!this.#list().includes(removed)) {
      push_error(`Cannot remove the XR interface "${removed.get_name()}": it is not registered.`);
      return;
    }
    emit(this, 'interface_removed', removed.get_name());
    this.#interfaces.splice(this.#interfaces.indexOf(removed), 1);
    if (this.#primary === removed) this.#primary = null;
  }

  /** How many interfaces are registered. */
  get_interface_count(): int {
    return this.#list().length;
  }

  /** The interface at that index, or null. */
  get_interface(idx: int): XRInterface | null {
    return this.#list()[idx] ?? null;
  }

  /** The index and name of each interface. */
  get_interfaces(): { id: int; name: string }[] {
    return this.#list().map((each, id) => ({ id, name: each.get_name() }));
  }

  /** The interface of that name, or null. `"OpenXR"`, `"WebXR"` and `"Native mobile"` are always there. */
  find_interface<Name extends keyof XRInterfaceNames>(name: Name): XRInterfaceNames[Name];
  find_interface(name: string): XRInterface | null;
  find_interface(name: string): XRInterface | null {
    return this.#list().find((each) => each.get_name() === name) ?? null;
  }

  /** Registers a tracker under its name, in place of any that has the name. */
  add_tracker(tracker: XRTracker): void {
    this[PREPARE]();
    const known = this.#trackers.get(tracker.name);
    if (known === tracker) return;
    this.#trackers.set(tracker.name, tracker);
    emit(this, known ? 'tracker_updated' : 'tracker_added', tracker.name, tracker.type);
  }

  /** Removes the tracker that has this one's name. */
  remove_tracker({ name, type }: XRTracker): void {
    if (!this.#trackers.has(name)) return;
    emit(this, 'tracker_removed', name, type);
    this.#trackers.delete(name);
  }

  /** The trackers whose type is among the `TRACKER_*` bits, by name. */
  get_trackers(tracker_types: int): Map<string, XRTracker> {
    return new Map([...this.#trackers].filter(([, tracker]) => tracker.type & tracker_types));
  }

  /** The tracker of that name, or null. */
  get_tracker(tracker_name: string): XRTracker | null {
    return this.#trackers.get(tracker_name) ?? null;
  }

  [PREPARE](): void {
    if (this.#prepared) return;
    this.#prepared = true;
    this[ON_FIRST_USE]?.();
  }

  [RESET](): void {
    disconnect_listeners(this);
    tracking_space.reset();
    this.#trackers.clear();
    this.#interfaces.length = 0;
    this.#primary = null;
    this.#prepared = false;
  }

  #list(): XRInterface[] {
    this[PREPARE]();
    return this.#interfaces;
  }

  #set_reference_frame(frame: Transform3D): void {
    tracking_space.reference_frame.transform = frame;
    emit(this, 'reference_frame_changed');
  }
}

/** The class that `XRServer.find_interface` returns for each built-in name. */
export interface XRInterfaceNames {
  OpenXR: OpenXRInterface;
  WebXR: WebXRInterface;
}

/** The one server. Games get it as `XRServer`, with the browser's interfaces plugged in. */
export const xr_server = /* @__PURE__ */ new XRServerSingleton();
