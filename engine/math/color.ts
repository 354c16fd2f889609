import { DEVELOPMENT } from '../build-mode.ts';
import { push_error } from '../log.ts';
import type { float, int } from '../numbers.ts';
import { format_decimals } from '../variant/format-number.ts';
import { VARIANT_TYPE, type ValueType } from '../variant/value-type.ts';
import { TYPE_COLOR } from '../variant/variant-type.ts';
import { lerpf } from './interpolation.ts';
import { find_named_color, named_colors } from './named-colors.ts';
import { linear_to_ok_hsl, ok_hsl_to_linear } from './ok-hsl.ts';
import { clampf, fposmod, is_equal_approx } from './scalar.ts';

/** An immutable colour. Parts run from 0 to 1, may go beyond for glow, and are sRGB unless said otherwise. */
export class Color implements ValueType {
  static {
    for (const [name, code] of named_colors()) Object.defineProperty(Color, name, { value: Color.html(code) });
  }

  /** Red. */
  declare readonly r: float;
  /** Green. */
  declare readonly g: float;
  /** Blue. */
  declare readonly b: float;
  /** Opacity. */
  declare readonly a: float;

  /** Black, or a colour, an HTML code or a colour's name, with another opacity if one is given. */
  constructor(from?: Color | string, alpha?: float);
  /** The given parts. */
  constructor(r: float, g: float, b: float, a?: float);
  constructor(r: float | Color | string = 0, g?: float, b = 0, a = 1) {
    if (typeof r !== 'number') {
      const from = typeof r === 'string' ? parse(r) : r;
      a = g ?? from.a;
      ({ r, g, b } = from);
    }
    this.r = r;
    this.g = g ?? 0;
    this.b = b;
    this.a = a;
    if (DEVELOPMENT) Object.freeze(this);
  }

  get [VARIANT_TYPE](): int {
    return TYPE_COLOR;
  }

  /** From hue, saturation and value, each 0 to 1. */
  static from_hsv(h: float, s: float, v: float, alpha: float = 1): Color {
    const part = (shift: int) => v * (1 - s * clampf(2 - Math.abs(fposmod(shift + h * 6, 6) - 2), 0, 1));
    return new Color(part(5), part(3), part(1), alpha);
  }

  /** From Okhsl hue, saturation and lightness, each 0 to 1, in which equal steps look equal. */
  static from_ok_hsl(h: float, s: float, l: float, alpha: float = 1): Color {
    return new Color(...ok_hsl_to_linear(h, s, l), alpha).linear_to_srgb().clamp();
  }

  /** From parts that run from 0 to 255. */
  static from_rgba8(r8: int, g8: int, b8: int, a8: int = 255): Color {
    return new Color(r8 / 255, g8 / 255, b8 / 255, a8 / 255);
  }

  /** From three 9-bit parts and a shared 5-bit exponent. */
  static from_rgbe9995(rgbe: int): Color {
    const scale = 2 ** ((rgbe >>> 27) - 24);
    return new Color((rgbe & 511) * scale, ((rgbe >> 9) & 511) * scale, ((rgbe >> 18) & 511) * scale);
  }

  /** From an HTML code or a colour's name; `fallback` if it is neither. */
  static from_string(text: string, fallback: Color): Color {
    return lookup(text) ?? fallback;
  }

  /** From `0xRRGGBBAA`. */
  static hex(hex: int): Color {
    return Color.from_rgba8(hex >>> 24, (hex >> 16) & 255, (hex >> 8) & 255, hex & 255);
  }

  /** From `0xRRRRGGGGBBBBAAAA`; only a bigint holds all of those bits. */
  static hex64(hex: int | bigint): Color {
    const part = (shift: bigint) => Number((BigInt(hex) >> shift) & 0xffffn) / 0xffff;
    return new Color(part(48n), part(32n), part(16n), part(0n));
  }

  /** From 3, 4, 6 or 8 hexadecimal digits, with or without `#`. */
  static html(code: string): Color {
    if (!Color.html_is_valid(code)) return code ? refuse(code) : new Color();
    const digits = code.replace('#', '');
    const long = digits.length < 6 ? digits.replace(/./g, '$&$&') : digits;
    return Color.hex(Number.parseInt(long.padEnd(8, 'f'), 16));
  }

  /** Whether `html` can read a code. */
  static html_is_valid(code: string): boolean {
    return /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(code);
  }

  /** Red, from 0 to 255. */
  get r8(): int {
    return quantize(this.r, 255);
  }

  /** Green, from 0 to 255. */
  get g8(): int {
    return quantize(this.g, 255);
  }

