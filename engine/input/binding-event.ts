import { type Binding, KIND } from './binding.ts';
import { InputEvent } from './input-event.ts';
import { InputEventJoypadButton } from './input-event-joypad-button.ts';
import { InputEventJoypadMotion } from './input-event-joypad-motion.ts';
import { InputEventKey } from './input-event-key.ts';

/** A binding as an event. Those of the built-in actions are plain objects until someone asks for them. */
export function event_of(binding: Binding): InputEvent {
  if (binding instanceof InputEvent) return binding;
  const { [KIND]: kind, ...fields } = binding;
  const type = kind === 'key' ? InputEventKey : kind === 'joy_axis' ? InputEventJoypadMotion : InputEventJoypadButton;
  return Object.assign(new type(), fields);
}
