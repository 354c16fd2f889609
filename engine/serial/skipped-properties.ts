import { warn_once } from '../log.ts';
import type { GodotObject } from '../object/godot-object.ts';
import { CLASS_INFO } from '../object/hooks.ts';

/** Says, once for each class and name, that a file sets a property which the object lacks. */
export function report_skipped(object: GodotObject, name: string, source: string): void {
  if (object[CLASS_INFO].properties.has(name)) return;
  const property = `${object[CLASS_INFO].name}.${name.replace(/\/\d+/g, '/*')}`;
  warn_once(`Skipped ${property} in ${source}: there is no such property.`, property);
}
