import { Resource } from '../io/resource.ts';
import { warn_once } from '../log.ts';
import { bind_class } from '../object/bind-class.ts';
import { GET, PROPERTY_LIST, SET } from '../object/hooks.ts';
import type { PartialPropertyInfo } from '../object/property-info.ts';
import { type_of } from '../variant/type-of.ts';
import { type Bus, new_bus } from './buses.ts';

/** The buses that a layout holds. */
export const BUSES: unique symbol = Symbol('buses');

const BUS_PROPERTY = /^bus\/(\d{1,3})\/(name|volume_db|mute|solo|send)$/;

/** A saved set of buses. Its properties are `bus/<index>/name`, `volume_db`, `mute`, `solo` and `send`. */
export class AudioBusLayout extends Resource {
  static {
    bind_class(AudioBusLayout, 'AudioBusLayout');
  }

  [BUSES]: Bus[] = [new_bus('Master')];

  override [GET](name: string): unknown {
    const [, index, field] = BUS_PROPERTY.exec(name) ?? [];
    return this[BUSES][Number(index)]?.[field as keyof Bus] ?? super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (/^bus\/\d+\/(effect\/|bypass_fx)/.test(name)) {
      if (name.includes('effect')) warn_once('Audio effects are not supported: the buses play without them.');
      return true;
    }
    const [, index, field] = BUS_PROPERTY.exec(name) ?? [];
    if (!field) return super[SET](name, value);
    while (this[BUSES].length <= Number(index)) this[BUSES].push(new_bus(''));
    Reflect.set(this[BUSES][Number(index)], field, value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const fields = this[BUSES].flatMap((bus, index) =>
      Object.entries(bus).map(([field, value]) => ({ name: `bus/${index}/${field}`, type: type_of(value) })),
    );
    return [...super[PROPERTY_LIST](), ...fields];
  }
}
