import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { action_table } from './action-table.ts';
import { KIND } from './binding.ts';
import { event_of } from './binding-event.ts';
import { InputEvent } from './input-event.ts';

const MEMBERS = {
  /** The name in the `InputMap`. */
  action: property.string_name(),
  /** Whether it went down rather than up. */
  pressed: property.bool(false).named(null),
  /** From 0 to 1; it counts while `pressed`. */
  strength: property.float(1),
  /** Which of the action's bindings it stands for, or -1 for one of its own. */
  event_index: property.int(-1),
};

export interface InputEventAction extends Members<typeof MEMBERS> {}

/** Presses or releases an action by name. Send it with `Input.parse_input_event`. */
export class InputEventAction extends InputEvent {
  static {
    bind_class(InputEventAction, 'InputEventAction', MEMBERS);
  }

  override as_text(): string {
    const bindings = action_table().get(this.action)?.bindings ?? [];
    const first = bindings.find((binding) => binding[KIND] !== 'action');
    return first ? event_of(first).as_text() : '';
  }

  override _to_string(): string {
    return `InputEventAction: action="${this.action}", pressed=${this.pressed}`;
  }

  override get [KIND](): 'action' {
    return 'action';
  }
}
