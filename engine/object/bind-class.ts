import { type AnyProperty, type ClassInfo, known_classes, type ObjectClass } from './class-info.ts';
import type { GodotObject } from './godot-object.ts';
import { CLASS_INFO } from './hooks.ts';
import { type MemberTable, Property } from './members.ts';
import { signal_of } from './signal.ts';
import { stored_accessor } from './stored-property.ts';

type Fields = Record<string, unknown>;

/**
 * Makes `type` an engine class: gives it Godot's name, and the members in its table (see `members.ts`). It imports
 * no class, so one that nothing imports is still shaken out of a bundle.
 */
export function bind_class(
  type: ObjectClass<unknown>,
  name: string,
  members: MemberTable = {},
  options: { abstract?: boolean } = {},
): void {
  const prototype = type.prototype;
  const parent: ClassInfo | null = prototype[CLASS_INFO] ?? null;
  const properties = new Map(parent?.properties);
  const signals = new Map(parent?.signals);
  for (const [key, member] of Object.entries(members)) {
    if (member instanceof Property) {
      properties.set(key, member);
      bind_property(prototype, key, member);
    } else {
      signals.set(key, member);
      define_missing(prototype, key, {
        get(this: GodotObject) {
          return signal_of(this, key);
        },
      });
    }
  }
  const is_abstract = options.abstract ?? false;
  const info: ClassInfo = { name, parent, type: type as ObjectClass, is_abstract, properties, signals };
  Object.defineProperty(prototype, CLASS_INFO, { value: info });
  if (!known_classes.has(name)) known_classes.set(name, info);
}

function bind_property(prototype: object, key: string, member: AnyProperty): void {
  define_missing(prototype, key, stored_accessor(key, member));
  if (member.getter !== null) {
    define_method(prototype, member.getter || `get_${key}`, function (this: Fields) {
      return this[key];
    });
  }
  if (member.setter !== null) {
    define_method(prototype, member.setter || `set_${key}`, function (this: Fields, value: unknown) {
      this[key] = value;
    });
  }
}

function define_method(prototype: object, name: string, value: (value: never) => unknown): void {
  // The name lets a `Callable` made from this function be told apart, and saved.
  define_missing(prototype, name, { value: Object.defineProperty(value, 'name', { value: name }), writable: true });
}

function define_missing(prototype: object, key: string, descriptor: PropertyDescriptor): void {
  // A big class keeps parts of itself in plain base classes, which count as its own.
  let link = prototype;
  while (!Object.hasOwn(link, key)) {
    link = Object.getPrototypeOf(link);
    if (link === Object.prototype || Object.hasOwn(link, CLASS_INFO)) {
      Object.defineProperty(prototype, key, { ...descriptor, configurable: true });
      return;
    }
  }
}