  /** Blue, from 0 to 255. */
  get b8(): int {
    return quantize(this.b, 255);
  }

  /** Opacity, from 0 to 255. */
  get a8(): int {
    return quantize(this.a, 255);
  }

  /** HSV hue, from 0 to 1. */
  get h(): float {
    const { r, g, b, v } = this;
    const spread = v - Math.min(r, g, b);
    if (spread === 0) return 0;
    return fposmod((r === v ? g - b : g === v ? b - r + 2 * spread : r - g + 4 * spread) / (6 * spread), 1);
  }

  /** HSV saturation. */
  get s(): float {
    return this.v === 0 ? 0 : 1 - Math.min(this.r, this.g, this.b) / this.v;
  }

  /** HSV value: the greatest part. */
  get v(): float {
    return Math.max(this.r, this.g, this.b);
  }

  /** Okhsl hue, from 0 to 1. */
  get ok_hsl_h(): float {
    return linear_to_ok_hsl(this.srgb_to_linear())[0];
  }

  /** Okhsl saturation, from 0 to 1. */
  get ok_hsl_s(): float {
    return linear_to_ok_hsl(this.srgb_to_linear())[1];
  }

  /** Okhsl lightness, from 0 to 1. */
  get ok_hsl_l(): float {
    return linear_to_ok_hsl(this.srgb_to_linear())[2];
  }

  /** A copy with another red. */
  with_r(r: float): Color {
    return new Color(r, this.g, this.b, this.a);
  }

  /** A copy with another green. */
  with_g(g: float): Color {
    return new Color(this.r, g, this.b, this.a);
  }

  /** A copy with another blue. */
  with_b(b: float): Color {
    return new Color(this.r, this.g, b, this.a);
  }

  /** A copy with another opacity. */
  with_a(a: float): Color {
    return new Color(this.r, this.g, this.b, a);
  }

  /** A copy with another `r8`. */
  with_r8(r8: int): Color {
    return this.with_r(r8 / 255);
  }

  /** A copy with another `g8`. */
  with_g8(g8: int): Color {
    return this.with_g(g8 / 255);
  }

  /** A copy with another `b8`. */
  with_b8(b8: int): Color {
    return this.with_b(b8 / 255);
  }

  /** A copy with another `a8`. */
  with_a8(a8: int): Color {
    return this.with_a(a8 / 255);
  }

  /** A copy with another hue. */
  with_h(h: float): Color {
    return Color.from_hsv(h, this.s, this.v, this.a);
  }

  /** A copy with another saturation. */
  with_s(s: float): Color {
    return Color.from_hsv(this.h, s, this.v, this.a);
  }

  /** A copy with another value. */
  with_v(v: float): Color {
    return Color.from_hsv(this.h, this.s, v, this.a);
  }

  /** A copy with another Okhsl hue. */
  with_ok_hsl_h(h: float): Color {
    return Color.from_ok_hsl(h, this.ok_hsl_s, this.ok_hsl_l, this.a);
  }

  /** A copy with another Okhsl saturation. */
  with_ok_hsl_s(s: float): Color {
    return Color.from_ok_hsl(this.ok_hsl_h, s, this.ok_hsl_l, this.a);
  }

  /** A copy with another Okhsl lightness. */
  with_ok_hsl_l(l: float): Color {
    return Color.from_ok_hsl(this.ok_hsl_h, this.ok_hsl_s, l, this.a);
  }

  /** `this + other`, opacity included. */
  add(other: Color): Color {
    return new Color(this.r + other.r, this.g + other.g, this.b + other.b, this.a + other.a);
  }

  /** `this - other`, opacity included. */
  sub(other: Color): Color {
    return this.add(other.mul(-1));
  }

  /** `this * by`, opacity included. */
  mul(by: float | Color): Color {
    const { r, g, b, a } = typeof by === 'number' ? new Color(by, by, by, by) : by;
    return new Color(this.r * r, this.g * g, this.b * b, this.a * a);
  }

  /** `this / by`, opacity included. */
  div(by: float | Color): Color {
    const { r, g, b, a } = typeof by === 'number' ? new Color(by, by, by, by) : by;
    return new Color(this.r / r, this.g / g, this.b / b, this.a / a);
  }

  /** `-this`: 1 minus each part, opacity included. */
  neg(): Color {
    return Color.WHITE.sub(this);
  }

  /** `this == other`, exactly. */
  equals(other: Color): boolean {
    return this.r === other.r && this.g === other.g && this.b === other.b && this.a === other.a;
  }

