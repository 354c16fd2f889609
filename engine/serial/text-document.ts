import { CONNECT_PERSIST } from '../object/connect-flags.ts';
import { ParseError } from './parse-error.ts';
import { GODOT_3_FILE, type ResourceDocument } from './resource-document.ts';
import { SavedLink } from './saved-values.ts';
import { TextReader } from './text-reader.ts';

/** The newest `format` of text files, which Godot writes when it uses Base64 or `PackedVector4Array`. */
const NEWEST_FORMAT = 4;

/** A `[heading]`, with its fields. */
class Heading {
  readonly name: string;
  readonly fields: Map<string, unknown>;
  readonly line: number;

  constructor(reader: TextReader) {
    reader.peek();
    this.line = reader.line;
    [this.name, this.fields] = reader.heading();
  }

  /** Without `fallback`, the field is required. */
  text(key: string, fallback?: string): string {
    const value = this.fields.get(key) ?? fallback ?? this.fail(`[${this.name}] has no ${key}. Add ${key}="...".`);
    return String(value);
  }

  number(key: string, fallback: number): number {
    const value = Number(this.text(key, String(fallback)));
    return Number.isInteger(value) ? value : this.fail(`${key} must be a whole number.`);
  }

  list(key: string): unknown[] {
    const value = this.fields.get(key) ?? [];
    return Array.isArray(value) ? value : this.fail(`${key} must be a list.`);
  }

  /** A path from the scene's root, which Godot may write with a leading `./`. */
  path(key: string): string {
    return this.text(key).replace(/^\.\/(?=.)/, '');
  }

  fail(reason: string): never {
    throw new ParseError(reason, this.line);
  }
}

/** Reads a `.tscn` or `.tres` file. */
export function read_text_document(text: string): ResourceDocument {
  const reader = new TextReader(text);
  if (reader.peek() !== '[') reader.unexpected('[gd_scene] or [gd_resource]');
  const head = new Heading(reader);
  const is_scene = head.name === 'gd_scene';
  if (!is_scene && head.name !== 'gd_resource') head.fail('a file must start with [gd_scene] or [gd_resource].');
  const format = head.number('format', NEWEST_FORMAT);
  if (format < 3) head.fail(GODOT_3_FILE);
  if (format > NEWEST_FORMAT) head.fail(`format ${format} is newer than Pozzo reads. Save the file with Godot 4.6.`);
  const document: ResourceDocument = {
    type: is_scene ? 'PackedScene' : head.text('type'),
    uid: head.text('uid', ''),
    dependencies: new Map(),
    resources: [],
    nodes: [],
    connections: [],
  };
  reader.properties();
  while (reader.peek()) add_section(document, new Heading(reader), reader);
  if (is_scene ? !document.nodes.length : document.resources.at(-1)?.id !== '') {
    reader.unexpected(is_scene ? 'a [node]' : '[resource]');
  }
  return document;
}

function add_section(document: ResourceDocument, heading: Heading, reader: TextReader): void {
  const { name, line } = heading;
  const properties = reader.properties();
  if (name === 'ext_resource') {
    const dependency = {
      type: heading.text('type', ''),
      path: heading.text('path'),
      uid: heading.text('uid', ''),
      line,
    };
    document.dependencies.set(heading.text('id'), dependency);
  } else if (name === 'sub_resource') {
    document.resources.push({ id: heading.text('id'), type: heading.text('type'), properties, line });
  } else if (name === 'resource') {
    document.resources.push({ id: '', type: document.type, properties, line });
  } else if (name === 'node') {
    const instance = heading.fields.get('instance') ?? null;
    if (instance !== null && !(instance instanceof SavedLink)) heading.fail('instance must be an ExtResource.');
    const is_root = !document.nodes.length;
    if (is_root && heading.fields.has('parent')) heading.fail('the first node is the root, so it takes no parent.');
    document.nodes.push({
      name: heading.text('name'),
      type: heading.text('type', ''),
      parent: is_root ? null : heading.path('parent'),
      instance,
      placeholder: heading.text('instance_placeholder', ''),
      index: heading.number('index', -1),
      groups: heading.list('groups').map(String),
      node_paths: heading.list('node_paths').map(String),
      properties,
      line,
    });
  } else if (name === 'connection') {
    document.connections.push({
      source: heading.path('from'),
      signal: heading.text('signal'),
      target: heading.path('to'),
      method: heading.text('method'),
      flags: heading.number('flags', CONNECT_PERSIST),
      binds: heading.list('binds'),
      unbinds: heading.number('unbinds', 0),
      line,
    });
  } else if (name !== 'editable') heading.fail(`Godot has no heading [${name}]. Correct or remove it.`);
}
