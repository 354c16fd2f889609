import { push_error } from '../../engine/log.ts';
import { CanvasPresenter, Renderer, texture_support, type ViewportData } from '../../renderer/index.ts';
import { CanvasSizer } from './canvas-sizer.ts';
import { show_notice } from './page-notice.ts';

/** What `start` tells a display. */
export interface DisplayOptions {
  /** Frames are stepped by hand, so each must be whole. */
  readonly manual?: boolean;
  /** Told the size of the drawing buffer at once, and whenever it changes. */
  readonly on_resize?: (width: number, height: number) => void;
}

/** The page's canvas, and the renderer that draws the root viewport into it. */
export class Display {
  readonly canvas: HTMLCanvasElement;
  readonly renderer: Renderer;
  /** Shows the flat view. Put it back in the viewport when another presenter is done. */
  readonly canvas_presenter: CanvasPresenter;
  readonly #viewport: ViewportData;
  readonly #sizer: CanvasSizer;

  /** Without WebGPU it says so on the page, and rejects with the same words. */
  static async open(canvas: HTMLCanvasElement, viewport: ViewportData, options: DisplayOptions = {}): Promise<Display> {
    let renderer: Renderer | undefined;
    try {
      renderer = await Renderer.create();
      return new Display(canvas, viewport, renderer, options);
    } catch (error) {
      renderer?.close();
      show_notice(canvas, (error as Error).message);
      throw error;
    }
  }

  private constructor(canvas: HTMLCanvasElement, viewport: ViewportData, renderer: Renderer, options: DisplayOptions) {
    this.canvas = canvas;
    this.renderer = renderer;
    this.canvas_presenter = new CanvasPresenter(canvas);
    this.#viewport = viewport;
    this.#sizer = new CanvasSizer(canvas, texture_support.max_size, options.on_resize);
    viewport.presenter = this.canvas_presenter;
    renderer.whole_frames = options.manual ?? false;
    renderer.on_failure = ({ message }): void => {
      const text = `The GPU was lost and did not come back. Reload the page. ${message}`;
      push_error(text);
      show_notice(canvas, text);
    };
    show_notice(canvas, '');
  }

  /** Resolves when the pipelines that the scene needs are ready. */
  prepare(): Promise<void> {
    return this.renderer.prepare(this.#viewport);
  }

  draw(delta: number): void {
    this.#sizer.apply();
    this.renderer.draw(this.#viewport, delta);
  }

  close(): void {
    this.#sizer.stop();
    this.renderer.close();
    this.#viewport.presenter = null;
  }
}
