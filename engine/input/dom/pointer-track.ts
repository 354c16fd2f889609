import { Vector2 } from '../../math/vector2.ts';
import type { float, int } from '../../numbers.ts';
import type { InputEventMouseMotion } from '../input-event-mouse-motion.ts';

/** Milliseconds within which a second press makes a double one. */
const DOUBLE_PRESS_TIME = 400;
/** Milliseconds over which velocity is smoothed; single events are too noisy. */
const VELOCITY_TIME = 50;

/** How many of the canvas's own pixels make a CSS pixel. */
function scale_of(canvas: HTMLCanvasElement): Vector2 {
  return new Vector2(canvas.width / (canvas.clientWidth || 1), canvas.height / (canvas.clientHeight || 1));
}

/** Where a DOM event is, in viewport pixels. A captured mouse stays in the middle. */
export function position_of(dom: MouseEvent, canvas: HTMLCanvasElement): Vector2 {
  if (document.pointerLockElement === canvas) return new Vector2(canvas.width / 2, canvas.height / 2);
  const { left, top } = canvas.getBoundingClientRect();
  const inside = new Vector2(dom.clientX - left - canvas.clientLeft, dom.clientY - top - canvas.clientTop);
  return inside.mul(scale_of(canvas));
}

/** Follows one mouse or finger from event to event. */
export class PointerTrack {
  position: Vector2 | null = null;
  #velocity = Vector2.ZERO;
  #time: float = 0;

  /** The fields of a motion event. */
  move(dom: PointerEvent, canvas: HTMLCanvasElement): Partial<InputEventMouseMotion> {
    const position = position_of(dom, canvas);
    const relative =
      document.pointerLockElement === canvas
        ? new Vector2(dom.movementX, dom.movementY).mul(scale_of(canvas))
        : position.sub(this.position ?? position);
    const elapsed = Math.max(dom.timeStamp - this.#time, 1);
    const velocity = this.#velocity.lerp(relative.mul(1000 / elapsed), Math.min(elapsed / VELOCITY_TIME, 1));
    this.position = position;
    this.#velocity = velocity;
    this.#time = dom.timeStamp;
    return {
      position,
      relative,
      velocity,
      screen_relative: relative,
      screen_velocity: velocity,
      tilt: new Vector2(dom.tiltX / 90, dom.tiltY / 90),
      pressure: dom.pointerType === 'mouse' ? dom.buttons & 1 : dom.pressure,
      pen_inverted: (dom.buttons & 32) !== 0,
    };
  }
}

/** Tells the second of two quick presses in one place. Pointer events do not count clicks. */
export class DoublePress {
  #last: { button: int; x: float; y: float; time: float } | null = null;

  /** `reach` is how many CSS pixels apart the presses may be. */
  is_second({ button, clientX: x, clientY: y, timeStamp: time }: PointerEvent, reach: float): boolean {
    const last = this.#last;
    const second =
      last?.button === button && time - last.time < DOUBLE_PRESS_TIME && Math.hypot(x - last.x, y - last.y) < reach;
    this.#last = second ? null : { button, x, y, time };
    return second;
  }
}
