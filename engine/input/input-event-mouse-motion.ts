import { bind_class } from '../object/bind-class.ts';
import type { Members } from '../object/members.ts';
import type { InputEvent } from './input-event.ts';
import { InputEventMouse } from './input-event-mouse.ts';
import { add_motion, MOTION_MEMBERS, motion_text } from './pointer-motion.ts';

export interface InputEventMouseMotion extends Members<typeof MOTION_MEMBERS> {}

/** The mouse or a pen moved. */
export class InputEventMouseMotion extends InputEventMouse {
  static {
    bind_class(InputEventMouseMotion, 'InputEventMouseMotion', MOTION_MEMBERS);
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
