import type { Transform2D } from '../math/transform-2d.ts';
import { Vector2 } from '../math/vector2.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { InputEventFromWindow } from './input-event-from-window.ts';
import { moved_copy } from './pointer-motion.ts';

const MEMBERS = {
  /** Which finger: the lowest number that was free when it touched. */
  index: property.int(0),
  /** Pixels from the viewport's top left corner. */
  position: property.value(Vector2.ZERO),
  /** The system took the press away, so it counts as neither pressed nor released. */
  canceled: property.bool(false).named(null),
  /** Whether it went down rather than up. */
  pressed: property.bool(false).named(null),
  /** The second touch of a double tap. */
  double_tap: property.bool(false).named('is_double_tap'),
};

export interface InputEventScreenTouch extends Members<typeof MEMBERS> {}

/** A finger touched or left the screen. */
export class InputEventScreenTouch extends InputEventFromWindow {
  static {
    bind_class(InputEventScreenTouch, 'InputEventScreenTouch', MEMBERS);
  }

  override xformed_by(xform: Transform2D, local_ofs: Vector2 = Vector2.ZERO): this {
    return moved_copy(this, xform, local_ofs);
  }

  override as_text(): string {
    const change = this.canceled ? 'canceled' : this.pressed ? 'touched' : 'released';
    return `Screen ${change} at (${this.position}) with ${this.index} touch points`;
  }

  override _to_string(): string {
    return (
      `InputEventScreenTouch: index=${this.index}, pressed=${this.pressed}, canceled=${this.canceled}, ` +
      `position=(${this.position}), double_tap=${this.double_tap}`
    );
  }
}
