import type { Transform2D } from '../math/transform-2d.ts';
import { Vector2 } from '../math/vector2.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import type { InputEvent } from './input-event.ts';
import { InputEventFromWindow } from './input-event-from-window.ts';
import { add_motion, MOTION_MEMBERS, motion_text, moved_copy } from './pointer-motion.ts';

const MEMBERS = {
  /** Which finger: the lowest number that was free when it touched. */
  index: property.int(0),
  /** Pixels from the viewport's top left corner. */
  position: property.value(Vector2.ZERO),
  ...MOTION_MEMBERS,
};

export interface InputEventScreenDrag extends Members<typeof MEMBERS> {}

/** A finger moved on the screen. */
export class InputEventScreenDrag extends InputEventFromWindow {
  static {
    bind_class(InputEventScreenDrag, 'InputEventScreenDrag', MEMBERS);
  }

  override xformed_by(xform: Transform2D, local_ofs: Vector2 = Vector2.ZERO): this {
    return moved_copy(this, xform, local_ofs);
  }

  override accumulate(with_event: InputEvent): boolean {
    if (!(with_event instanceof InputEventScreenDrag) || with_event.index !== this.index) return false;
    add_motion(this, with_event);
    return true;
  }

  override as_text(): string {
    return `Screen dragged with ${this.index} touch points at position (${this.position}) with velocity of (${this.velocity})`;
  }

  override _to_string(): string {
    return `InputEventScreenDrag: index=${this.index}, ${motion_text(this)}`;
  }
}
