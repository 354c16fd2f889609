import type { int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { KIND } from './binding.ts';
import { InputEventWithModifiers } from './input-event-with-modifiers.ts';
import { key_name, modifier_list, modifier_prefix } from './key-names.ts';

const MEMBERS = {
  /** Whether it went down rather than up. */
  pressed: property.bool(false).named(null),
  /** The `KEY_*` code under the player's layout, always a Latin one. */
  keycode: property.int(0),
  /** The `KEY_*` code of the key at that place on a US keyboard. Use it for movement keys. */
  physical_keycode: property.int(0),
  /** The character printed on the key, in any script. */
  key_label: property.int(0),
  /** The character typed, or 0. */
  unicode: property.int(0),
  /** A `KEY_LOCATION_*` constant. */
  location: property.int(0),
  /** The key was already down and is repeating. */
  echo: property.bool(false).named(null),
};

export interface InputEventKey extends Members<typeof MEMBERS> {}

/** A key went down, repeated or came up. */
export class InputEventKey extends InputEventWithModifiers {
  static {
    bind_class(InputEventKey, 'InputEventKey', MEMBERS);
  }

  /** `keycode` with the `KEY_MASK_*` flags of the held modifiers. */
  get_keycode_with_modifiers(): int {
    return this.keycode | this.get_modifiers_mask();
  }

  /** The name of `keycode`, after those of the modifiers. */
  as_text_keycode(): string {
    return modifier_prefix(this.get_modifiers_mask()) + (key_name(this.keycode) || '(unset)');
  }

  /** `physical_keycode` with the `KEY_MASK_*` flags of the held modifiers. */
  get_physical_keycode_with_modifiers(): int {
    return this.physical_keycode | this.get_modifiers_mask();
  }

  /** The name of `physical_keycode`, after those of the modifiers. */
  as_text_physical_keycode(): string {
    return modifier_prefix(this.get_modifiers_mask()) + (key_name(this.physical_keycode) || '(unset)');
  }

  /** `key_label` with the `KEY_MASK_*` flags of the held modifiers. */
  get_key_label_with_modifiers(): int {
    return this.key_label | this.get_modifiers_mask();
  }

  /** The name of `key_label`, after those of the modifiers. */
  as_text_key_label(): string {
    return modifier_prefix(this.get_modifiers_mask()) + (key_name(this.key_label) || '(unset)');
  }

  /** "left", "right", or nothing. */
  as_text_location(): string {
    return ['', 'left', 'right'][this.location] ?? '';
  }

  override as_text(): string {
    if (this.keycode) return this.as_text_keycode();
    if (this.physical_keycode) return `${this.as_text_physical_keycode()} - Physical`;
    return this.key_label ? `${this.as_text_key_label()} - Unicode` : this.as_text_keycode();
  }

  override _to_string(): string {
    const code = this.keycode || this.physical_keycode || this.key_label;
    const key = code ? `${code} (${key_name(code)})` : '(unset)';
    const physical = !this.keycode && this.physical_keycode !== 0;
    return (
      `InputEventKey: keycode=${key}, mods=${modifier_list(this.get_modifiers_mask())}, physical=${physical}, ` +
      `location=${this.as_text_location() || 'unspecified'}, pressed=${this.pressed}, echo=${this.echo}`
    );
  }

  override get [KIND](): 'key' {
    return 'key';
  }
}
