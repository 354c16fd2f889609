import { push_error } from '../log.ts';
import type { GodotObject } from './godot-object.ts';
import { DESCRIBE, EXTRAS } from './hooks.ts';
import { extras_of } from './object-extras.ts';

/** Stores the value, or removes the entry for null. A name that is no identifier is reported. */
export function write_meta(object: GodotObject, name: string, value: unknown): void {
  const extras = extras_of(object);
  extras.meta ??= new Map();
  if (value === null || value === undefined) extras.meta.delete(name);
  else if (/^[A-Za-z_]\w*$/.test(name)) extras.meta.set(name, value);
  else push_error(`Cannot set the metadata "${name}" of ${object[DESCRIBE]()}: use ASCII letters, digits and _.`);
}

/** The stored value, else `fallback`. Having neither is reported. */
export function read_meta(object: GodotObject, name: string, fallback: unknown): unknown {
  const value = object[EXTRAS]?.meta?.get(name) ?? fallback;
  if (value === null) push_error(`${object[DESCRIBE]()} has no metadata "${name}". Check has_meta, or pass a default.`);
  return value;
}
