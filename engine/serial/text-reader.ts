import { Color } from '../math/color.ts';
import { Callable } from '../object/callable.ts';
import { NodePath } from '../variant/node-path.ts';
import { COMPOSITES, element_of, pack_numbers } from './composite-types.ts';
import { MAX_DEPTH } from './parse-error.ts';
import { SavedLink, SavedObject, saved_float, saved_name } from './saved-values.ts';
import { TextScanner } from './text-scanner.ts';

const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD = /-?[A-Za-z_]\w*/y;
const HEX_COLOR = /#[\da-f]{3,8}/iy;
const BARE_KEY = /[^=\n]*/y;
const SECTION = /.*/y;

const WORDS = /* @__PURE__ */ new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['nil', null],
  ['inf', Infinity],
  ['-inf', -Infinity],
  ['inf_neg', -Infinity],
  ['nan', NaN],
]);

/** Older spellings that Godot 4 still reads. */
const RENAMED = /* @__PURE__ */ new Map([
  ['Quat', 'Quaternion'],
  ['Transform', 'Transform3D'],
  ['PoolByteArray', 'PackedByteArray'],
  ['PoolIntArray', 'PackedInt32Array'],
  ['PoolRealArray', 'PackedFloat32Array'],
  ['PoolStringArray', 'PackedStringArray'],
  ['PoolVector2Array', 'PackedVector2Array'],
  ['PoolVector3Array', 'PackedVector3Array'],
  ['PoolColorArray', 'PackedColorArray'],
]);

/** A `key = value` line. */
export interface SavedProperty {
  readonly name: string;
  readonly value: unknown;
  readonly line: number;
}

/** Reads Godot's text form of values as saved data (see `saved-values.ts`), and the lines that hold them. */
export class TextReader extends TextScanner {
  #depth = 0;

  value(): unknown {
    if (++this.#depth > MAX_DEPTH) this.fail(`values nest more than ${MAX_DEPTH} deep. Flatten the data.`);
    const value = this.#value();
    this.#depth--;
    return value;
  }

  /** The `key = value` lines up to the next heading. */
  properties(): SavedProperty[] {
    const properties: SavedProperty[] = [];
    for (let next = this.peek(); next && next !== '['; next = this.peek()) {
      if (next === '#') {
        this.skip_line();
        continue;
      }
      const { line, at } = this;
      const name = next === '"' ? this.string() : this.match(BARE_KEY).replace(/\s/g, '');
      if (next !== '"' && (!name || this.text[this.at] !== '=')) {
        this.at = at;
        this.unexpected('"name = value" or a [heading]');
      }
      this.expect('=');
      properties.push({ name, value: this.value(), line });
    }
    return properties;
  }

  /** A heading such as `[node name="A"]`. */
  heading(): [name: string, fields: Map<string, unknown>] {
    this.expect('[');
    const name = this.match(WORD) || this.unexpected('the name of a heading');
    const fields = new Map<string, unknown>();
    while (!this.accept(']')) {
      const key = this.match(WORD) || this.unexpected('"]"');
      this.expect('=');
      fields.set(key, this.value());
    }
    return [name, fields];
  }

  /** A heading of a configuration file, which is any text in brackets. */
  section(): string {
    this.expect('[');
    const start = this.at;
    this.match(SECTION);
    const end = this.text.slice(start, this.at).search(/(?<!\\)\]/);
    if (end < 0) this.fail('this heading has no closing "]". Add one.', start - 1);
    this.at = start + end + 1;
    return this.text
      .slice(start, start + end)
      .replaceAll('\\]', ']')
      .trim();
  }

  #value(): unknown {
    const first = this.peek();
    if (first === '"') return this.string();
    if (this.accept('&') || this.accept('@')) return saved_name(this.string());
    if (this.accept('^')) return new NodePath(this.string());
    if (this.accept('[')) return this.#list(']', () => this.value());
    if (this.accept('{')) return new Map(this.#list('}', () => this.#pair(() => this.value())));
    const number = this.match(NUMBER);
    if (number) return /[.eE]/.test(number) ? saved_float(Number(number)) : Number(number) + 0;
    if (first === '#') return Color.html(this.match(HEX_COLOR) || this.unexpected('a colour'));
    const start = this.at;
    const word = this.match(WORD) || this.unexpected('a value');
    return WORDS.has(word) ? WORDS.get(word) : this.#construct(RENAMED.get(word) ?? word, start);
  }

