import type { Transform2D } from '../math/transform-2d.ts';
import { Vector2 } from '../math/vector2.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { InputEventWithModifiers } from './input-event-with-modifiers.ts';
import { moved_copy } from './pointer-motion.ts';

const MEMBERS = {
  /** The held buttons, as `MOUSE_BUTTON_MASK_*` flags. */
  button_mask: property.int(0),
  /** Pixels from the viewport's top left corner. */
  position: property.value(Vector2.ZERO),
  /** Pixels from the canvas's top left corner. */
  global_position: property.value(Vector2.ZERO),
};

export interface InputEventMouse extends Members<typeof MEMBERS> {}

/** Something that the mouse did. */
export class InputEventMouse extends InputEventWithModifiers {
  static {
    bind_class(InputEventMouse, 'InputEventMouse', MEMBERS, { abstract: true });
  }

  override xformed_by(xform: Transform2D, local_ofs: Vector2 = Vector2.ZERO): this {
    return moved_copy(this, xform, local_ofs);
  }
}
