import { Mark, NameMark, WholeFloat } from '../variant/marks.ts';

// A file is first read as plain data: marks keep `1.0` and `&"a"` apart from `1` and `"a"`, and these classes stand
// for objects. Nothing in a file is looked up or constructed until `settle` is asked to.

/** A resource that is described elsewhere: in the file's list of others, in its own list, or by a path. */
export class SavedLink {
  readonly kind: 'external' | 'internal' | 'path';
  readonly id: string;

  constructor(kind: SavedLink['kind'], id: string) {
    this.kind = kind;
    this.id = id;
  }
}

/** An object that is described in place. */
export class SavedObject {
  readonly type: string;
  readonly properties: [name: string, value: unknown][];

  constructor(type: string, properties: [name: string, value: unknown][]) {
    this.type = type;
    this.properties = properties;
  }
}

/** `kept` is true once translated scripts are running: values that are read for a game then keep their marks. */
export const script_marks = { kept: false };

/** A float that was read from a file. */
export function saved_float(value: number): unknown {
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

/** A `StringName` that was read from a file. */
export function saved_name(text: string): unknown {
  return new NameMark(text);
}

/** The value that saved data stands for. `make` gives the objects. Keys never keep their marks. */
export function settle(value: unknown, make: (saved: SavedLink | SavedObject) => unknown, marks = false): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Mark) return marks ? value : value.value;
  if (value instanceof SavedLink || value instanceof SavedObject) return make(value);
  if (Array.isArray(value)) return value.map((item) => settle(item, make, marks));
  if (!(value instanceof Map)) return value;
  return new Map([...value].map(([key, item]) => [settle(key, make), settle(item, make, marks)]));
}

/** Saved data with no marks, and null for each object. */
export function plain(value: unknown): unknown {
  return settle(value, () => null);
}

/** Calls `visit` with every value in saved data, at any depth. */
export function walk(value: unknown, visit: (value: unknown) => void): void {
  visit(value);
  if (value instanceof SavedObject) for (const [, item] of value.properties) walk(item, visit);
  else if (Array.isArray(value) || value instanceof Map) for (const item of value) walk(item, visit);
}
