import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { KIND } from './binding.ts';
import { InputEvent } from './input-event.ts';

const AXIS_NAMES = [
  'Left Stick X-Axis, Joystick 0 X-Axis',
  'Left Stick Y-Axis, Joystick 0 Y-Axis',
  'Right Stick X-Axis, Joystick 1 X-Axis',
  'Right Stick Y-Axis, Joystick 1 Y-Axis',
  'Joystick 2 X-Axis, Left Trigger, Sony L2, Xbox LT',
  'Joystick 2 Y-Axis, Right Trigger, Sony R2, Xbox RT',
  'Joystick 3 X-Axis',
  'Joystick 3 Y-Axis',
  'Joystick 4 X-Axis',
  'Joystick 4 Y-Axis',
];

const MEMBERS = {
  /** A `JOY_AXIS_*` constant. */
  axis: property.int(0),
  /** From -1 to 1. In an action's binding, its sign picks the direction. */
  axis_value: property.float(0),
};

export interface InputEventJoypadMotion extends Members<typeof MEMBERS> {}

/** A stick or a trigger of a gamepad moved. */
export class InputEventJoypadMotion extends InputEvent {
  static {
    bind_class(InputEventJoypadMotion, 'InputEventJoypadMotion', MEMBERS);
  }

  override is_pressed(): boolean {
    return Math.abs(this.axis_value) >= 0.5;
  }

  override as_text(): string {
    const name = AXIS_NAMES[this.axis] ?? 'Unknown Joypad Axis';
    return `Joypad Motion on Axis ${this.axis} (${name}) with Value ${this.axis_value.toFixed(2)}`;
  }

  override _to_string(): string {
    return `InputEventJoypadMotion: axis=${this.axis}, axis_value=${this.axis_value.toFixed(2)}`;
  }

  override get [KIND](): 'joy_axis' {
    return 'joy_axis';
  }
}
