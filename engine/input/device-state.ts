import { Vector2 } from '../math/vector2.ts';
import type { float, int } from '../numbers.ts';
import type { InputEvent } from './input-event.ts';
import { InputEventJoypadButton } from './input-event-joypad-button.ts';
import { InputEventJoypadMotion } from './input-event-joypad-motion.ts';
import { InputEventKey } from './input-event-key.ts';
import { InputEventMouse } from './input-event-mouse.ts';
import { InputEventMouseButton } from './input-event-mouse-button.ts';
import { InputEventMouseMotion } from './input-event-mouse-motion.ts';
import { JOY_BUTTON_MAX } from './joy-codes.ts';

/** Milliseconds without movement after which the mouse counts as still. */
const STILL_AFTER = 100;

/** One number for a button or an axis of one gamepad. */
export function joy_key(device: int, control: int): int {
  return device * JOY_BUTTON_MAX + control;
}

function hold(held: Set<int>, code: int, pressed: boolean): void {
  if (pressed) held.add(code);
  else held.delete(code);
}

/** What the events so far say of the keys, the mouse and the gamepads. */
class DeviceState {
  readonly keys = new Set<int>();
  readonly physical_keys = new Set<int>();
  readonly key_labels = new Set<int>();
  readonly joy_buttons = new Set<int>();
  readonly joy_axes = new Map<int, float>();
  mouse_buttons: int = 0;
  mouse_position: Vector2 = Vector2.ZERO;
  last_motion: { velocity: Vector2; time: float } | null = null;

  record(event: InputEvent): void {
    const pressed = event.is_pressed();
    if (event instanceof InputEventKey) {
      if (event.echo) return;
      if (event.keycode) hold(this.keys, event.keycode, pressed);
      if (event.physical_keycode) hold(this.physical_keys, event.physical_keycode, pressed);
      if (event.key_label) hold(this.key_labels, event.key_label, pressed);
    } else if (event instanceof InputEventJoypadButton) {
      hold(this.joy_buttons, joy_key(event.device, event.button_index), pressed);
    } else if (event instanceof InputEventJoypadMotion) {
      this.joy_axes.set(joy_key(event.device, event.axis), event.axis_value);
    } else if (event instanceof InputEventMouse) this.#record_mouse(event);
  }

  mouse_velocity(): Vector2 {
    const motion = this.last_motion;
    return motion && performance.now() - motion.time < STILL_AFTER ? motion.velocity : Vector2.ZERO;
  }

  #record_mouse(event: InputEventMouse): void {
    this.mouse_position = event.position;
    if (event instanceof InputEventMouseMotion)
      this.last_motion = { velocity: event.velocity, time: performance.now() };
    if (!(event instanceof InputEventMouseButton) || event.button_index < 1) return;
    const bit = 1 << (event.button_index - 1);
    this.mouse_buttons = event.is_pressed() ? this.mouse_buttons | bit : this.mouse_buttons & ~bit;
  }
}

export let device_state: DeviceState = /* @__PURE__ */ new DeviceState();

/** Lets go of everything, without events. */
export function reset_device_state(): void {
  device_state = new DeviceState();
}
