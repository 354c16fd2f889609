import { Resource } from '../../engine/io/resource.ts';
import { push_error } from '../../engine/log.ts';
import { Color } from '../../engine/math/color.ts';
import { cubic_interpolate, inverse_lerp } from '../../engine/math/interpolation.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import { check_index } from '../../engine/object/index-check.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { TYPE_PACKED_COLOR_ARRAY, TYPE_PACKED_FLOAT32_ARRAY } from '../../engine/variant/variant-type.ts';

const MEMBERS = {
  /** How colours change between points: a `GRADIENT_INTERPOLATE_*` constant. */
  interpolation_mode: property.int(0),
  /** The space in which colours are mixed: a `GRADIENT_COLOR_SPACE_*` constant. */
  interpolation_color_space: property.int(0),
  /** A copy of the points' offsets. Setting it changes the number of points. */
  offsets: property.of<ArrayLike<float>>(TYPE_PACKED_FLOAT32_ARRAY, () => [0, 1]),
  /** A copy of the points' colours. Setting it changes the number of points. */
  colors: property.of<Color[]>(TYPE_PACKED_COLOR_ARRAY, () => [Color.BLACK, Color.WHITE]),
};

interface Point {
  offset: float;
  color: Color;
}

export interface Gradient extends Members<typeof MEMBERS> {}

/** Colours along a line. */
export class Gradient extends Resource {
  static {
    bind_class(Gradient, 'Gradient', MEMBERS);
  }

  /** Straight from one colour to the next. */
  static readonly GRADIENT_INTERPOLATE_LINEAR = 0;
  /** Each colour holds until the next point. */
  static readonly GRADIENT_INTERPOLATE_CONSTANT = 1;
  /** A smooth curve through the colours. */
  static readonly GRADIENT_INTERPOLATE_CUBIC = 2;
  /** Mixes the colours as they are written. */
  static readonly GRADIENT_COLOR_SPACE_SRGB = 0;
  /** Mixes amounts of light. */
  static readonly GRADIENT_COLOR_SPACE_LINEAR_SRGB = 1;
  /** Mixes in a perceptually even space. */
  static readonly GRADIENT_COLOR_SPACE_OKLAB = 2;

  #points: Point[] = [
    { offset: 0, color: Color.BLACK },
    { offset: 1, color: Color.WHITE },
  ];
  /** Sorting waits for a read, so that `offsets` and `colors` can be set in the same order. */
  #in_order = true;

  get offsets(): number[] {
    return this.#points.map((point) => point.offset);
  }

  set offsets(offsets: ArrayLike<float>) {
    this.#points = Array.from(offsets, (offset, i) => ({ offset, color: this.#points[i]?.color ?? Color.BLACK }));
    this.#changed();
  }

  get colors(): Color[] {
    return this.#points.map((point) => point.color);
  }

  set colors(colors: Color[]) {
    this.#points = colors.map((color, i) => ({ offset: this.#points[i]?.offset ?? 0, color }));
    this.#changed();
  }

  /** Adds a point. */
  add_point(offset: float, color: Color): void {
    this.#points.push({ offset, color });
    this.#changed();
  }

  /** Removes a point, unless it is the only one. */
  remove_point(point: int): void {
    if (!check_index(this, 'point', point, this.#points.length)) return;
    if (this.#points.length > 1) this.#sorted().splice(point, 1);
    else push_error(`Cannot remove the only point of ${this[DESCRIBE]()}. Add another first.`);
    this.#changed();
  }

  /** How many points it has. */
  get_point_count(): int {
    return this.#points.length;
  }

  /** A point's offset. */
  get_offset(point: int): float {
    return this.#point(point)?.offset ?? 0;
  }

  /** Moves a point. */
  set_offset(point: int, offset: float): void {
    Object.assign(this.#point(point) ?? {}, { offset });
    this.#changed();
  }

  /** A point's colour. */
  get_color(point: int): Color {
    return this.#point(point)?.color ?? Color.BLACK;
  }

  /** Changes a point's colour. */
  set_color(point: int, color: Color): void {
    Object.assign(this.#point(point) ?? {}, { color });
    this.#changed();
  }

  /** Mirrors the points about offset 0.5. */
  reverse(): void {
    for (const point of this.#points) point.offset = 1 - point.offset;
    this.#points.reverse();
    this.#changed();
  }

  /** The colour at an offset. */
  sample(offset: float): Color {
    const points = this.#sorted();
    const last = points.length - 1;
    let index = 0;
    while (index < last && points[index + 1].offset <= offset) index++;
    const from = points[index];
    if (!from) return Color.BLACK;
    if (index === last || offset <= from.offset || this.interpolation_mode === 1) return from.color;
    const weight = inverse_lerp(from.offset, points[index + 1].offset, offset);
    const space = this.interpolation_color_space;
    const [a, b] = [to_space(from.color, space), to_space(points[index + 1].color, space)];
    if (this.interpolation_mode === 0) return from_space(a.lerp(b, weight), space);
    const pre = to_space(points[Math.max(index - 1, 0)].color, space);
    const post = to_space(points[Math.min(index + 2, last)].color, space);
    const mix = (part: 'r' | 'g' | 'b' | 'a'): float =>
      cubic_interpolate(a[part], b[part], pre[part], post[part], weight);
    return from_space(new Color(mix('r'), mix('g'), mix('b'), mix('a')), space);
  }

  #sorted(): Point[] {
    if (!this.#in_order) this.#points.sort((a, b) => a.offset - b.offset);
    this.#in_order = true;
    return this.#points;
  }

  #point(index: int): Point | null {
    return check_index(this, 'point', index, this.#points.length) ? this.#sorted()[index] : null;
  }

  #changed(): void {
    this.#in_order = false;
    this.emit_changed();
  }
}

// The matrices are those of Björn Ottosson's definition of Oklab.
function to_space(color: Color, space: int): Color {
  if (space === 0) return color;
  const linear = color.srgb_to_linear();
  if (space === 1) return linear;
  const { r, g, b, a } = linear;
  const long = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
  const medium = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
  const short = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
  // Oklab is a linear map of these cone responses, so mixing them is mixing in Oklab.
  return new Color(long, medium, short, a);
}

function from_space(color: Color, space: int): Color {
  if (space === 0) return color;
  if (space === 1) return color.linear_to_srgb();
  const [long, medium, short] = [color.r ** 3, color.g ** 3, color.b ** 3];
  return new Color(
    4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short,
    -1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short,
    -0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short,
    color.a,
  ).linear_to_srgb();
}