  #construct(name: string, start: number): unknown {
    if (name === 'Array' || name === 'Dictionary') this.#element_types();
    if (!this.accept('(')) this.fail(`"${name}" is not a value. Put text in double quotes.`, start);
    if (name === 'Array' || name === 'Dictionary') return this.#closed(this.value());
    if (name === 'NodePath') return new NodePath(this.#closed(this.string()));
    if (name === 'StringName') return saved_name(this.#closed(this.string()));
    if (name === 'ExtResource') return new SavedLink('external', this.#id());
    if (name === 'SubResource') return new SavedLink('internal', this.#id());
    if (name === 'Resource') return new SavedLink('path', this.#list(')', () => this.string()).at(-1) ?? '');
    if (name === 'PackedStringArray') return this.#list(')', () => this.string());
    if (name === 'PackedByteArray' && this.peek() === '"') return this.#base64();
    if (name === 'Callable') return this.#closed(new Callable());
    if (name === 'Object') return this.#object();
    if (name === 'RID' || name === 'Signal') {
      this.#list(')', () => this.#number());
      return null;
    }
    const composite = COMPOSITES.get(name);
    if (!composite && pack_numbers(name, []) === undefined) this.fail(`Godot has no type "${name}".`, start);
    const numbers = this.#list(')', () => this.#number());
    const count = (composite ?? element_of(name))?.count ?? 1;
    if (composite ? numbers.length !== count : numbers.length % count) {
      this.fail(`${name} takes ${composite ? '' : 'a multiple of '}${count} numbers, not ${numbers.length}.`, start);
    }
    return composite ? composite.make(numbers, 0) : pack_numbers(name, numbers);
  }

  /** The `[int]` of a typed collection, which a JavaScript one has no use for. */
  #element_types(): void {
    if (!this.accept('[')) return;
    this.#list(']', () => {
      if (!this.match(WORD)) this.unexpected('a type');
      if (this.accept('(')) this.#id();
    });
  }

  #object(): SavedObject {
    const type = this.match(WORD) || this.unexpected('the name of a class');
    this.accept(',');
    return new SavedObject(
      type,
      this.#list(')', () => this.#pair(() => this.string())),
    );
  }

  #base64(): Uint8Array {
    const start = this.at;
    const text = this.#closed(this.string());
    try {
      const binary = atob(text);
      return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
    } catch {
      return this.fail('these bytes are not valid Base64. Restore the file.', start);
    }
  }

  #id(): string {
    return this.#closed(this.peek() === '"' ? this.string() : String(this.#number()));
  }

  #number(): number {
    const digits = this.match(NUMBER);
    if (digits) return Number(digits);
    const start = this.at;
    const named = WORDS.get(this.match(WORD));
    if (typeof named === 'number') return named;
    this.at = start;
    return this.unexpected('a number');
  }

  #pair<K>(read_key: () => K): [K, unknown] {
    const key = read_key();
    this.expect(':');
    return [key, this.value()];
  }

  #closed<T>(value: T): T {
    this.expect(')');
    return value;
  }

  #list<T>(end: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(end)) {
      items.push(read());
      if (!this.accept(',') && this.peek() !== end) this.unexpected(`"," or "${end}"`);
    }
    return items;
  }
}

/** The sections of a file such as `project.godot`. Keys before any heading are in the section `''`. */
export function read_sections(text: string): Map<string, SavedProperty[]> {
  const reader = new TextReader(text);
  const sections = new Map<string, SavedProperty[]>();
  for (let name = ''; ; name = reader.section()) {
    for (const property of reader.properties()) {
      if (!sections.has(name)) sections.set(name, []);
      sections.get(name)?.push(property);
    }
    if (!reader.peek()) return sections;
  }
}
