import { push_error, warn_once } from '../log.ts';
import { Vector2 } from '../math/vector2.ts';
import type { Vector3 } from '../math/vector3.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { emit } from '../object/connections.ts';
import { GodotObject } from '../object/godot-object.ts';
import { type Members, property, signal } from '../object/members.ts';
import { action_states, read_action, touch_action } from './action-states.ts';
import { find_action } from './action-table.ts';
import { device_state, joy_key } from './device-state.ts';
import { cursor } from './dom/cursor.ts';
import { gamepads } from './dom/gamepad-source.ts';
import { motion_sensors } from './dom/motion-sensors.ts';
import { event_queue } from './event-queue.ts';
import { InputEvent } from './input-event.ts';
import { page_signal, start_input } from './input-feed.ts';

const MEMBERS = {
  /** A `MOUSE_MODE_*` constant. Capture begins at once after a recent click, and otherwise on the next one. */
  mouse_mode: property.int(0),
  /** Events wait for the next frame, and movements of the mouse merge into one. */
  use_accumulated_input: property.bool(true).named('is_using_accumulated_input'),
  /** The first finger also sends the events of the left mouse button. */
  emulate_mouse_from_touch: property.bool(true).named('is_emulating_mouse_from_touch'),
  /** The left mouse button also sends the events of a finger. */
  emulate_touch_from_mouse: property.bool(false).named('is_emulating_touch_from_mouse'),
  /** Emitted when a gamepad comes or goes. */
  joy_connection_changed: signal<[device: int, connected: boolean]>('device: int', 'connected: bool'),
};

function deadzone_of(action: string): float {
  return find_action(action)?.deadzone ?? 0;
}

export interface InputSingleton extends Members<typeof MEMBERS> {}

/** The class of `Input`. */
export class InputSingleton extends GodotObject {
  static {
    bind_class(InputSingleton, 'Input', MEMBERS, { abstract: true });
  }

  readonly MOUSE_MODE_VISIBLE = 0;
  readonly MOUSE_MODE_HIDDEN = 1;
  readonly MOUSE_MODE_CAPTURED = 2;
  readonly MOUSE_MODE_CONFINED = 3;
  readonly MOUSE_MODE_CONFINED_HIDDEN = 4;
  readonly MOUSE_MODE_MAX = 5;
  readonly CURSOR_ARROW = 0;
  readonly CURSOR_IBEAM = 1;
  readonly CURSOR_POINTING_HAND = 2;
  readonly CURSOR_CROSS = 3;
  readonly CURSOR_WAIT = 4;
  readonly CURSOR_BUSY = 5;
  readonly CURSOR_DRAG = 6;
  readonly CURSOR_CAN_DROP = 7;
  readonly CURSOR_FORBIDDEN = 8;
  readonly CURSOR_VSIZE = 9;
  readonly CURSOR_HSIZE = 10;
  readonly CURSOR_BDIAGSIZE = 11;
  readonly CURSOR_FDIAGSIZE = 12;
  readonly CURSOR_MOVE = 13;
  readonly CURSOR_VSPLIT = 14;
  readonly CURSOR_HSPLIT = 15;
  readonly CURSOR_HELP = 16;

  constructor() {
    super();
    // A key may go down before the game first asks. Bundlers drop this with `Input` from a game that never names it.
    start_input();
    gamepads.on_connection = (device, connected) => emit(this, 'joy_connection_changed', device, connected);
  }

  get mouse_mode(): int {
    return cursor.mode;
  }

  set mouse_mode(value: int) {
    cursor.mode = value;
  }

  get use_accumulated_input(): boolean {
    return event_queue.accumulates;
  }

  set use_accumulated_input(value: boolean) {
    event_queue.accumulates = value;
  }

  get emulate_mouse_from_touch(): boolean {
    return event_queue.emulates_mouse;
  }

  set emulate_mouse_from_touch(value: boolean) {
    event_queue.mouse_from_touch = value;
  }

  get emulate_touch_from_mouse(): boolean {
    return event_queue.emulates_touch;
  }

  set emulate_touch_from_mouse(value: boolean) {
    event_queue.touch_from_mouse = value;
  }

  /** Whether the action is held. With `exact_match`, not if extra modifiers were. */
  is_action_pressed(action: string, exact_match = false): boolean {
    return read_action(action, exact_match)?.pressed ?? false;
  }

