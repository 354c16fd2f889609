import { roundf } from '../../engine/math/scalar.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { CLASS_INFO } from '../../engine/object/hooks.ts';
import { get_property, set_indexed, set_property } from '../../engine/object/property-access.ts';
import { NodePath, type NodePathLike } from '../../engine/variant/node-path.ts';
import { is_value_type } from '../../engine/variant/value-type.ts';
import { TYPE_INT } from '../../engine/variant/variant-type.ts';

/** A function that sets a path such as `position:x` without parsing it again. It rounds for an int property. */
export function property_writer(target: GodotObject, path: NodePathLike): (value: unknown) => void {
  const [name, part, ...rest] = NodePath.from(path).get_as_property_path().get_concatenated_subnames().split(':');
  const is_int = target[CLASS_INFO].properties.get(name)?.type === TYPE_INT;
  if (!part) return (value) => set_property(target, name, is_int ? roundf(Number(value)) : value);
  const method = `with_${part}`;
  return (value) => {
    const whole = get_property(target, name);
    const change = rest.length === 0 && is_value_type(whole) && Reflect.get(whole, method);
    if (change) set_property(target, name, change.call(whole, value));
    else set_indexed(target, path, value);
  };
}
