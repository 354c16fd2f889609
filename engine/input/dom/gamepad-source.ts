import { Vector2 } from '../../math/vector2.ts';
import type { float, int } from '../../numbers.ts';
import { event_queue } from '../event-queue.ts';
import { InputEventJoypadButton } from '../input-event-joypad-button.ts';
import { InputEventJoypadMotion } from '../input-event-joypad-motion.ts';
import { JOY_AXIS_MAX, JOY_AXIS_TRIGGER_LEFT, JOY_BUTTON_MAX } from '../joy-codes.ts';

/** Godot's button for each button of the standard layout (https://w3c.github.io/gamepad/#remapping). */
const STANDARD_BUTTONS = [0, 1, 2, 3, 9, 10, -1, -1, 4, 6, 7, 8, 11, 12, 13, 14, 5, 20];
/** The standard layout's triggers are buttons 6 and 7; Godot's are axes. */
const FIRST_TRIGGER = 6;
/** Milliseconds: the longest effect that browsers accept. Longer ones are played in parts. */
const LONGEST_EFFECT = 5000;

/** One connected gamepad. */
export class Joypad {
  source: Gamepad;
  /** The weak and the strong motor, and the seconds asked for. */
  vibration = Vector2.ZERO;
  vibration_duration: float = 0;
  #vibration_end: float = 0;
  #effect_end: float = 0;
  readonly #buttons: boolean[] = [];
  readonly #axes: float[] = [];

  constructor(source: Gamepad) {
    this.source = source;
  }

  /** Makes an event of each change. With null, lets go of everything. */
  read(source: Gamepad | null): void {
    this.source = source ?? this.source;
    const { mapping, buttons, axes } = this.source;
    const standard = mapping === 'standard';
    for (let i = 0; i < Math.min(buttons.length, JOY_BUTTON_MAX); i++) {
      const index = standard ? (STANDARD_BUTTONS[i] ?? i + 3) : i;
      if (index >= 0) this.#set_button(index, source?.buttons[i].pressed ?? false);
      else this.#set_axis(JOY_AXIS_TRIGGER_LEFT + i - FIRST_TRIGGER, source?.buttons[i].value ?? 0);
    }
    const axis_count = Math.min(axes.length, standard ? JOY_AXIS_TRIGGER_LEFT : JOY_AXIS_MAX);
    for (let i = 0; i < axis_count; i++) this.#set_axis(i, source?.axes[i] ?? 0);
    if (source && this.#vibration_end > this.#effect_end && performance.now() >= this.#effect_end) this.#play_effect();
  }

  /** A `duration` of 0 lasts until the next call. */
  vibrate(weak: float, strong: float, duration: float): void {
    this.vibration = new Vector2(weak, strong);
    this.vibration_duration = duration;
    const still = weak === 0 && strong === 0;
    this.#vibration_end = still ? 0 : performance.now() + (duration * 1000 || Number.POSITIVE_INFINITY);
    if (still) this.source.vibrationActuator?.reset();
    else this.#play_effect();
  }

  #play_effect(): void {
    const now = performance.now();
    this.#effect_end = Math.min(this.#vibration_end, now + LONGEST_EFFECT);
    const effect = {
      duration: Math.max(Math.round(this.#effect_end - now), 0),
      weakMagnitude: this.vibration.x,
      strongMagnitude: this.vibration.y,
    };
    // A pad without motors, or a hidden page, refuses; Godot ignores both.
    this.source.vibrationActuator?.playEffect('dual-rumble', effect).catch(() => {});
  }

  #set_button(button_index: int, pressed: boolean): void {
    if (pressed === (this.#buttons[button_index] ?? false)) return;
    this.#buttons[button_index] = pressed;
    event_queue.add(Object.assign(new InputEventJoypadButton(), { device: this.source.index, button_index, pressed }));
  }

  #set_axis(axis: int, axis_value: float): void {
    if (axis_value === (this.#axes[axis] ?? 0)) return;
    this.#axes[axis] = axis_value;
    event_queue.add(Object.assign(new InputEventJoypadMotion(), { device: this.source.index, axis, axis_value }));
  }
}

/** The gamepads. They are polled only while one is connected, since polling allocates. */
class GamepadSource {
  readonly pads = new Map<int, Joypad>();
  on_connection: ((device: int, connected: boolean) => void) | null = null;
  #announced = false;

  listen(signal: AbortSignal): void {
    this.#announced = true;
    addEventListener('gamepadconnected', () => this.#announce(), { signal });
    signal.addEventListener('abort', () => {
      for (const pad of this.pads.values()) if (pad.vibration !== Vector2.ZERO) pad.vibrate(0, 0, 0);
      this.pads.clear();
      this.#announced = false;
    });
  }

  poll(): void {
    if (!this.#announced && this.pads.size === 0) return;
    this.#announced = false;
    // Insecure origins have no gamepads.
    const sources = navigator.getGamepads?.() ?? [];
    for (const [device, pad] of this.pads) {
      if (sources[device]?.connected) continue;
      pad.read(null);
      this.pads.delete(device);
      this.on_connection?.(device, false);
    }
    for (const source of sources) {
      if (!source?.connected || source.mapping === 'xr-standard') continue;
      if (!this.pads.has(source.index)) {
        this.pads.set(source.index, new Joypad(source));
        this.on_connection?.(source.index, true);
      }
      this.pads.get(source.index)?.read(source);
    }
  }

  #announce(): void {
    this.#announced = true;
  }
}

export const gamepads: GamepadSource = /* @__PURE__ */ new GamepadSource();
