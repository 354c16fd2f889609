import { CLASS_INFO } from '../object/hooks.ts';
import { NameMark } from '../variant/marks.ts';
import { script_info } from './script-info.ts';
import type { Variant } from './variant.ts';

/** A script is a class here and a resource in Godot. This answers that resource's methods; `undefined` for others. */
export function script_method(type: Variant, name: string, args: Variant[]): Variant {
  const info = script_info(type);
  const parent = Object.getPrototypeOf(type);
  switch (name) {
    case 'get_class':
      return info ? 'GDScript' : 'GDScriptNativeClass';
    case 'get_path':
      return info && !info.path.includes('.gd::') ? info.path : '';
    case 'get_global_name':
      return new NameMark(info?.name ?? '');
    case 'get_base_script':
      return script_info(parent) ? parent : null;
    case 'get_instance_base_type':
      return new NameMark(type.prototype[CLASS_INFO].name);
    case 'can_instantiate':
      return true;
    case 'instance_has':
      return args[0] instanceof type;
    case 'has_method':
      return typeof type[args[0]] === 'function';
    default:
      return undefined;
  }
}
