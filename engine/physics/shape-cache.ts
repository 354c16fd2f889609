import type Jolt from 'jolt-physics/wasm';
import { push_error } from '../log.ts';
import { on_physics_release } from './jolt-module.ts';
import type { ShapeData } from './shape-data.ts';
import { create_shape } from './shape-factory.ts';

interface Entry {
  readonly shape: Jolt.Shape | null;
  users: number;
  /** Whether it was asked for since the last sweep: a shape that only queries use is kept while they go on. */
  recent: boolean;
}

const entries = new Map<ShapeData, Entry>();
const unused = new Set<ShapeData>();
const reported = new WeakSet<ShapeData>();
let registered = false;

function entry_of(data: ShapeData, user: () => string): Entry {
  let entry = entries.get(data);
  if (!entry) {
    if (!registered) on_physics_release(release_all);
    registered = true;
    const made = create_shape(data);
    if (typeof made === 'string' && !reported.has(data)) {
      reported.add(data);
      push_error(`The ${data.kind} shape of ${user()} collides with nothing: ${made}. Correct its size or its points.`);
    }
    entry = { shape: typeof made === 'string' ? null : made, users: 0, recent: true };
    entries.set(data, entry);
    unused.add(data);
  }
  entry.recent = true;
  return entry;
}

/** The Jolt shape for `data`, valid until the end of the next step. `user` names the asker in an error. */
export function borrow_shape(data: ShapeData, user: () => string): Jolt.Shape | null {
  return entry_of(data, user).shape;
}

/** The Jolt shape for `data`, valid until `drop_shape`. */
export function hold_shape(data: ShapeData, user: () => string): Jolt.Shape | null {
  const entry = entry_of(data, user);
  entry.users++;
  return entry.shape;
}

export function drop_shape(data: ShapeData): void {
  const entry = entries.get(data);
  if (entry && --entry.users === 0) unused.add(data);
}

/** Frees the shapes that nothing has used for a whole step. */
export function sweep_shapes(): void {
  if (unused.size > 0) unused.forEach(sweep);
}

function sweep(data: ShapeData): void {
  const entry = entries.get(data) as Entry;
  if (entry.users === 0 && entry.recent) {
    entry.recent = false;
    return;
  }
  unused.delete(data);
  if (entry.users > 0) return;
  entry.shape?.Release();
  entries.delete(data);
}

function release_all(): void {
  for (const entry of entries.values()) entry.shape?.Release();
  entries.clear();
  unused.clear();
  registered = false;
}
