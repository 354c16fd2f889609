import { Resource } from '../../../engine/io/resource.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { FACE_EM, Face } from './face.ts';

/** `[FAMILIES]()`: the font's own family names, best first. */
export const FAMILIES: unique symbol = Symbol('families');

/** `[FACE](language)`: what measures and draws the font. */
export const FACE: unique symbol = Symbol('face');

const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;

const MEMBERS = {
  /** Fonts for the letters that this one lacks. The browser's own come last. */
  fallbacks: property.array<Font>(),
};

export interface Font extends Members<typeof MEMBERS> {}

/** A typeface, and the measures of text in it. See `SystemFont`. */
export class Font extends Resource {
  static {
    bind_class(Font, 'Font', MEMBERS, { abstract: true });
  }

  /** The family that is asked for first. */
  get_font_name(): string {
    return this[FAMILIES]()[0] ?? '';
  }

  /** From 100 to 999; 400 is regular. */
  get_font_weight(): int {
    return Number(this.get('font_weight') ?? 400);
  }

  /** 1 for bold, plus 2 for italic. */
  get_font_style(): int {
    return 0;
  }

  /** The pixels above the baseline. */
  get_ascent(font_size: int = 16): float {
    return this[FACE]().extent(font_size)[0];
  }

  /** The pixels below the baseline. */
  get_descent(font_size: int = 16): float {
    return this[FACE]().extent(font_size)[1];
  }

  /** The height of a line, in pixels. */
  get_height(font_size: int = 16): float {
    return this.get_ascent(font_size) + this.get_descent(font_size);
  }

  /** The size of one line of text, in pixels. With `HORIZONTAL_ALIGNMENT_FILL` it is at least `width` wide. */
  get_string_size(text: string, alignment: int = 0, width: float = -1, font_size: int = 16): Vector2 {
    const natural = Math.ceil(this[FACE]().width(text) * font_size);
    return new Vector2(alignment === 3 ? Math.max(natural, width) : natural, this.get_height(font_size));
  }

  [FAMILIES](): readonly string[] {
    return [];
  }

  [FACE](language = ''): Face {
    const fonts = new Set<Font>([this]);
    for (const font of fonts) for (const fallback of font.fallbacks) if (fallback) fonts.add(fallback);
    const names = [...[...fonts].flatMap((font) => font[FAMILIES]()), 'sans-serif'];
    const families = names.map((name) => (GENERIC.test(name) ? name : JSON.stringify(name)));
    const weight = Math.min(Math.max(this.get_font_weight(), 1), 1000);
    return new Face(`${this.get_font_style() & 2 ? 'italic ' : ''}${weight} ${FACE_EM}px ${families}`, language);
  }
}
