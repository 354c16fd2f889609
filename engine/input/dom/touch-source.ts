import { event_queue } from '../event-queue.ts';
import { InputEventScreenDrag } from '../input-event-screen-drag.ts';
import { InputEventScreenTouch } from '../input-event-screen-touch.ts';
import { DoublePress, PointerTrack, position_of } from './pointer-track.ts';

/** Turns fingers on the canvas into events, and keeps them from scrolling the page. */
export function listen_to_touch(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  /** By the `index` of their events. */
  const fingers: ({ id: number; track: PointerTrack } | null)[] = [];
  const double_press = new DoublePress();
  const index_of = (dom: PointerEvent): number => fingers.findIndex((finger) => finger?.id === dom.pointerId);

  function on_down(dom: PointerEvent): void {
    if (dom.pointerType !== 'touch') return;
    const index = [...fingers, null].indexOf(null);
    const track = new PointerTrack();
    const { position } = track.move(dom, canvas);
    fingers[index] = { id: dom.pointerId, track };
    const double_tap = dom.isPrimary && double_press.is_second(dom, 30);
    event_queue.add(Object.assign(new InputEventScreenTouch(), { index, position, double_tap, pressed: true }));
  }

  function on_move(dom: PointerEvent): void {
    const index = index_of(dom);
    const motion = fingers[index]?.track.move(dom, canvas);
    if (motion) event_queue.add(Object.assign(new InputEventScreenDrag(), motion, { index }));
  }

  function on_up(dom: PointerEvent): void {
    const index = index_of(dom);
    if (index < 0) return;
    const canceled = dom.type === 'pointercancel';
    // A canceled pointer reports no place.
    const position = canceled ? fingers[index]?.track.position : position_of(dom, canvas);
    fingers[index] = null;
    event_queue.add(Object.assign(new InputEventScreenTouch(), { index, position, canceled }));
  }

  canvas.addEventListener('pointerdown', on_down, { signal });
  canvas.addEventListener('pointermove', on_move, { signal });
  canvas.addEventListener('pointerup', on_up, { signal });
  canvas.addEventListener('pointercancel', on_up, { signal });
  const { touchAction } = canvas.style;
  canvas.style.touchAction ||= 'none';
  signal.addEventListener('abort', () => Object.assign(canvas.style, { touchAction }));
}
