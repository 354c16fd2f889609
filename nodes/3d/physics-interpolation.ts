import { engine_state } from '../../engine/main/engine-state.ts';
import type { Transform3D } from '../../engine/math/transform-3d.ts';
import type { float, int } from '../../engine/numbers.ts';
import type { NodeState } from '../main/node-state.ts';
import { interpolation } from './transform-queues.ts';
import {
  NO_SCALE,
  orthonormalize_rows,
  type Spatial,
  TOP_LEVEL,
  update_world,
  WORLD,
  WORLD_STALE,
} from './transform-store.ts';
import { read_transform } from './transform-values.ts';

// Where each matrix starts among a track's numbers.
const PREVIOUS = 0;
const CURRENT = 12;
const BLEND = 24;

/** A node's local transform at its last two ticks. */
interface Track {
  readonly rows: Float64Array;
  /** The tick in which it last moved. */
  moved_in: int;
  /** Until the tick after it entered the tree, moves are jumps: a new node is being put in place. */
  readonly born_in: int;
}

/**
 * Draws nodes between their last two physics ticks. For the length of the drawing, the world matrices of the nodes that
 * moved, and of those below them, hold the blended values; scripts never see them there.
 */
export class PhysicsInterpolation {
  readonly #tracks = new WeakMap<Spatial, Track>();
  readonly #moving = new Set<Spatial>();
  /** The nodes whose world matrix is blended, parents first. */
  readonly #shown = new Set<Spatial>();

  /** Starts to follow a node and those below it. */
  follow(state: NodeState): void {
    if (state.spatial) this.add(state.spatial, -1);
    for (const child of state.children) if (child) this.follow(child);
  }

  /** Forgets where a node was, so that it is drawn where it is. */
  reset(spatial: Spatial): void {
    this.#tracks.get(spatial)?.rows.copyWithin(PREVIOUS, CURRENT, CURRENT + 12);
  }

  /** Starts to follow a node from where it is. */
  add(spatial: Spatial, born_in: int): void {
    const rows = this.#tracks.get(spatial)?.rows ?? new Float64Array(36);
    for (let i = 0; i < 12; i++) rows[PREVIOUS + i] = rows[CURRENT + i] = spatial.data[spatial.at + i];
    this.#tracks.set(spatial, { rows, moved_in: -1, born_in });
  }

  /** Call after a local matrix has changed. */
  moved(spatial: Spatial): void {
    const track = this.#tracks.get(spatial);
    if (!track) return;
    const { rows } = track;
    const tick = engine_state.physics_frames;
    if (track.moved_in !== tick) rows.copyWithin(PREVIOUS, CURRENT, CURRENT + 12);
    for (let i = 0; i < 12; i++) rows[CURRENT + i] = spatial.data[spatial.at + i];
    if (track.born_in === tick) return;
    track.moved_in = tick;
    this.#moving.add(spatial);
  }

  /** The node's world transform as it is drawn in this frame. */
  transform_of(spatial: Spatial): Transform3D {
    const rows = this.#blend(spatial);
    const local = rows ? read_transform(rows, BLEND) : read_transform(spatial.data, spatial.at);
    const world = spatial.parent && !(spatial.flags & TOP_LEVEL) ? this.transform_of(spatial.parent).mul(local) : local;
    return spatial.flags & NO_SCALE ? world.orthonormalized() : world;
  }

  /** Puts the blended matrices in place, and into the render scenes. */
  show(): void {
    if (this.#moving.size > 0) this.#moving.forEach(this.#show_from);
  }

  /** Puts the true matrices back. */
  restore(): void {
    if (this.#shown.size === 0) return;
    this.#shown.forEach(recompute);
    this.#shown.clear();
  }

  /** Leaves every node drawn where it really is. */
  stop(): void {
    for (const spatial of this.#moving) this.#tracks.delete(spatial);
    this.show();
    this.restore();
  }

  readonly #show_from = (spatial: Spatial): void => {
    let top = spatial;
    for (let above = spatial.parent; above; above = above.parent) if (this.#moving.has(above)) top = above;
    if (spatial.state.tree && !this.#shown.has(spatial)) this.#show_branch(top);
    // One that has come to rest is drawn once more, at its true place.
    if (!spatial.state.tree || this.#tracks.get(spatial)?.moved_in !== engine_state.physics_frames)
      this.#moving.delete(spatial);
  };

  #show_branch(spatial: Spatial): void {
    const { data, at } = spatial;
    const rows = this.#blend(spatial);
    if (rows) swap(rows, BLEND, data, at);
    recompute(spatial);
    if (rows) swap(rows, BLEND, data, at);
    this.#shown.add(spatial);
    spatial.scene?.set_transform(spatial.instance, data, at + WORLD);

    for (const child of spatial.state.children) if (child?.spatial) this.#show_branch(child.spatial);
  }

  /** The track's numbers with the blend worked out; null for a node that is drawn where it is. */
  #blend(spatial: Spatial): Float64Array | null {
    const track = this.#tracks.get(spatial);
    if (track?.moved_in !== engine_state.physics_frames || !spatial.state.node.is_physics_interpolated()) return null;
    blend_rows(track.rows, engine_state.interpolation_fraction);
    return track.rows;
  }
}

/** Turns interpolation on or off for the tree under `root`. */
export function set_interpolating(root: NodeState, enabled: boolean): void {
  if (enabled === (interpolation.active !== null)) return;
  interpolation.active?.stop();
  interpolation.active = enabled ? new PhysicsInterpolation() : null;
  interpolation.active?.follow(root);
}

function recompute(spatial: Spatial): void {
  spatial.flags |= WORLD_STALE;
  update_world(spatial);
}

function swap(a: Float64Array, a_at: int, b: Float64Array, b_at: int): void {
  for (let i = 0; i < 12; i++) {
    const kept = a[a_at + i];
    a[a_at + i] = b[b_at + i];
    b[b_at + i] = kept;
  }
}

function column_dot(m: Float64Array, a: int, b: int): float {
  return m[a] * m[b] + m[a + 4] * m[b + 4] + m[a + 8] * m[b + 8];
}

/** Mixes the two matrices. A turning basis would shrink on the way, so its axes are squared up and given their lengths. */
function blend_rows(m: Float64Array, weight: float): void {
  let turns = false;
  let flips = false;
  for (let i = 0; i < 12; i++) {
    m[BLEND + i] = m[PREVIOUS + i] + (m[CURRENT + i] - m[PREVIOUS + i]) * weight;
    turns ||= i % 4 < 3 && m[CURRENT + i] !== m[PREVIOUS + i];
    flips ||= i < 3 && column_dot(m, PREVIOUS + i, CURRENT + i) < 0;
  }
  if (!turns) return;
  orthonormalize_rows(m, BLEND);
  for (let i = 0; i < 3; i++) {
    const from = Math.sqrt(column_dot(m, PREVIOUS + i, PREVIOUS + i));
    const length = from + (Math.sqrt(column_dot(m, CURRENT + i, CURRENT + i)) - from) * weight;
    // More than a quarter turn in one tick is a jump, not a spin.
    for (let at = i; at < 12; at += 4) m[BLEND + at] = flips ? m[CURRENT + at] : m[BLEND + at] * length;
  }
}
