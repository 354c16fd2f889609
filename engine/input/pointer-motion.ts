import type { Transform2D } from '../math/transform-2d.ts';
import { Vector2 } from '../math/vector2.ts';
import { type Members, property } from '../object/members.ts';

/** What the events of a moving mouse and of a moving finger have in common. */
export const MOTION_MEMBERS = {
  /** A pen's lean along each axis, from -1 to 1. */
  tilt: property.value(Vector2.ZERO),
  /** How hard a pen presses, from 0 to 1. */
  pressure: property.float(0),
  /** The pen's eraser end is in use. */
  pen_inverted: property.bool(false),
  /** The movement since the last event, in viewport pixels. */
  relative: property.value(Vector2.ZERO),
  /** `relative`, unaffected by `xformed_by`. */
  screen_relative: property.value(Vector2.ZERO),
  /** Viewport pixels per second. */
  velocity: property.value(Vector2.ZERO),
  /** `velocity`, unaffected by `xformed_by`. */
  screen_velocity: property.value(Vector2.ZERO),
};

type Motion = Members<typeof MOTION_MEMBERS> & { position: Vector2 };

type Placed<T> = Partial<Motion> & { position: Vector2; duplicate(): T };

/** A copy of the event in another coordinate system. */
export function moved_copy<T extends Placed<T>>(event: T, xform: Transform2D, offset: Vector2): T {
  const copy = event.duplicate();
  copy.position = xform.xform(event.position.add(offset));
  if (event.relative) copy.relative = xform.basis_xform(event.relative);
  if (event.velocity) copy.velocity = xform.basis_xform(event.velocity);
  return copy;
}

/** Makes `motion` cover `later` as well. */
export function add_motion(motion: Motion, later: Motion): void {
  motion.position = later.position;
  motion.velocity = later.velocity;
  motion.screen_velocity = later.screen_velocity;
  motion.relative = motion.relative.add(later.relative);
  motion.screen_relative = motion.screen_relative.add(later.screen_relative);
}

/** The fields as `to_string` lists them. */
export function motion_text({ position, relative, velocity, pressure, tilt, pen_inverted }: Motion): string {
  return (
    `position=(${position}), relative=(${relative}), velocity=(${velocity}), ` +
    `pressure=${pressure.toFixed(2)}, tilt=(${tilt}), pen_inverted=(${pen_inverted})`
  );
}
