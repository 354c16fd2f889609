import type { AreaField } from './area-field.ts';
import { PhysicsBody } from './physics-body.ts';
import { PhysicsObject } from './physics-object.ts';
import type { PhysicsSpace } from './physics-space.ts';
import { for_each_nearby, overlapping_shapes } from './shape-queries.ts';

/** What an area knows of an object whose bounds meet its own. */
interface Neighbour {
  /** From `shape_pair`; empty when only the bounds meet. */
  pairs: readonly number[];
  checked_at: number;
}

const NO_PAIRS: readonly number[] = [];

/**
 * A region that notices what overlaps it. It looks for itself before each step: Jolt's sensors lose sight of bodies that
 * are static or asleep, and would need a callback for every contact in the world.
 */
export class PhysicsArea extends PhysicsObject {
  readonly is_area = true;
  monitoring = true;
  monitorable = true;
  field: AreaField | null = null;
  /** Called at the start of a tick for each object whose overlapping shapes have changed. */
  on_overlap: ((other: PhysicsObject, pairs: readonly number[]) => void) | null = null;
  readonly #neighbours = new Map<PhysicsObject, Neighbour>();
  readonly #unreported = new Set<PhysicsObject>();
  #clock = 0;

  /** Finds out what overlaps the area now. */
  survey(space: PhysicsSpace): void {
    this.#clock = space.clock;
    if (this.link && (this.monitoring || this.field)) for_each_nearby(space, this.link, this.#check);
    if (this.#neighbours.size > 0) this.#neighbours.forEach(this.#drop_if_gone);
  }

  /** Calls `on_overlap` for what the last survey changed. */
  report(): void {
    if (this.#unreported.size === 0) return;
    for (const other of this.#unreported) {
      this.#unreported.delete(other);
      if (other.space !== this.space) this.forget(other);
      const pairs = this.#neighbours.get(other)?.pairs ?? NO_PAIRS;
      this.#affect(other, pairs.length > 0);
      // As in Godot, coming into any area, or leaving it, wakes a body.
      if (other instanceof PhysicsBody && other.mode === 'rigid') other.wake();
      this.on_overlap?.(other, pairs);
    }
  }

  /** Forgets every overlap, so that the next survey reports each as new. */
  reset(): void {
    for (const other of [...this.#neighbours.keys(), ...this.#unreported]) this.#affect(other, false);
    this.#neighbours.clear();
    this.#unreported.clear();
  }

  /** Forgets one object, so that the next survey reports it as new. */
  forget(other: PhysicsObject): void {
    this.#neighbours.delete(other);
    this.#unreported.delete(other);
    this.#affect(other, false);
  }

  override enter(space: PhysicsSpace): void {
    super.enter(space);
    space.areas.add(this);
  }

  override leave(): void {
    this.reset();
    this.space?.areas.delete(this);
    super.leave();
  }

  protected layer_number(): number {
    return 0;
  }

  protected configure(): void {
    for (const [other, { pairs }] of this.#neighbours) this.#affect(other, pairs.length > 0);
  }

  readonly #check = (other: PhysicsObject): void => {
    if (other === this || (other.layer & this.mask) === 0) return;
    if (other instanceof PhysicsArea && !other.monitorable) return;
    let neighbour = this.#neighbours.get(other);
    if (!neighbour) {
      neighbour = { pairs: NO_PAIRS, checked_at: -1 };
      this.#neighbours.set(other, neighbour);
    }
    if (Math.max(this.changed_at, other.changed_at) > neighbour.checked_at) {
      const pairs = overlapping_shapes(this, other, neighbour.pairs);
      if (pairs !== neighbour.pairs) this.#unreported.add(other);
      neighbour.pairs = pairs;
    }
    neighbour.checked_at = this.#clock;
  };

  readonly #drop_if_gone = (neighbour: Neighbour, other: PhysicsObject): void => {
    if (neighbour.checked_at === this.#clock) return;
    this.#neighbours.delete(other);
    if (neighbour.pairs.length > 0) this.#unreported.add(other);
  };

  #affect(other: PhysicsObject, is_inside: boolean): void {
    if (!(other instanceof PhysicsBody)) return;
    const at = other.areas.indexOf(this);
    if ((is_inside && this.field !== null) === at >= 0) return;
    if (at < 0) other.areas.push(this);
    else other.areas.splice(at, 1);
    if (other.mode === 'rigid') other.wake();
  }
}
