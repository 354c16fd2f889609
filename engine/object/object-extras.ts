import type { int } from '../numbers.ts';
import type { Connection, SignalSlot } from './connections.ts';
import type { GodotObject } from './godot-object.ts';
import { EXTRAS } from './hooks.ts';

/** The state that most objects never need, kept apart so that a plain node stays small. */
export class ObjectExtras {
  id: int = 0;
  signals: Map<string, SignalSlot> | null = null;
  incoming: Set<Connection> | null = null;
  meta: Map<string, unknown> | null = null;
  blocks_signals = false;
  translates = true;
  /** Null until one is chosen: a node then uses its parent's. */
  translation_domain: string | null = null;
  queued_for_deletion = false;
}

/** The object's extras, made on first use. */
export function extras_of(object: GodotObject): ObjectExtras {
  object[EXTRAS] ??= new ObjectExtras();
  return object[EXTRAS];
}
