import { warn_once } from '../../../engine/log.ts';
import { delaunay_triangles } from '../../../engine/math/delaunay.ts';
import { clampf } from '../../../engine/math/scalar.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { emit } from '../../../engine/object/connections.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { check_index } from '../../../engine/object/index-check.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import { BLEND_SPACE_MEMBERS, BlendSpace, POINTS, POINTS_MOVED, SHARE } from './blend-space.ts';

/** The least weight of a corner of the triangle in use: as in Godot, all three play on, even unseen. */
const PLAYING = Number.MIN_VALUE;

const MEMBERS = {
  /** Joins the points into triangles by itself. */
  auto_triangles: property.bool(true),
  /** The lowest corner that Godot's editor shows. */
  min_space: property.value(new Vector2(-1, -1)),
  /** The highest corner that Godot's editor shows. */
  max_space: property.value(Vector2.ONE),
  /** The spacing that Godot's editor snaps points to. */
  snap: property.value(new Vector2(0.1, 0.1)),
  /** The name of the x axis in Godot's editor. */
  x_label: property.string('x'),
  /** The name of the y axis in Godot's editor. */
  y_label: property.string('y'),
  ...BLEND_SPACE_MEMBERS,
  /** Emitted when the triangles have been worked out again. */
  triangles_updated: signal(),
};

function in_threes(corners: ArrayLike<int>): int[][] {
  return Array.from({ length: corners.length / 3 }, (_, i) => [corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]]);
}

export interface AnimationNodeBlendSpace2D extends Members<typeof MEMBERS> {}

/** Nodes on a plane. The three at the corners of the triangle around `blend_position` are mixed. */
export class AnimationNodeBlendSpace2D extends BlendSpace<Vector2> {
  static {
    bind_class(AnimationNodeBlendSpace2D, 'AnimationNodeBlendSpace2D', MEMBERS);
  }

  #triangles: int[][] = [];
  #moved = false;

  constructor() {
    super(Vector2.ZERO);
  }

  /** Joins three points, before `at_index` or at the end. */
  add_triangle(x: int, y: int, z: int, at_index: int = -1): void {
    const corners = [x, y, z].sort((a, b) => a - b);
    if (!corners.every((corner) => check_index(this, 'point', corner, this[POINTS].length))) return;
    this.#current().splice(at_index < 0 ? Infinity : at_index, 0, corners);
  }

  /** Removes a triangle. */
  remove_triangle(triangle: int): void {
    if (check_index(this, 'triangle', triangle, this.get_triangle_count())) this.#triangles.splice(triangle, 1);
  }

  /** How many triangles it has. */
  get_triangle_count(): int {
    return this.#current().length;
  }

  /** The index of the point at one of a triangle's corners. */
  get_triangle_point(triangle: int, point: int): int {
    return this.#current()[triangle]?.[point] ?? -1;
  }

  override [POINTS_MOVED](index: int, change: int): void {
    const kept = this.#triangles.filter((corners) => change >= 0 || !corners.includes(index));
    this.#triangles = kept.map((corners) => corners.map((corner) => (corner >= index ? corner + change : corner)));
    this.#moved = true;
  }

  override [SHARE]({ x, y }: Vector2, weights: Float64Array): void {
    const points = this[POINTS];
    const triangles = this.#current();
    let least = Infinity;
    for (let t = 0; t < triangles.length; t++) {
      const corners = triangles[t];
      const a = points[corners[0]].pos;
      const b = points[corners[1]].pos;
      const c = points[corners[2]].pos;
      const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
      const v = ((x - a.x) * (c.y - a.y) - (c.x - a.x) * (y - a.y)) / area;
      const w = ((b.x - a.x) * (y - a.y) - (x - a.x) * (b.y - a.y)) / area;
      if (v >= 0 && w >= 0 && v + w <= 1) {
        weights.fill(0);
        weights[corners[0]] = Math.max(1 - v - w, PLAYING);
        weights[corners[1]] = Math.max(v, PLAYING);
        weights[corners[2]] = Math.max(w, PLAYING);
        return;
      }
      // Outside every triangle, the nearest place on an edge counts.
      for (let edge = 0; edge < 3; edge++) {
        const from = points[corners[edge]].pos;
        const to = points[corners[(edge + 1) % 3]].pos;
        const dx = to.x - from.x;
        const dy = to.y - from.y;
        const along = clampf(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy), 0, 1);
        const distance = (from.x + dx * along - x) ** 2 + (from.y + dy * along - y) ** 2;
        if (!(distance < least)) continue;
        least = distance;
        weights.fill(0);
        weights[corners[edge]] = Math.max(1 - along, PLAYING);
        weights[corners[(edge + 1) % 3]] = Math.max(along, PLAYING);
        weights[corners[(edge + 2) % 3]] = PLAYING;
      }
    }
    if (triangles.length === 0)
      warn_once(`${this[DESCRIBE]()} has no triangles. Give it three points that are not in a line.`);
  }

  override [GET](name: string): unknown {
    return name === 'triangles' ? Int32Array.from(this.#current().flat()) : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (name !== 'triangles') return super[SET](name, value);
    if (this.auto_triangles) return true;
    this.#triangles = [];
    for (const [x, y, z] of in_threes(value as ArrayLike<int>)) this.add_triangle(x, y, z);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [...super[PROPERTY_LIST](), storage_property('triangles')];
  }

  #current(): int[][] {
    if (this.#moved && this.auto_triangles) {
      this.#moved = false;
      this.#triangles = delaunay_triangles(this[POINTS].map((point) => point.pos));
      emit(this, 'triangles_updated');
    }
    return this.#triangles;
  }
}