  /** Whether the parts differ by no more than rounding. */
  is_equal_approx(to: Color): boolean {
    return PARTS.every((part) => is_equal_approx(this[part], to[part]));
  }

  /** The colour a fraction `weight` of the way to `to`. */
  lerp(to: Color, weight: float): Color {
    return new Color(
      lerpf(this.r, to.r, weight),
      lerpf(this.g, to.g, weight),
      lerpf(this.b, to.b, weight),
      lerpf(this.a, to.a, weight),
    );
  }

  /** Each part kept between those of `min` and `max`. */
  clamp(min: Color = new Color(0, 0, 0, 0), max: Color = Color.WHITE): Color {
    const [r, g, b, a] = PARTS.map((part) => clampf(this[part], min[part], max[part]));
    return new Color(r, g, b, a);
  }

  /** The result of painting `over` on top. */
  blend(over: Color): Color {
    const alpha = lerpf(this.a, 1, over.a);
    return alpha === 0 ? new Color(0, 0, 0, 0) : this.lerp(over, over.a / alpha).with_a(alpha);
  }

  /** A fraction of the way to black. */
  darkened(amount: float): Color {
    return map_rgb(this, (part) => part * (1 - amount));
  }

  /** A fraction of the way to white. */
  lightened(amount: float): Color {
    return map_rgb(this, (part) => lerpf(part, 1, amount));
  }

  /** The negative, with the same opacity. */
  inverted(): Color {
    return map_rgb(this, (part) => 1 - part);
  }

  /** The brightness of a linear colour (Rec. 709). */
  get_luminance(): float {
    return 0.2126 * this.r + 0.7152 * this.g + 0.0722 * this.b;
  }

