import { Callable } from '../object/callable.ts';
import { NodePath } from '../variant/node-path.ts';
import { unbundle_scene } from './bundled-scene.ts';
import { ByteReader } from './byte-reader.ts';
import { COMPOSITES } from './composite-types.ts';
import { ParseError } from './parse-error.ts';
import { GODOT_3_FILE, type ResourceDocument, type SavedResource } from './resource-document.ts';
import { SavedLink, saved_float, saved_name } from './saved-values.ts';

const NEWEST_FORMAT = 6;
const FLAGS = { named_ids: 1, uids: 2, wide_reals: 4, script_class: 8 };
const RESERVED_BYTES = 44;

/** The number that a binary resource puts before each kind of value. They are not the `TYPE_*` numbers. */
// biome-ignore format: a table
const TAGS: Record<number, string> = {
  1: 'Nil', 2: 'bool', 3: 'int32', 4: 'real', 5: 'String', 10: 'Vector2', 11: 'Rect2', 12: 'Vector3', 13: 'Plane',
  14: 'Quaternion', 15: 'AABB', 16: 'Basis', 17: 'Transform3D', 18: 'Transform2D', 20: 'Color', 22: 'NodePath',
  23: 'RID', 24: 'Object', 26: 'Dictionary', 30: 'Array', 31: 'PackedByteArray', 32: 'PackedInt32Array',
  33: 'PackedFloat32Array', 34: 'PackedStringArray', 35: 'PackedVector3Array', 36: 'PackedColorArray',
  37: 'PackedVector2Array', 40: 'int64', 41: 'double', 42: 'Callable', 43: 'Nil', 44: 'StringName', 45: 'Vector2i',
  46: 'Rect2i', 47: 'Vector3i', 48: 'PackedInt64Array', 49: 'PackedFloat64Array', 50: 'Vector4', 51: 'Vector4i',
  52: 'Projection', 53: 'PackedVector4Array',
};

/** A `uid://` is its number in base 34, with the digits a to y and 0 to 8. */
function uid_text(id: bigint): string {
  if (id < 0n) return '';
  const digits = [...id.toString(34)].map((digit) => 'abcdefghijklmnopqrstuvwxy012345678'[Number.parseInt(digit, 34)]);
  return `uid://${digits.join('')}`;
}

class ResourceReader extends ByteReader {
  names: string[] = [];
  /** The id of each resource in the file. */
  ids: string[] = [];
  named_ids = true;

  name(): string {
    const index = this.u32();
    if (index >>> 31) return this.text(index & 0x7fffffff);
    return this.names[index] ?? this.fail('a name is not in the table');
  }

  value(): unknown {
    const tag = this.u32();
    const kind = TAGS[tag] ?? this.fail(`a value has the unknown type ${tag}`);
    switch (kind) {
      case 'Nil':
        return null;
      case 'bool':
        return this.u32() !== 0;
      case 'int32':
        return this.i32();
      case 'int64':
        return this.i64();
      case 'real':
        return saved_float(this.real());
      case 'double':
        return saved_float(this.f64());
      case 'String':
        return this.text();
      case 'StringName':
        return saved_name(this.text());
      case 'NodePath':
        return this.#node_path();
      case 'RID':
        this.skip(4);
        return null;
      case 'Callable':
        return new Callable();
      case 'Object':
        return this.#link();
      case 'Dictionary':
        return new Map(this.list(this.u32() & 0x7fffffff, () => [this.value(), this.value()] as const));
      case 'Array':
        return this.list(this.u32() & 0x7fffffff, () => this.value());
      case 'PackedStringArray':
        return this.list(this.u32(), () => this.text());
    }
    const composite = COMPOSITES.get(kind);
    return composite ? this.composite(kind, composite) : this.packed(kind);
  }

  #node_path(): NodePath {
    const [count, rest] = [this.u16(), this.u16()];
    const nodes = this.list(count, () => this.name()).join('/');
    const properties = this.list(rest & 0x7fff, () => this.name());
    return new NodePath([rest & 0x8000 ? `/${nodes}` : nodes, ...properties].join(':'));
  }

  #link(): SavedLink | null {
    const kind = this.u32();
    if (kind === 0) return null;
    if (kind === 1) return new SavedLink('path', [this.text(), this.text()][1]);
    const index = this.u32();
    if (kind === 2) return new SavedLink('internal', (this.named_ids && this.ids[index]) || String(index));
    return kind === 3 ? new SavedLink('external', String(index)) : this.fail('an object is of an unknown kind');
  }
}

/** Reads an uncompressed binary resource. `start` is 4 after a signature, and 0 for what a compressed file held. */
export function read_binary_document(bytes: Uint8Array, start: number): ResourceDocument {
  const reader = new ResourceReader(bytes);
  reader.skip(start);
  const [big_endian, , major] = [reader.u32(), reader.u32(), reader.u32()];
  if (big_endian) throw new ParseError('it is big-endian. Save it again without FLAG_SAVE_BIG_ENDIAN.');
  const [minor, format] = [reader.u32(), reader.u32()];
  if (major < 4) throw new ParseError(GODOT_3_FILE);
  if (format > NEWEST_FORMAT) {
    throw new ParseError(
      `its format, from Godot ${major}.${minor}, is newer than Pozzo reads. Save it with Godot 4.6.`,
    );
  }
  const type = reader.text();
  reader.skip(8);
  const [flags, uid] = [reader.u32(), uid_text(reader.big())];
  if (flags & FLAGS.script_class) reader.text();
  reader.skip(RESERVED_BYTES);
  reader.wide_reals = Boolean(flags & FLAGS.wide_reals);
  reader.named_ids = Boolean(flags & FLAGS.named_ids);
  reader.names = reader.list(reader.u32(), () => reader.text());
  const dependencies = reader.list(reader.u32(), () => ({
    type: reader.text(),
    path: reader.text(),
    uid: flags & FLAGS.uids ? uid_text(reader.big()) : '',
    line: 0,
  }));
  const places = reader.list(reader.u32(), () => [reader.text().replace(/^local:\/\//, ''), reader.i64()] as const);
  if (!places.length) reader.fail('there is no resource');
  reader.ids = places.map(([id], index) => (index === places.length - 1 ? '' : id || String(index)));
  const resources = places.map(([, offset], index): SavedResource => {
    // Resources follow one another, so no byte is read twice.
    reader.skip(offset - reader.at);
    const type = reader.text();
    const properties = reader.list(reader.u32(), () => ({ name: reader.name(), value: reader.value(), line: 0 }));
    return { id: reader.ids[index], type, properties, line: 0 };
  });
  const bundle = type === 'PackedScene' && resources.pop()?.properties.find(({ name }) => name === '_bundled')?.value;
  return {
    type,
    uid: flags & FLAGS.uids ? uid : '',
    dependencies: new Map(dependencies.map((dependency, index) => [String(index), dependency])),
    resources,
    ...(bundle === false ? { nodes: [], connections: [] } : unbundle_scene(bundle)),
  };
}
