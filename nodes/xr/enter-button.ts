import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { setting } from '../../engine/main/settings-store.ts';
import type { OpenXRInterface } from '../../engine/xr/openxr-interface.ts';
import { has_device } from '../../engine/xr/session/session-request.ts';
import { xr_runtime } from '../../engine/xr/session/xr-runtime.ts';
import { reason_of } from '../../engine/xr/xr-error.ts';
import { xr_server } from '../../engine/xr/xr-server.ts';
import { xr_output } from '../main/viewport.ts';
import { MobileVRInterface } from './mobile-vr-interface.ts';

const HOLDER_STYLE = `position: absolute; z-index: 5; translate: -50% -100%; width: max-content; max-width: min(26em, 90vw);
  text-align: center; color: #fff; font: 13px/1.4 system-ui, sans-serif; text-shadow: 0 1px 3px #000`;
const BUTTON_STYLE = `padding: 10px 24px; border: 1px solid #fff8; border-radius: 8px; background: #14171fd0; color: #fff;
  font: 600 16px system-ui, sans-serif; cursor: pointer`;
/** Pixels above the bottom of the canvas. */
const MARGIN = 16;

/** The click that a browser needs before it starts a session. It is on the page while a session could start. */
export class EnterButton {
  readonly #openxr: OpenXRInterface;
  /** Aborting it takes the button off the page. */
  #shown: AbortController | null = null;
  #failure = '';
  #is_asking = false;

  constructor(openxr: OpenXRInterface) {
    this.#openxr = openxr;
  }

  /** Cheap enough for every frame. */
  update(): void {
    const is_idle = this.#is_asking || !xr_runtime.is_engaged;
    const has_viewer = xr_server.primary_interface instanceof MobileVRInterface;
    const is_wanted = is_idle && !has_viewer && xr_output.viewport !== null && this.#openxr.is_initialized();
    if (!is_wanted) this.remove();
    else if (!this.#shown && engine_state.canvas) this.#show(engine_state.canvas);
  }

  remove(): void {
    this.#shown?.abort();
    this.#shown = null;
  }

  #show(canvas: HTMLCanvasElement): void {
    this.#shown = new AbortController();
    if (!setting('xr/openxr/enter_button', true)) return;
    const { signal } = this.#shown;
    const holder = document.createElement('div');
    const note = holder.appendChild(document.createElement('div'));
    const button = holder.appendChild(document.createElement('button'));
    holder.style.cssText = HOLDER_STYLE;
    note.style.marginBottom = '6px';
    note.role = 'status';
    button.id = 'pozzo-enter-vr';
    button.style.cssText = BUTTON_STYLE;
    button.addEventListener('click', () => this.#enter(button));

    const describe = async (): Promise<void> => {
      const kind = this.#openxr.environment_blend_mode ? 'ar' : 'vr';
      button.textContent = `Enter ${kind.toUpperCase()}`;
      const instead = xr_runtime.allows_simulator ? 'the simulator will open' : 'connect one, or use its browser';
      note.textContent =
        this.#failure || ((await has_device(`immersive-${kind}`)) ? '' : `No headset found: ${instead}`);
    };
    const place = (): void => {
      const { left, width, bottom } = canvas.getBoundingClientRect();
      holder.style.left = `${scrollX + left + width / 2}px`;
      holder.style.top = `${scrollY + Math.min(bottom, innerHeight) - MARGIN}px`;
    };
    const observer = new ResizeObserver(place);
    observer.observe(canvas);
    addEventListener('resize', place, { signal });
    navigator.xr?.addEventListener('devicechange', describe, { signal });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      holder.remove();
    });
    place();
    describe();
    // The script that set `use_xr` may go on to choose a blend mode.
    queueMicrotask(describe);
    document.body.append(holder);
  }

  async #enter(button: HTMLButtonElement): Promise<void> {
    button.disabled = this.#is_asking = true;
    this.#failure = '';
    try {
      await this.#openxr.request_session();
    } catch (error) {
      this.#failure = reason_of(error);
      if (this.#shown) push_error(this.#failure);
    }
    this.#is_asking = false;
    if (!this.#shown) return;
    this.remove();
    this.update();
  }
}
