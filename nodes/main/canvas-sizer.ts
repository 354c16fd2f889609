/** Keeps a canvas's drawing buffer at one pixel for each of the screen's. */
export class CanvasSizer {
  readonly #canvas: HTMLCanvasElement;
  readonly #largest: number;
  readonly #on_resize: ((width: number, height: number) => void) | undefined;
  readonly #observer = new ResizeObserver(() => {
    this.#stale = true;
  });
  #stale = true;
  #ratio = 0;

  constructor(canvas: HTMLCanvasElement, largest: number, on_resize?: (width: number, height: number) => void) {
    this.#canvas = canvas;
    this.#largest = largest;
    this.#on_resize = on_resize;
    this.#observer.observe(canvas);
    this.apply();
  }

  /** Call it just before drawing, since a resized canvas is blank. */
  apply(): void {
    if (!this.#stale && this.#ratio === devicePixelRatio) return;
    this.#stale = false;
    this.#ratio = devicePixelRatio;
    const canvas = this.#canvas;
    const { clientWidth, clientHeight } = canvas;
    // A canvas that is hidden, or not in the page, has no size to follow.
    if (clientWidth > 0 && clientHeight > 0) {
      const scale = Math.min(this.#ratio, this.#largest / Math.max(clientWidth, clientHeight));
      const width = Math.max(Math.round(clientWidth * scale), 1);
      const height = Math.max(Math.round(clientHeight * scale), 1);
      if (width !== canvas.width || height !== canvas.height) {
        Object.assign(canvas, { width, height });
        // Where no style sizes the canvas, it would grow with its buffer without end.
        if (canvas.clientWidth !== clientWidth) canvas.style.width = `${clientWidth}px`;
        if (canvas.clientHeight !== clientHeight) canvas.style.height = `${clientHeight}px`;
      }
    }
    this.#on_resize?.(canvas.width, canvas.height);
  }

  stop(): void {
    this.#observer.disconnect();
  }
}