  /** Whether the action went down in this frame, or in `_physics_process` since the last tick. */
  is_action_just_pressed(action: string, exact_match = false): boolean {
    return read_action(action, exact_match)?.press.is_now() ?? false;
  }

  /** Whether the action came up in this frame, or in `_physics_process` since the last tick. */
  is_action_just_released(action: string, exact_match = false): boolean {
    return read_action(action, exact_match)?.release.is_now() ?? false;
  }

  /** Like `is_action_just_pressed`, and this is the event that did it. */
  is_action_just_pressed_by_event(action: string, event: InputEvent, exact_match = false): boolean {
    return this.is_action_just_pressed(action, exact_match) && read_action(action, false)?.press.event === event;
  }

  /** Like `is_action_just_released`, and this is the event that did it. */
  is_action_just_released_by_event(action: string, event: InputEvent, exact_match = false): boolean {
    return this.is_action_just_released(action, exact_match) && read_action(action, false)?.release.event === event;
  }

  /** How far the action is pressed past its dead zone, from 0 to 1. */
  get_action_strength(action: string, exact_match = false): float {
    return read_action(action, exact_match)?.strength ?? 0;
  }

  /** How far the action is pressed, dead zone included. */
  get_action_raw_strength(action: string, exact_match = false): float {
    return read_action(action, exact_match)?.raw_strength ?? 0;
  }

  /** The strength of one action less that of another. */
  get_axis(negative_action: string, positive_action: string): float {
    return this.get_action_strength(positive_action) - this.get_action_strength(negative_action);
  }

  /** A direction of length 1 at most, with a round dead zone. A negative `deadzone` takes the actions' mean. */
  get_vector(
    negative_x: string,
    positive_x: string,
    negative_y: string,
    positive_y: string,
    deadzone: float = -1,
  ): Vector2 {
    const x = this.get_action_raw_strength(positive_x) - this.get_action_raw_strength(negative_x);
    const y = this.get_action_raw_strength(positive_y) - this.get_action_raw_strength(negative_y);
    const mean =
      (deadzone_of(negative_x) + deadzone_of(positive_x) + deadzone_of(negative_y) + deadzone_of(positive_y)) / 4;
    const dead = deadzone < 0 ? mean : deadzone;
    const length = Math.hypot(x, y);
    if (length <= dead) return Vector2.ZERO;
    const scale = (length > 1 ? 1 : (length - dead) / (1 - dead)) / length;
    return new Vector2(x * scale, y * scale);
  }

  /** Holds the action down. No event is sent; for that, use `parse_input_event`. */
  action_press(action: string, strength: float = 1): void {
    touch_action(action)?.press_by_script(Math.max(0, Math.min(strength, 1)));
  }

  /** Lets go of the action, whatever holds it. */
  action_release(action: string): void {
    touch_action(action)?.release_all();
  }

  /** Whether any key, button or action is held. */
  is_anything_pressed(): boolean {
    const { keys, joy_buttons, mouse_buttons } = device_state;
    return (
      keys.size + joy_buttons.size + mouse_buttons > 0 || [...action_states.values()].some(({ pressed }) => pressed)
    );
  }

  /** Whether the key with that code in the player's layout is held. */
  is_key_pressed(keycode: int): boolean {
    return device_state.keys.has(keycode);
  }

  /** Whether the key at that place on a US keyboard is held. */
  is_physical_key_pressed(keycode: int): boolean {
    return device_state.physical_keys.has(keycode);
  }

  /** Whether the key with that character printed on it is held. */
  is_key_label_pressed(keycode: int): boolean {
    return device_state.key_labels.has(keycode);
  }

  /** Whether the mouse button is held. */
  is_mouse_button_pressed(button: int): boolean {
    return (device_state.mouse_buttons & (1 << (button - 1))) !== 0;
  }

  /** The held mouse buttons, as `MOUSE_BUTTON_MASK_*` flags. */
  get_mouse_button_mask(): int {
    return device_state.mouse_buttons;
  }

  /** The mouse's speed in viewport pixels per second. */
  get_last_mouse_velocity(): Vector2 {
    return device_state.mouse_velocity();
  }

  /** The same, since the root viewport is never stretched. */
  get_last_mouse_screen_velocity(): Vector2 {
    return device_state.mouse_velocity();
  }

  /** Warns that a page cannot move the mouse. */
  warp_mouse(_position: Vector2): void {
    warn_once('Input.warp_mouse is not supported: a page cannot move the mouse. Use MOUSE_MODE_CAPTURED.');
  }

