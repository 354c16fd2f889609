import { Vector2 } from '../math/vector2.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import type { InputEvent } from './input-event.ts';
import { InputEventMouse } from './input-event-mouse.ts';
import { add_motion, motion_text } from './pointer-motion.ts';

const MEMBERS = {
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

export interface InputEventMouseMotion extends Members<typeof MEMBERS> {}

/** The mouse or a pen moved. */
export class InputEventMouseMotion extends InputEventMouse {
  static {
    bind_class(InputEventMouseMotion, 'InputEventMouseMotion', MEMBERS);
  }

  override accumulate(with_event: InputEvent): boolean {
    if (!(with_event instanceof InputEventMouseMotion) || with_event.button_mask !== this.button_mask) return false;
    if (with_event.get_modifiers_mask() !== this.get_modifiers_mask()) return false;
    this.global_position = with_event.global_position;
    add_motion(this, with_event);
    return true;
  }

  override as_text(): string {
    return `Mouse motion at position (${this.position}) with velocity (${this.velocity})`;
  }

  override _to_string(): string {
    return `InputEventMouseMotion: button_mask=${this.button_mask}, ${motion_text(this)}`;
  }
}
