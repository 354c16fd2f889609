// Signals that an object has beyond those of its engine class.

import { push_error } from '../log.ts';
import { declare_signal, remove_signal, slot_of } from './connections.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO, DESCRIBE } from './hooks.ts';
import { type PartialPropertyInfo, property_info } from './property-info.ts';

/** Declares a script's signal, unless the engine class has one of that name. */
export function declare_script_signal(object: GodotObject, name: string, parameters: readonly string[]): void {
  if (object[CLASS_INFO].signals.has(name)) {
    push_error(`${object[CLASS_INFO].name} has a signal "${name}" already. Give the script's signal another name.`);
  } else {
    const list = parameters.map((parameter) => property_info({ name: parameter }));
    declare_signal(object, name, 'script', list);
  }
}

/** Declares a signal of one object, unless the name is empty or taken. */
export function add_user_signal(object: GodotObject, name: string, parameters: readonly PartialPropertyInfo[]): void {
  if (name && !object.has_signal(name)) declare_signal(object, name, 'user', parameters.map(property_info));
  else push_error(`Cannot add the signal "${name}" to ${object[DESCRIBE]()}: give it a name that no signal there has.`);
}

/** Undoes `add_user_signal`. Any other signal stays, and is reported. */
export function remove_user_signal(object: GodotObject, name: string): void {
  const slot = slot_of(object, name);
  if (slot?.origin === 'user') remove_signal(slot);
  else push_error(`Cannot remove "${name}" from ${object[DESCRIBE]()}: add_user_signal did not add it.`);
}
