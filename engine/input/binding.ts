import type { float, int } from '../numbers.ts';
import { KEY_MASK_ALT, KEY_MASK_CTRL, KEY_MASK_META, KEY_MASK_SHIFT } from './key-codes.ts';

/** Which sort of control an event is about; null for an event that cannot be bound to an action. */
export const KIND: unique symbol = Symbol('kind');

export type ControlKind = 'key' | 'mouse_button' | 'joy_button' | 'joy_axis' | 'action';

/**
 * What matching reads of an event. The built-in actions hold plain objects of this shape, so that `InputEvent` can
 * match against them without importing its own subclasses.
 */
export interface Binding {
  readonly [KIND]: ControlKind | null;
  readonly device: int;
  readonly keycode?: int;
  readonly physical_keycode?: int;
  readonly key_label?: int;
  readonly location?: int;
  readonly command_or_control_autoremap?: boolean;
  readonly shift_pressed?: boolean;
  readonly alt_pressed?: boolean;
  readonly ctrl_pressed?: boolean;
  readonly meta_pressed?: boolean;
  readonly button_index?: int;
  readonly axis?: int;
  readonly axis_value?: float;
  readonly action?: string;
  readonly strength?: float;
  readonly event_index?: int;
  readonly pressed?: boolean;
  readonly canceled?: boolean;
  readonly echo?: boolean;
}

/** The `KEY_MASK_*` flags of the modifiers that an event holds. */
export function modifier_mask(event: Binding): int {
  return (
    (event.shift_pressed ? KEY_MASK_SHIFT : 0) |
    (event.alt_pressed ? KEY_MASK_ALT : 0) |
    (event.ctrl_pressed ? KEY_MASK_CTRL : 0) |
    (event.meta_pressed ? KEY_MASK_META : 0)
  );
}

function same_key(binding: Binding, event: Binding): boolean {
  if (binding.keycode) return binding.keycode === event.keycode;
  if (!binding.physical_keycode) return Boolean(binding.key_label) && binding.key_label === event.key_label;
  return (
    binding.physical_keycode === event.physical_keycode && (!binding.location || binding.location === event.location)
  );
}

/** Whether both are about one key, button, axis or action. With `exact`, modifiers and axis direction count too. */
export function same_control(binding: Binding, event: Binding, exact: boolean): boolean {
  if (binding[KIND] !== event[KIND] || (exact && modifier_mask(binding) !== modifier_mask(event))) return false;
  switch (binding[KIND]) {
    case 'key':
      return same_key(binding, event);
    case 'joy_axis':
      return binding.axis === event.axis && (!exact || (binding.axis_value ?? 0) < 0 === (event.axis_value ?? 0) < 0);
    case 'action':
      return binding.action === event.action;
    case null:
      return false;
    default:
      return binding.button_index === event.button_index;
  }
}

/** Whether an event sets off a binding. A press needs the binding's modifiers; a release does not, or it could stick. */
export function triggers(binding: Binding, event: Binding, exact: boolean): boolean {
  if ((binding.device !== -1 && binding.device !== event.device) || !same_control(binding, event, exact)) return false;
  return !event.pressed || (modifier_mask(binding) & ~modifier_mask(event)) === 0;
}
