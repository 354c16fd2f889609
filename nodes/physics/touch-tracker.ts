import { emit } from '../../engine/object/connections.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import type { PhysicsObject, Watcher } from '../../engine/physics/physics-object.ts';
import { PAIR_BASE } from '../../engine/physics/shape-queries.ts';

/** What an area overlaps or a body touches, as its signals have told it so far. */
export class TouchTracker implements Watcher {
  readonly #node: GodotObject;
  readonly #on_forget: ((other: PhysicsObject) => void) | undefined;
  readonly #touching = new Map<PhysicsObject, Set<number>>();

  constructor(node: GodotObject, on_forget?: (other: PhysicsObject) => void) {
    this.#node = node;
    this.#on_forget = on_forget;
  }

  get objects(): PhysicsObject[] {
    return [...this.#touching.keys()];
  }

  has(other: PhysicsObject): boolean {
    return this.#touching.has(other);
  }

  /** Emits the signals that lead to `pairs` being what touches. A handler may free or remove either side at any point. */
  update(self: PhysicsObject, other: PhysicsObject, pairs: readonly number[]): void {
    for (const pair of pairs) if (self.space && other.space === self.space) this.#add(other, pair);
    for (const pair of this.#touching.get(other) ?? []) if (!pairs.includes(pair)) this.#remove(other, pair);
  }

  /** Emits the exit signals for one object at once. */
  forget(other: PhysicsObject): void {
    this.#on_forget?.(other);
    for (const pair of this.#touching.get(other) ?? []) this.#remove(other, pair);
  }

  /** Forgets everything, with the exit signals if `announce`. */
  clear(announce: boolean): void {
    for (const other of this.objects) {
      if (announce) this.forget(other);
      other.watchers?.delete(this);
      this.#touching.delete(other);
    }
  }

  #add(other: PhysicsObject, pair: number): void {
    const pairs = this.#touching.get(other) ?? new Set();
    if (pairs.has(pair)) return;
    pairs.add(pair);
    if (pairs.size === 1) {
      this.#touching.set(other, pairs);
      other.watchers ??= new Set();
      other.watchers.add(this);
      emit(this.#node, other.is_area ? 'area_entered' : 'body_entered', other.owner);
    }
    if (pairs.has(pair)) this.#emit_pair(other, pair, 'entered');
  }

  #remove(other: PhysicsObject, pair: number): void {
    const pairs = this.#touching.get(other);
    if (!pairs?.delete(pair)) return;
    if (pairs.size === 0) {
      this.#touching.delete(other);
      other.watchers?.delete(this);
      emit(this.#node, other.is_area ? 'area_exited' : 'body_exited', other.owner);
    }
    this.#emit_pair(other, pair, 'exited');
  }

  #emit_pair({ is_area, owner }: PhysicsObject, pair: number, event: string): void {
    if (!owner[ALIVE]) return;
    const name = `${is_area ? 'area' : 'body'}_shape_${event}`;
    emit(this.#node, name, owner, owner, Math.floor(pair / PAIR_BASE), pair % PAIR_BASE);
  }
}
