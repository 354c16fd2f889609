import { Vector2 } from '../../math/vector2.ts';
import type { float, int } from '../../numbers.ts';
import { event_queue } from '../event-queue.ts';
import type { InputEventMouse } from '../input-event-mouse.ts';
import { InputEventMouseButton } from '../input-event-mouse-button.ts';
import { InputEventMouseMotion } from '../input-event-mouse-motion.ts';
import * as buttons from '../mouse-buttons.ts';
import { DoublePress, PointerTrack, position_of } from './pointer-track.ts';

/** Godot's button for each bit of `MouseEvent.buttons`. */
const BUTTONS = [
  buttons.MOUSE_BUTTON_LEFT,
  buttons.MOUSE_BUTTON_RIGHT,
  buttons.MOUSE_BUTTON_MIDDLE,
  buttons.MOUSE_BUTTON_XBUTTON1,
  buttons.MOUSE_BUTTON_XBUTTON2,
];

/** One notch of a wheel in pixels, lines and pages, by `WheelEvent.deltaMode`. */
const NOTCH = [100, 3, 1];

/** Turns the mouse and pens into events. A drag that starts on the canvas is followed outside it. */
export function listen_to_mouse(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const track = new PointerTrack();
  const double_press = new DoublePress();
  let button_mask = 0;

  function common(dom: MouseEvent | null): Partial<InputEventMouse> {
    const position = dom ? position_of(dom, canvas) : (track.position ?? Vector2.ZERO);
    const { shiftKey = false, altKey = false, ctrlKey = false, metaKey = false } = dom ?? {};
    const modifiers = { shift_pressed: shiftKey, alt_pressed: altKey, ctrl_pressed: ctrlKey, meta_pressed: metaKey };
    return { position, global_position: position, button_mask, ...modifiers };
  }

  function set_button(dom: MouseEvent | null, button_index: int, pressed: boolean, more = {}): void {
    const bit = 1 << (button_index - 1);
    button_mask = pressed ? button_mask | bit : button_mask & ~bit;
    event_queue.add(Object.assign(new InputEventMouseButton(), common(dom), { button_index, pressed }, more));
  }

  function is_held(button_index: int): boolean {
    return (button_mask & (1 << (button_index - 1))) !== 0;
  }

  // A second button's press and release arrive as `pointermove`, so every event is compared with what is held.
  function on_pointer(dom: PointerEvent): void {
    if (dom.pointerType === 'touch' || (dom.composedPath()[0] !== canvas && button_mask === 0)) return;
    if (dom.type === 'pointermove' && dom.button < 0) {
      event_queue.add(Object.assign(new InputEventMouseMotion(), common(dom), track.move(dom, canvas)));
    }
    for (const [bit, button] of BUTTONS.entries()) {
      const pressed = (dom.buttons & (1 << bit)) !== 0;
      if (pressed === is_held(button) || (pressed && dom.button < 0)) continue;
      const double_click = pressed && double_press.is_second(dom, 5);
      set_button(dom, button, pressed, { double_click, canceled: dom.type === 'pointercancel' });
    }
  }

  function turn_wheel(dom: WheelEvent, delta: float, negative: int, positive: int): void {
    if (delta === 0) return;
    const factor = Math.abs(delta) / NOTCH[dom.deltaMode];
    for (const pressed of [true, false]) set_button(dom, delta < 0 ? negative : positive, pressed, { factor });
  }

  function on_wheel(dom: WheelEvent): void {
    dom.preventDefault();
    turn_wheel(dom, dom.deltaY, buttons.MOUSE_BUTTON_WHEEL_UP, buttons.MOUSE_BUTTON_WHEEL_DOWN);
    turn_wheel(dom, dom.deltaX, buttons.MOUSE_BUTTON_WHEEL_LEFT, buttons.MOUSE_BUTTON_WHEEL_RIGHT);
  }

  function on_blur(): void {
    for (const button of BUTTONS.filter(is_held)) set_button(null, button, false);
  }

  function forget_position(): void {
    if (button_mask === 0) track.position = null;
  }

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    addEventListener(type, on_pointer, { signal });
  }
  addEventListener('blur', on_blur, { signal });
  document.addEventListener('pointerlockchange', forget_position, { signal });
  canvas.addEventListener('pointerleave', forget_position, { signal });
  canvas.addEventListener('wheel', on_wheel, { signal, passive: false });
  canvas.addEventListener('contextmenu', (dom) => dom.preventDefault(), { signal });
}
