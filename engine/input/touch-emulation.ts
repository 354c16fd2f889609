import type { int } from '../numbers.ts';
import type { InputEvent } from './input-event.ts';
import { InputEventMouseButton } from './input-event-mouse-button.ts';
import { InputEventMouseMotion } from './input-event-mouse-motion.ts';
import { InputEventScreenDrag } from './input-event-screen-drag.ts';
import { InputEventScreenTouch } from './input-event-screen-touch.ts';
import { MOUSE_BUTTON_LEFT, MOUSE_BUTTON_MASK_LEFT } from './mouse-buttons.ts';

const device = -1 satisfies typeof InputEvent.DEVICE_ID_EMULATION;

/** The finger that plays the mouse: the first to touch, until it lifts. */
let mouse_finger: int = -1;

export function reset_touch_emulation(): void {
  mouse_finger = -1;
}

function motion_of(event: InputEventMouseMotion | InputEventScreenDrag): Partial<InputEventMouseMotion> {
  const { position, relative, screen_relative, velocity, screen_velocity, tilt, pressure, pen_inverted } = event;
  return { device, position, relative, screen_relative, velocity, screen_velocity, tilt, pressure, pen_inverted };
}

/** The left-button event that a touch stands for, or null. */
export function mouse_from_touch(event: InputEvent): InputEvent | null {
  if (event instanceof InputEventScreenDrag && event.index === mouse_finger) {
    const held = { global_position: event.position, button_mask: MOUSE_BUTTON_MASK_LEFT };
    return Object.assign(new InputEventMouseMotion(), motion_of(event), held);
  }
  if (!(event instanceof InputEventScreenTouch) || mouse_finger !== (event.pressed ? -1 : event.index)) return null;
  const { position, pressed, canceled } = event;
  mouse_finger = pressed ? event.index : -1;
  return Object.assign(new InputEventMouseButton(), {
    device,
    position,
    pressed,
    canceled,
    global_position: position,
    double_click: event.double_tap,
    button_index: MOUSE_BUTTON_LEFT,
    button_mask: pressed ? MOUSE_BUTTON_MASK_LEFT : 0,
  });
}

/** The touch that a left-button event stands for, or null. */
export function touch_from_mouse(event: InputEvent): InputEvent | null {
  if (event instanceof InputEventMouseMotion && event.button_mask & MOUSE_BUTTON_MASK_LEFT) {
    return Object.assign(new InputEventScreenDrag(), motion_of(event));
  }
  if (!(event instanceof InputEventMouseButton) || event.button_index !== MOUSE_BUTTON_LEFT) return null;
  const { position, pressed, canceled, double_click: double_tap } = event;
  return Object.assign(new InputEventScreenTouch(), { device, position, pressed, canceled, double_tap });
}
