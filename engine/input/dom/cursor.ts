import { push_error, warn_once } from '../../log.ts';
import type { int } from '../../numbers.ts';

const VISIBLE = 0;
const HIDDEN = 1;
const CAPTURED = 2;
const CONFINED = 3;
const CONFINED_HIDDEN = 4;

/** The CSS cursor for each `Input.CURSOR_*` constant. */
const SHAPES = [
  ...['auto', 'text', 'pointer', 'crosshair', 'wait', 'progress', 'grab', 'grabbing', 'no-drop'],
  ...['ns-resize', 'ew-resize', 'nesw-resize', 'nwse-resize', 'move', 'row-resize', 'col-resize', 'help'],
];

/** The mouse pointer's look, and its capture. A browser grants capture only after a click, and ends it on Escape. */
class Cursor {
  #mode: int = VISIBLE;
  #shape: int = 0;
  #canvas: HTMLCanvasElement | null = null;
  #asking = false;
  /** The XR simulator locks the pointer too, and that lock is not ours to end. */
  #owns_lock = false;

  /** The mode in force: a capture that the browser has refused or ended reads as visible. */
  get mode(): int {
    const refused = this.#canvas && !this.#asking && document.pointerLockElement !== this.#canvas;
    return this.#mode === CAPTURED && refused ? VISIBLE : this.#mode;
  }

  set mode(mode: int) {
    if (!(mode >= VISIBLE && mode <= CONFINED_HIDDEN)) {
      push_error(`${mode} is not a mouse mode. Use an Input.MOUSE_MODE_* constant.`);
      return;
    }
    if (mode >= CONFINED) warn_once('A browser cannot confine the mouse. Use MOUSE_MODE_CAPTURED to keep it.');
    this.#mode = mode;
    this.#apply();
  }

  get shape(): int {
    return this.#shape;
  }

  set shape(shape: int) {
    if (shape in SHAPES) this.#shape = shape;
    else push_error(`${shape} is not a cursor shape. Use an Input.CURSOR_* constant.`);
    this.#apply();
  }

  attach(canvas: HTMLCanvasElement, signal: AbortSignal): void {
    this.#canvas = canvas;
    const answered = (): void => {
      this.#asking = false;
      if (this.#mode !== CAPTURED) this.#update_lock();
    };
    document.addEventListener('pointerlockchange', answered, { signal });
    document.addEventListener('pointerlockerror', answered, { signal });
    canvas.addEventListener('click', () => this.#update_lock(), { signal });
    if (this.#mode !== VISIBLE || this.#shape !== 0) this.#apply();
  }

  reset(): void {
    const changed = this.#mode !== VISIBLE || this.#shape !== 0;
    this.#mode = VISIBLE;
    this.#shape = 0;
    if (changed) this.#apply();
    this.#canvas = null;
    this.#asking = false;
    this.#owns_lock = false;
  }

  #apply(): void {
    const hidden = this.#mode === HIDDEN || this.#mode === CONFINED_HIDDEN;
    this.#canvas?.style.setProperty('cursor', hidden ? 'none' : this.#shape ? SHAPES[this.#shape] : '');
    this.#update_lock();
  }

  #update_lock(): void {
    if (!this.#canvas) return;
    const locked = document.pointerLockElement === this.#canvas;
    if (this.#mode !== CAPTURED) {
      if (locked && this.#owns_lock) document.exitPointerLock();
      if (!this.#asking) this.#owns_lock = false;
    } else if (!locked && !this.#asking && this.#canvas.requestPointerLock) {
      this.#asking = true;
      this.#owns_lock = true;
      // A refusal is expected before the first click, which asks again.
      this.#canvas.requestPointerLock()?.catch(() => {
        this.#asking = false;
      });
    }
  }
}

export const cursor: Cursor = /* @__PURE__ */ new Cursor();
