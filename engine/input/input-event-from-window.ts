import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { InputEvent } from './input-event.ts';

const MEMBERS = {
  /** The window. A page has only window 0. */
  window_id: property.int(0),
};

export interface InputEventFromWindow extends Members<typeof MEMBERS> {}

/** An event that a window received. */
export class InputEventFromWindow extends InputEvent {
  static {
    bind_class(InputEventFromWindow, 'InputEventFromWindow', MEMBERS, { abstract: true });
  }
}