  /** Sets the pointer's look over the canvas to a `CURSOR_*` constant. */
  set_default_cursor_shape(shape: int = 0): void {
    cursor.shape = shape;
  }

  /** The pointer's look. */
  get_current_cursor_shape(): int {
    return cursor.shape;
  }

  /** Feeds in an event as if the player had made it. It takes effect when the next frame begins. */
  parse_input_event(event: InputEvent): void {
    if (!(event instanceof InputEvent)) throw new TypeError('parse_input_event takes an InputEvent.');
    event_queue.add(event);
  }

  /** Handles the waiting events now. */
  flush_buffered_events(): void {
    event_queue.flush();
  }

  /** The numbers of the gamepads. A browser shows one only after a button of it is pressed. */
  get_connected_joypads(): int[] {
    return [...gamepads.pads.keys()];
  }

  /** Whether the gamepad's button is held. */
  is_joy_button_pressed(device: int, button: int): boolean {
    return device_state.joy_buttons.has(joy_key(device, button));
  }

  /** Where the gamepad's axis is. */
  get_joy_axis(device: int, axis: int): float {
    return device_state.joy_axes.get(joy_key(device, axis)) ?? 0;
  }

  /** The browser's name for the gamepad. */
  get_joy_name(device: int): string {
    return gamepads.pads.get(device)?.source.id ?? '';
  }

  /** Whether the browser knows the gamepad's layout, so that the `JOY_*` constants name the right controls. */
  is_joy_known(device: int): boolean {
    return gamepads.pads.get(device)?.source.mapping === 'standard';
  }

  /** Runs the gamepad's motors, each from 0 to 1, for `duration` seconds, or with 0 until stopped. */
  start_joy_vibration(device: int, weak_magnitude: float, strong_magnitude: float, duration: float = 0): void {
    const valid = [weak_magnitude, strong_magnitude].every((magnitude) => magnitude >= 0 && magnitude <= 1);
    if (valid) gamepads.pads.get(device)?.vibrate(weak_magnitude, strong_magnitude, duration);
    else push_error('start_joy_vibration takes magnitudes from 0 to 1.');
  }

  /** Stops the gamepad's motors. */
  stop_joy_vibration(device: int): void {
    gamepads.pads.get(device)?.vibrate(0, 0, 0);
  }

  /** The weak and the strong magnitude last asked for. */
  get_joy_vibration_strength(device: int): Vector2 {
    return gamepads.pads.get(device)?.vibration ?? Vector2.ZERO;
  }

  /** The seconds of vibration last asked for. */
  get_joy_vibration_duration(device: int): float {
    return gamepads.pads.get(device)?.vibration_duration ?? 0;
  }

  /** Vibrates a phone, where the browser can. It offers no choice of amplitude. */
  vibrate_handheld(duration_ms: int = 500, _amplitude: float = -1): void {
    globalThis.navigator?.vibrate?.(duration_ms);
  }

  /** A phone's acceleration with gravity, in m/s². */
  get_accelerometer(): Vector3 {
    return motion_sensors.listen(page_signal()).accelerometer;
  }

  /** The pull of gravity on a phone, in m/s². */
  get_gravity(): Vector3 {
    return motion_sensors.listen(page_signal()).gravity;
  }

  /** How fast a phone turns about each axis, in radians per second. */
  get_gyroscope(): Vector3 {
    return motion_sensors.listen(page_signal()).gyroscope;
  }

  /** What `set_magnetometer` was given: browsers do not share this sensor. */
  get_magnetometer(): Vector3 {
    return motion_sensors.magnetometer;
  }

  /** Stands in for the sensor behind `get_accelerometer`. */
  set_accelerometer(value: Vector3): void {
    motion_sensors.accelerometer = value;
  }

  /** Stands in for the sensor behind `get_gravity`. */
  set_gravity(value: Vector3): void {
    motion_sensors.gravity = value;
  }

  /** Stands in for the sensor behind `get_gyroscope`. */
  set_gyroscope(value: Vector3): void {
    motion_sensors.gyroscope = value;
  }

  /** Stands in for the sensor behind `get_magnetometer`. */
  set_magnetometer(value: Vector3): void {
    motion_sensors.magnetometer = value;
  }
}

/** What the keyboard, the mouse and the gamepads are doing now. */
export const Input: InputSingleton = /* @__PURE__ */ new InputSingleton();
