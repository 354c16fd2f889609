import { type Composite, element_of, pack_numbers } from './composite-types.ts';
import { MAX_DEPTH, ParseError } from './parse-error.ts';

const UTF8 = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** A position in binary data. Reading past the end is an error that gives the place. */
export class ByteReader {
  readonly data: Uint8Array;
  at = 0;
  little_endian = true;
  /** Whether the parts of math values are doubles. */
  wide_reals = false;
  readonly #view: DataView;
  #depth = 0;

  constructor(data: Uint8Array) {
    this.data = data;
    this.#view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  /** Moves on, and gives where it was. */
  skip(size: number): number {
    if (size < 0 || this.at + size > this.data.length) this.fail('the data ends too soon');
    this.at += size;
    return this.at - size;
  }

  u16(): number {
    return this.#view.getUint16(this.skip(2), this.little_endian);
  }

  u32(): number {
    return this.#view.getUint32(this.skip(4), this.little_endian);
  }

  i32(): number {
    return this.u32() | 0;
  }

  big(): bigint {
    return this.#view.getBigInt64(this.skip(8), this.little_endian);
  }

  i64(): number {
    return Number(this.big());
  }

  f32(): number {
    return this.#view.getFloat32(this.skip(4), this.little_endian);
  }

  f64(): number {
    return this.#view.getFloat64(this.skip(8), this.little_endian);
  }

  real(): number {
    return this.wide_reals ? this.f64() : this.f32();
  }

  /** With `padded`, the bytes are followed by enough others to make a multiple of four. */
  bytes(size: number, padded = false): Uint8Array {
    const start = this.skip(size + (padded ? -size & 3 : 0));
    return this.data.subarray(start, start + size);
  }

  /** UTF-8, without the zero that may end it. */
  text(size: number = this.u32(), padded = false): string {
    const bytes = this.bytes(size, padded);
    return UTF8.decode(bytes.at(-1) === 0 ? bytes.subarray(0, -1) : bytes);
  }

  /** `count` things of at least two bytes each, so that a damaged count is refused before memory is taken. */
  list<T>(count: number, read: () => T): T[] {
    if (count * 2 > this.data.length - this.at) this.fail('a list is longer than the data');
    if (++this.#depth > MAX_DEPTH) this.fail(`values nest more than ${MAX_DEPTH} deep`);
    const items: T[] = [];
    while (items.length < count) items.push(read());
    this.#depth--;
    return items;
  }

  composite(name: string, { count, whole, make }: Composite): unknown {
    return make(this.list(count, whole ? () => this.i32() : this.#number_reader(name)), 0);
  }

  /** A packed array of numbers or math values, after its length. */
  packed(name: string): unknown {
    const length = this.u32();
    if (name === 'PackedByteArray') return new Uint8Array(this.bytes(length, true));
    return pack_numbers(name, this.list(length * (element_of(name)?.count ?? 1), this.#number_reader(name)));
  }

  fail(reason: string): never {
    throw new ParseError(`at byte ${this.at}, ${reason}. The file is damaged: restore it, or save it again.`);
  }

  #number_reader(name: string): () => number {
    if (name.includes('Int')) return name.includes('64') ? () => this.i64() : () => this.i32();
    if (name.includes('Float64')) return () => this.f64();
    return /Float32|Color/.test(name) ? () => this.f32() : () => this.real();
  }
}
