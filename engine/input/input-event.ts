import { Resource } from '../io/resource.ts';
import type { Transform2D } from '../math/transform-2d.ts';
import type { Vector2 } from '../math/vector2.ts';
import type { float } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';
import { action_effect } from './action-table.ts';
import { type Binding, type ControlKind, KIND, same_control } from './binding.ts';

const MEMBERS = {
  /** Which gamepad or other device the event came from. In an action's binding, -1 stands for any. */
  device: property.int(0),
};

export interface InputEvent extends Members<typeof MEMBERS> {}

/** Something that the player did. */
export class InputEvent extends Resource {
  static {
    bind_class(InputEvent, 'InputEvent', MEMBERS, { abstract: true });
  }

  /** The `device` of a mouse event made from a touch, or of a touch made from the mouse. */
  static readonly DEVICE_ID_EMULATION = -1;

  /** Whether the event is about that action. With `exact_match`, extra modifiers or the other direction do not match. */
  is_action(action: string, exact_match = false): boolean {
    return action_effect(this, action, exact_match) !== null;
  }

  /** Whether the event presses that action. A repeating key counts only with `allow_echo`. */
  is_action_pressed(action: string, allow_echo = false, exact_match = false): boolean {
    return action_effect(this, action, exact_match)?.pressed === true && (allow_echo || !this.is_echo());
  }

  /** Whether the event releases that action. */
  is_action_released(action: string, exact_match = false): boolean {
    return action_effect(this, action, exact_match)?.pressed === false;
  }

  /** How far the event presses that action, from 0 to 1. */
  get_action_strength(action: string, exact_match = false): float {
    return action_effect(this, action, exact_match)?.strength ?? 0;
  }

  /** Whether an event of this class can be bound to an action. */
  is_action_type(): boolean {
    return this[KIND] !== null;
  }

  /** Whether something went down. */
  is_pressed(): boolean {
    return (this as Binding).pressed === true && !this.is_canceled();
  }

  /** Whether the event is neither a press nor canceled. */
  is_released(): boolean {
    return !this.is_pressed() && !this.is_canceled();
  }

  /** Whether the system took the press away. */
  is_canceled(): boolean {
    return (this as Binding).canceled === true;
  }

  /** Whether this is a held key repeating. */
  is_echo(): boolean {
    return (this as Binding).echo === true;
  }

  /** Whether both events are about the same key, button or axis, pressed or not. */
  is_match(event: InputEvent, exact_match = true): boolean {
    const { action } = this as Binding;
    return action === undefined ? same_control(this, event, exact_match) : event.is_action(action, exact_match);
  }

  /** The event in words, for a menu of controls. */
  as_text(): string {
    return '';
  }

  /** Merges a later movement of the same mouse or finger into this one, and says whether it could. */
  accumulate(_with_event: InputEvent): boolean {
    return false;
  }

  get [KIND](): ControlKind | null {
    return null;
  }

  /** The event in another coordinate system. One without a position is returned as it is. */
  xformed_by(_xform: Transform2D, _local_ofs?: Vector2): this {
    return this;
  }
}
