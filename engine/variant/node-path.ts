import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import { VARIANT_TYPE } from './value-type.ts';
import { TYPE_NODE_PATH } from './variant-type.ts';

/** A `NodePath`, or its text. */
export type NodePathLike = NodePath | string;

/** A path to a node, to a property, or to both: `../Arm/Hand:position:x`. Immutable. */
export class NodePath {
  readonly #absolute: boolean;
  readonly #names: readonly string[];
  readonly #subnames: readonly string[];
  /** The path as text, with doubled and trailing separators removed. */
  readonly text: string;

  constructor(path: NodePathLike = '') {
    const [nodes, ...subnames] = String(path).split(':');
    this.#absolute = nodes.startsWith('/');
    this.#names = nodes.split('/').filter(Boolean);
    this.#subnames = subnames.filter(Boolean);
    this.text = [this.get_concatenated_names(), ...this.#subnames].join(':');
  }

  /** The argument as a `NodePath`. */
  static from(path: NodePathLike): NodePath {
    return path instanceof NodePath ? path : new NodePath(path);
  }

  /** Whether the path starts at the root of the tree. */
  is_absolute(): boolean {
    return this.#absolute;
  }

  /** Whether the path names nothing. */
  is_empty(): boolean {
    return this.text === '';
  }

  /** How many node names it has. */
  get_name_count(): int {
    return this.#names.length;
  }

  /** One of the node names. */
  get_name(index: int): string {
    return this.#names[index] ?? this.#out_of_range('name', index);
  }

  /** How many property names it has. */
  get_subname_count(): int {
    return this.#subnames.length;
  }

  /** One of the property names. */
  get_subname(index: int): string {
    return this.#subnames[index] ?? this.#out_of_range('subname', index);
  }

  /** The node names, joined by slashes. */
  get_concatenated_names(): string {
    return (this.#absolute ? '/' : '') + this.#names.join('/');
  }

  /** The property names, joined by colons. */
  get_concatenated_subnames(): string {
    return this.#subnames.join(':');
  }

  /** The same path with its node names read as the first property name. */
  get_as_property_path(): NodePath {
    return this.#names.length === 0 ? this : new NodePath(['', this.#names.join('/'), ...this.#subnames].join(':'));
  }

  /** The names, then the subnames, from `begin` up to but without `end`. Negative positions count from the end. */
  slice(begin: int, end: int = 2147483647): NodePath {
    const count = this.#names.length;
    const kept = [...this.#names, ...this.#subnames].map((name, index) => ({ name, index })).slice(begin, end);
    const names = kept.filter(({ index }) => index < count).map(({ name }) => name);
    const subnames = kept.filter(({ index }) => index >= count).map(({ name }) => name);
    const root = this.#absolute && (kept[0]?.index ?? begin) === 0 ? '/' : '';
    return new NodePath([root + names.join('/'), ...subnames].join(':'));
  }

  /** Whether both are the same path. */
  equals(other: NodePathLike): boolean {
    return this.text === NodePath.from(other).text;
  }

  toString(): string {
    return this.text;
  }

  get [VARIANT_TYPE](): int {
    return TYPE_NODE_PATH;
  }

  #out_of_range(part: string, index: int): string {
    push_error(`The path "${this.text}" has no ${part} ${index}. Check get_${part}_count first.`);
    return '';
  }
}
