import { known_classes, type Script } from '../object/class-info.ts';
import type { GodotObject } from '../object/godot-object.ts';
import { CLASS_INFO } from '../object/hooks.ts';
import { set_property } from '../object/property-access.ts';
import { saved_properties } from '../object/saved-state.ts';
import { ParseError } from './parse-error.ts';
import { SavedLink, type SavedObject, settle } from './saved-values.ts';
import { type ObjectWriter, quoted } from './text-writer.ts';

/** Makes the engine object that saved data describes in place. It never gets a script, so data cannot run code. */
export function make_object(saved: SavedLink | SavedObject): GodotObject {
  if (saved instanceof SavedLink)
    throw new ParseError(`the resource "${saved.id}" cannot be used here. Store its path.`);
  const info = known_classes.get(saved.type);
  if (!info || info.is_abstract) throw new ParseError(`this game has no class "${saved.type}" to make an object of.`);
  const object = new (info.type as Script)();
  for (const [name, value] of saved.properties) {
    if (name !== 'script' && name !== 'resource_path') set_property(object, name, settle(value, make_object));
  }
  return object;
}

/** Describes an object in place, by its engine class and properties. */
export const write_object: ObjectWriter = (object, write) => {
  const { name, properties } = object[CLASS_INFO];
  const fields = saved_properties(object).map(
    ([key, value]) => `${quoted(key)}:${write(value, properties.get(key)?.type)},`,
  );
  return `Object(${name},${fields.join('')}"script":null)\n`;
};
