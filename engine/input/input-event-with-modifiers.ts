import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { PROPERTY_CHANGED } from '../object/hooks.ts';
import { type Members, property } from '../object/members.ts';
import { is_apple } from '../os/platform.ts';
import { modifier_mask } from './binding.ts';
import { InputEventFromWindow } from './input-event-from-window.ts';

const MEMBERS = {
  /** Turning it on sets `meta_pressed` on Apple's systems and `ctrl_pressed` elsewhere. */
  command_or_control_autoremap: property.bool(false).named('is_command_or_control_autoremap'),
  /** Alt was held. */
  alt_pressed: property.bool(false).named('is_alt_pressed'),
  /** Shift was held. */
  shift_pressed: property.bool(false).named('is_shift_pressed'),
  /** Ctrl was held. */
  ctrl_pressed: property.bool(false).named('is_ctrl_pressed'),
  /** The Windows or Command key was held. */
  meta_pressed: property.bool(false).named('is_meta_pressed'),
};

export interface InputEventWithModifiers extends Members<typeof MEMBERS> {}

/** An event that tells which modifier keys were held. */
export class InputEventWithModifiers extends InputEventFromWindow {
  static {
    bind_class(InputEventWithModifiers, 'InputEventWithModifiers', MEMBERS, { abstract: true });
  }

  /** Whether the system's shortcut key was held: Command on Apple's systems, Ctrl elsewhere. */
  is_command_or_control_pressed(): boolean {
    return is_apple() ? this.meta_pressed : this.ctrl_pressed;
  }

  /** The held modifiers as `KEY_MASK_*` flags. */
  get_modifiers_mask(): int {
    return modifier_mask(this);
  }

  override [PROPERTY_CHANGED](name: string): void {
    if (name === 'command_or_control_autoremap') {
      this.meta_pressed = this.command_or_control_autoremap && is_apple();
      this.ctrl_pressed = this.command_or_control_autoremap && !is_apple();
    }
    super[PROPERTY_CHANGED](name);
  }
}
