import { push_error } from '../../../engine/log.ts';
import type { float, int } from '../../../engine/numbers.ts';
import type { GodotObject } from '../../../engine/object/godot-object.ts';
import { DESCRIBE } from '../../../engine/object/hooks.ts';
import { type Property, property } from '../../../engine/object/members.ts';

/** A number of a joint, which `get_param` and `set_param` reach by its index. */
export const parameter = (initial: float): Property<float, null, null> => property.float(initial).named(null, null);

/** A number that Jolt has no use for, in Godot either. */
export const ignored = (initial: float): Property<float, null, null> =>
  parameter(initial).unsupported('Jolt has no such setting.');

/** A switch of a joint, which `get_flag` and `set_flag` reach by its index. */
export const flag = (initial: boolean): Property<boolean, null, null> => property.bool(initial).named(null, null);

function name_at(joint: GodotObject, names: readonly string[], index: int): string | undefined {
  if (!names[index])
    push_error(`There is no parameter or flag ${index} in ${joint[DESCRIBE]()}: use its PARAM_ and FLAG_ constants.`);
  return names[index];
}

/** The property that `names` has at `index`; zero, after an error, when there is none. */
export function read_indexed(joint: GodotObject, names: readonly string[], index: int): float {
  const name = name_at(joint, names, index);
  return name ? Number(joint.get(name)) : 0;
}

export function write_indexed(joint: GodotObject, names: readonly string[], index: int, value: float | boolean): void {
  const name = name_at(joint, names, index);
  if (name) joint.set(name, value);
}