  /** Decodes sRGB into linear light. */
  srgb_to_linear(): Color {
    return map_rgb(this, (part) => (part < 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  }

  /** Encodes linear light as sRGB. */
  linear_to_srgb(): Color {
    return map_rgb(this, (part) => (part < 0.0031308 ? part * 12.92 : 1.055 * part ** (1 / 2.4) - 0.055));
  }

  /** `0xRRGGBBAA`. */
  to_rgba32(): int {
    return Number(pack(this, 'rgba', 8));
  }

  /** `0xAARRGGBB`. */
  to_argb32(): int {
    return Number(pack(this, 'argb', 8));
  }

  /** `0xAABBGGRR`. */
  to_abgr32(): int {
    return Number(pack(this, 'abgr', 8));
  }

  /** 16 bits a part, red highest; a bigint, since a number would lose bits. */
  to_rgba64(): bigint {
    return pack(this, 'rgba', 16);
  }

  /** Like `to_rgba64`, in the order opacity, red, green, blue. */
  to_argb64(): bigint {
    return pack(this, 'argb', 16);
  }

  /** Like `to_rgba64`, in the order opacity, blue, green, red. */
  to_abgr64(): bigint {
    return pack(this, 'abgr', 16);
  }

  /** Hexadecimal digits, without `#`. */
  to_html(with_alpha: boolean = true): string {
    return this.to_rgba32()
      .toString(16)
      .padStart(8, '0')
      .slice(0, with_alpha ? 8 : 6);
  }

  /** As Godot prints it. */
  toString(): string {
    return `(${PARTS.map((part) => format_decimals(Math.fround(this[part]), 4)).join(', ')})`;
  }
}

/** The named colours, which the class defines from its table. */
// biome-ignore format: a line for each name would bury the class
export declare namespace Color {
  const ALICE_BLUE: Color, ANTIQUE_WHITE: Color, AQUA: Color, AQUAMARINE: Color, AZURE: Color, BEIGE: Color,
    BISQUE: Color, BLACK: Color, BLANCHED_ALMOND: Color, BLUE: Color, BLUE_VIOLET: Color, BROWN: Color,
    BURLYWOOD: Color, CADET_BLUE: Color, CHARTREUSE: Color, CHOCOLATE: Color, CORAL: Color, CORNFLOWER_BLUE: Color,
    CORNSILK: Color, CRIMSON: Color, CYAN: Color, DARK_BLUE: Color, DARK_CYAN: Color, DARK_GOLDENROD: Color,
    DARK_GRAY: Color, DARK_GREEN: Color, DARK_KHAKI: Color, DARK_MAGENTA: Color, DARK_OLIVE_GREEN: Color,
    DARK_ORANGE: Color, DARK_ORCHID: Color, DARK_RED: Color, DARK_SALMON: Color, DARK_SEA_GREEN: Color,
    DARK_SLATE_BLUE: Color, DARK_SLATE_GRAY: Color, DARK_TURQUOISE: Color, DARK_VIOLET: Color, DEEP_PINK: Color,
    DEEP_SKY_BLUE: Color, DIM_GRAY: Color, DODGER_BLUE: Color, FIREBRICK: Color, FLORAL_WHITE: Color,
    FOREST_GREEN: Color, FUCHSIA: Color, GAINSBORO: Color, GHOST_WHITE: Color, GOLD: Color, GOLDENROD: Color,
    GRAY: Color, GREEN: Color, GREEN_YELLOW: Color, HONEYDEW: Color, HOT_PINK: Color, INDIAN_RED: Color,
    INDIGO: Color, IVORY: Color, KHAKI: Color, LAVENDER: Color, LAVENDER_BLUSH: Color, LAWN_GREEN: Color,
    LEMON_CHIFFON: Color, LIGHT_BLUE: Color, LIGHT_CORAL: Color, LIGHT_CYAN: Color, LIGHT_GOLDENROD: Color,
    LIGHT_GRAY: Color, LIGHT_GREEN: Color, LIGHT_PINK: Color, LIGHT_SALMON: Color, LIGHT_SEA_GREEN: Color,
    LIGHT_SKY_BLUE: Color, LIGHT_SLATE_GRAY: Color, LIGHT_STEEL_BLUE: Color, LIGHT_YELLOW: Color, LIME: Color,
    LIME_GREEN: Color, LINEN: Color, MAGENTA: Color, MAROON: Color, MEDIUM_AQUAMARINE: Color, MEDIUM_BLUE: Color,
    MEDIUM_ORCHID: Color, MEDIUM_PURPLE: Color, MEDIUM_SEA_GREEN: Color, MEDIUM_SLATE_BLUE: Color,
    MEDIUM_SPRING_GREEN: Color, MEDIUM_TURQUOISE: Color, MEDIUM_VIOLET_RED: Color, MIDNIGHT_BLUE: Color,
    MINT_CREAM: Color, MISTY_ROSE: Color, MOCCASIN: Color, NAVAJO_WHITE: Color, NAVY_BLUE: Color, OLD_LACE: Color,
    OLIVE: Color, OLIVE_DRAB: Color, ORANGE: Color, ORANGE_RED: Color, ORCHID: Color, PALE_GOLDENROD: Color,
    PALE_GREEN: Color, PALE_TURQUOISE: Color, PALE_VIOLET_RED: Color, PAPAYA_WHIP: Color, PEACH_PUFF: Color,
    PERU: Color, PINK: Color, PLUM: Color, POWDER_BLUE: Color, PURPLE: Color, REBECCA_PURPLE: Color, RED: Color,
    ROSY_BROWN: Color, ROYAL_BLUE: Color, SADDLE_BROWN: Color, SALMON: Color, SANDY_BROWN: Color, SEA_GREEN: Color,
    SEASHELL: Color, SIENNA: Color, SILVER: Color, SKY_BLUE: Color, SLATE_BLUE: Color, SLATE_GRAY: Color, SNOW: Color,
    SPRING_GREEN: Color, STEEL_BLUE: Color, TAN: Color, TEAL: Color, THISTLE: Color, TOMATO: Color,
    TRANSPARENT: Color, TURQUOISE: Color, VIOLET: Color, WEB_GRAY: Color, WEB_GREEN: Color, WEB_MAROON: Color,
    WEB_PURPLE: Color, WHEAT: Color, WHITE: Color, WHITE_SMOKE: Color, YELLOW: Color, YELLOW_GREEN: Color;
}

const PARTS = ['r', 'g', 'b', 'a'] as const;

function lookup(text: string): Color | undefined {
  const code = Color.html_is_valid(text) ? text : find_named_color(text);
  return code ? Color.html(code) : undefined;
}

function parse(text: string): Color {
  return lookup(text) ?? refuse(text);
}

function refuse(text: string): Color {
  push_error(`"${text}" is not a colour. Write a code such as "#ff8800", or give new Color() a name such as "orange".`);
  return new Color();
}

function map_rgb(color: Color, change: (part: float) => float): Color {
  return new Color(change(color.r), change(color.g), change(color.b), color.a);
}

/** Rounds in single precision, as Godot does: 0.7 * 255 is just under a half only as a double. */
function quantize(part: float, top: int): int {
  return Math.round(Math.fround(Math.fround(clampf(part, 0, 1)) * top));
}

function pack(color: Color, order: string, bits: int): bigint {
  let packed = 0n;
  for (const part of order)
    packed = (packed << BigInt(bits)) | BigInt(quantize(color[part as 'r'], 2 ** bits - 1) || 0);
  return BigInt.asIntN(64, packed);
}
