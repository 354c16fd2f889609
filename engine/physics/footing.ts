import { Vector3 } from '../math/vector3.ts';
import type { MotionCollision } from './motion-test.ts';

/** Radians of leeway, so that a slope of exactly the limit is a floor. */
export const ANGLE_LEEWAY = 0.01;

/** How a character tells its surfaces apart. A floating one has no up, and knows only walls. */
export interface Uprightness {
  readonly up: Vector3 | null;
  readonly max_slope: number;
}

/** The surfaces of one collision: the deepest of each kind. */
export interface Surfaces {
  floor: MotionCollision | null;
  wall: MotionCollision | null;
  ceiling: MotionCollision | null;
  /** The direction in which walls that form a trough hold the character up, as a floor would. */
  trough: Vector3 | null;
}

/** `collisions` are deepest first. */
export function sort_surfaces(collisions: readonly MotionCollision[], { up, max_slope }: Uprightness): Surfaces {
  const faces = (normal: Vector3, sign: number): boolean =>
    up !== null && Math.acos(Math.min(normal.dot(up) * sign, 1)) <= max_slope + ANGLE_LEEWAY;
  const floor = collisions.find(({ normal }) => faces(normal, 1)) ?? null;
  const ceiling = collisions.find(({ normal }) => !faces(normal, 1) && faces(normal, -1)) ?? null;
  const walls = collisions.filter(({ normal }) => !faces(normal, 1) && !faces(normal, -1));
  const distinct = walls.filter(({ normal }, i) => i === 0 || !normal.is_equal_approx(walls[i - 1].normal));
  const support = distinct.reduce((sum, { normal }) => sum.add(normal), Vector3.ZERO).normalized();
  const trough = !floor && distinct.length > 1 && faces(support, 1) ? support : null;
  return { floor, wall: walls[0] ?? null, ceiling, trough };
}

/** What a character has touched during its last move. */
export class Footing {
  on_floor = false;
  on_wall = false;
  on_ceiling = false;
  floor_normal = Vector3.ZERO;
  wall_normal = Vector3.ZERO;
  ceiling: MotionCollision | null = null;
  /** The contact with whatever carries the character. */
  platform: MotionCollision | null = null;

  /** Takes in the floor alone. Says whether there was one. */
  stand_on({ floor, trough }: Surfaces): boolean {
    const normal = floor?.normal ?? trough;
    if (!normal) return false;
    this.on_floor = true;
    this.floor_normal = normal;
    this.platform = floor ?? this.platform;
    return true;
  }

  /** Takes in every surface. `carries` says whether a wall can be a platform. */
  touch(surfaces: Surfaces, carries: (wall: MotionCollision) => boolean): void {
    const { floor, wall, ceiling, trough } = surfaces;
    this.stand_on(surfaces);
    this.on_ceiling ||= ceiling !== null;
    this.ceiling = ceiling ?? this.ceiling;
    if (!wall) return;
    if (carries(wall) && !(floor && floor.depth >= wall.depth)) this.platform = wall;
    if (trough) return;
    this.on_wall = true;
    this.wall_normal = wall.normal;
  }
}
