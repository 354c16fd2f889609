import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { TYPE_PACKED_STRING_ARRAY } from '../../../engine/variant/variant-type.ts';
import { FAMILIES, Font } from './font.ts';

const MEMBERS = {
  /** CSS family names, best first: installed fonts, loaded web fonts, or `serif`, `monospace` and the like. */
  font_names: property.array<string>(TYPE_PACKED_STRING_ARRAY),
  /** Slants the letters. */
  font_italic: property.bool(false),
  /** From 100 to 999; 700 is bold. */
  font_weight: property.int(400),
  /** The width of the letters, in percent. */
  font_stretch: property.int(100).unsupported('name a condensed or expanded family instead.'),
  /** Takes missing letters from other fonts. */
  allow_system_fallback: property.bool(true).named('is_allow_system_fallback').unsupported('browsers always do.'),
  /** Kept for Godot's sake: text is always drawn from distance fields. */
  multichannel_signed_distance_field: property.bool(false).named('is_multichannel_signed_distance_field'),
};

export interface SystemFont extends Members<typeof MEMBERS> {}

/** A font that the browser knows by name. */
export class SystemFont extends Font {
  static {
    bind_class(SystemFont, 'SystemFont', MEMBERS);
  }

  override get_font_style(): int {
    return Number(this.font_weight >= 700) + (this.font_italic ? 2 : 0);
  }

  override [FAMILIES](): readonly string[] {
    return this.font_names;
  }
}

let fallback: SystemFont | null = null;

/** The font of text that names none. */
export function default_font(): Font {
  fallback ??= Object.assign(new SystemFont(), { font_names: ['Open Sans', 'Noto Sans'], font_weight: 600 });
  return fallback;
}
