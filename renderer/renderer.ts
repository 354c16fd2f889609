import { push_warning } from '../engine/log.ts';
import { read_clear_color_setting } from './data/clear-color.ts';
import { render_stats } from './data/render-stats.ts';
import { offscreen_viewports, type ViewportData } from './data/viewport-data.ts';
import { Gpu } from './gpu/gpu.ts';
import { request_device } from './gpu/request-device.ts';
import { ViewportRenderer } from './passes/viewport-renderer.ts';
import type { Presenter } from './presenters/presenter.ts';

/** Seconds after which the shaders' `TIME` starts again, before a float gets too coarse. */
const TIME_ROLLOVER = 3600;
/** Milliseconds to wait before each try at a new device. A driver that was reset may need a moment. */
const RETRY_DELAYS = [0, 250, 1000, 4000];

/** What a viewport holds on the device. */
interface Slot {
  readonly viewport: ViewportData;
  presenter: Presenter | null;
  renderer: ViewportRenderer | null;
  /** The last frame in which the viewport was listed. */
  seen: number;
}

/** Draws viewports with WebGPU, and carries on with a new device when one is lost. */
export class Renderer {
  /** Null while a lost device is being replaced, and after `close`. */
  gpu: Gpu | null = null;
  /** Compiles a frame's new pipelines at once, instead of leaving their surfaces out until they are ready. */
  whole_frames = false;
  /** Told when no new device can be had. */
  on_failure: (error: Error) => void = () => {};
  readonly #slots: Slot[] = [];
  #time = 0;
  #closed = false;

  /** Rejects with a message for the visitor when there is no WebGPU. */
  static async create(): Promise<Renderer> {
    const renderer = new Renderer();
    read_clear_color_setting();
    renderer.#adopt(await request_device());
    return renderer;
  }

  /** Compiles what the viewports need now, in the background. */
  async prepare(viewport: ViewportData): Promise<void> {
    this.#draw(viewport, false);
    await this.gpu?.compiler.settled();
  }

  /** Draws the offscreen viewports, then this one. */
  draw(viewport: ViewportData, delta: number): void {
    this.#time = (this.#time + delta) % TIME_ROLLOVER;
    this.#draw(viewport, this.whole_frames);
  }

  /** Attaches the viewport's presenter now, for one that gives no frames until it has a device. */
  attach(viewport: ViewportData): void {
    const { gpu } = this;
    const slot = this.#slot_of(viewport);
    if (!gpu || viewport.presenter === slot.presenter) return;
    slot.presenter?.detach();
    slot.presenter = viewport.presenter;
    viewport.presenter?.attach(gpu.device, gpu);
  }

  /** Brings the sizes in `render_stats` up to date. */
  measure_memory(): void {
    render_stats.buffer_bytes = this.gpu?.geometry.bytes ?? 0;
    render_stats.texture_bytes = this.gpu?.textures.values.reduce((sum, { bytes }) => sum + bytes, 0) ?? 0;
  }

  close(): void {
    this.#closed = true;
    this.#drop_device();
  }

  #draw(viewport: ViewportData, whole: boolean): void {
    const { gpu } = this;
    if (!gpu) return;
    render_stats.draws = render_stats.objects = render_stats.primitives = 0;
    gpu.compiler.immediate = whole;
    gpu.begin_frame();
    for (let i = 0; i < offscreen_viewports.length; i++) this.#draw_viewport(gpu, offscreen_viewports[i]);
    this.#draw_viewport(gpu, viewport);
    for (let i = this.#slots.length - 1; i >= 0; i--) {
      if (this.#slots[i].seen !== gpu.frame) release(this.#slots.splice(i, 1)[0]);
    }
    gpu.end_frame();
  }

  #draw_viewport(gpu: Gpu, viewport: ViewportData): void {
    const slot = this.#slot_of(viewport);
    const { presenter, scene } = viewport;
    slot.seen = gpu.frame;
    this.attach(viewport);
    if (scene !== (slot.renderer?.scene ?? null)) {
      slot.renderer?.release();
      slot.renderer = scene && new ViewportRenderer(gpu, viewport, scene);
    }
    if (!presenter || viewport.update === 'never' || !slot.renderer?.draw(presenter, this.#time)) return;
    const whole = gpu.compiler.immediate || gpu.compiler.pending.size === 0;
    if (viewport.update === 'once' && whole) viewport.update = 'never';
  }

  #slot_of(viewport: ViewportData): Slot {
    for (let i = 0; i < this.#slots.length; i++) if (this.#slots[i].viewport === viewport) return this.#slots[i];
    const slot = { viewport, presenter: null, renderer: null, seen: 0 };
    this.#slots.push(slot);
    return slot;
  }

  #adopt(device: GPUDevice): void {
    this.gpu = new Gpu(device);
    device.lost.then(({ message }) => {
      if (this.#closed) return;
      push_warning(`The GPU device was lost; drawing resumes on a new one. ${message}`);
      this.#drop_device();
      this.#recover(0);
    });
  }

  async #recover(attempt: number): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS[attempt]));
    try {
      if (!this.#closed) this.#adopt(await request_device());
      if (this.#closed) this.#drop_device();
      else for (const { viewport } of this.#slots) this.attach(viewport);
    } catch (error) {
      if (attempt + 1 < RETRY_DELAYS.length) this.#recover(attempt + 1);
      else if (!this.#closed) this.on_failure(error as Error);
    }
  }

  #drop_device(): void {
    for (const slot of this.#slots) release(slot);
    this.gpu?.end_frame();
    this.gpu?.device.destroy();
    this.gpu = null;
  }
}

function release(slot: Slot): void {
  slot.presenter?.detach();
  slot.renderer?.release();
  slot.presenter = slot.renderer = null;
}
