import { warn_once } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { frame_clock } from '../../engine/main/frame-clock.ts';
import { setting } from '../../engine/main/settings-store.ts';
import type { ActiveSession } from '../../engine/xr/session/active-session.ts';
import { type SessionHost, STATE } from '../../engine/xr/session/session-feature.ts';
import { xr_runtime } from '../../engine/xr/session/xr-runtime.ts';
import {
  type HeadsetPresenter,
  type Presenter,
  type ViewportData,
  XRBlitPresenter,
  XRGPUPresenter,
} from '../../renderer/index.ts';
import { sync_drawn_transforms } from '../3d/transform-queues.ts';
import type { Display } from '../main/display.ts';
import { FRAME_RUNNER, type SceneTree } from '../main/scene-tree.ts';
import { VIEWPORT_DATA, Viewport, xr_output } from '../main/viewport.ts';

/** The running game's display; null when it is headless. */
export function page_display(): Display | null {
  return (engine_state.main_loop as SceneTree | null)?.[FRAME_RUNNER].display ?? null;
}

/** Moves the game's picture and its clock from the page to a session, and back. */
export class HeadsetHost implements SessionHost {
  #presenter: HeadsetPresenter | null = null;
  /** The viewport that the headset shows, and the presenter that it had before. */
  #borrowed: { data: ViewportData; presenter: Presenter | null } | null = null;
  #foveation_setting = 0;

  async open(active: ActiveSession): Promise<void> {
    const scale = xr_runtime.render_scale;
    const presenter = active.session.enabledFeatures?.includes('webgpu')
      ? new XRGPUPresenter(active, scale)
      : await XRBlitPresenter.create(active, scale);
    if (active.ended) return presenter.close();
    this.#presenter = presenter;
    this.#foveation_setting = setting('xr/openxr/foveation_level', 0);
    frame_clock.set_external(true);
    this.#borrow_viewport();
  }

  run_frame(active: ActiveSession, time: number): void {
    const presenter = this.#presenter as HeadsetPresenter;
    const { viewport } = xr_output;
    this.#borrow_viewport();
    const level = xr_runtime.foveation_level ?? this.#foveation_setting;
    const vrs = viewport?.vrs_mode === Viewport.VRS_XR ? Math.min(xr_runtime.vrs_strength, 1) : 0;
    presenter.foveation = level > 0 ? level / 3 : vrs;
    presenter.enabled = viewport !== null;
    if (!viewport && active.state === STATE.focused) {
      warn_once('The headset shows nothing, because no viewport uses XR. Set get_viewport().use_xr = true.');
    }
    if (frame_clock.running) frame_clock.tick(time);
    else {
      // A game that is stepped by hand stands still, and the head still moves through it.
      sync_drawn_transforms();
      page_display()?.draw(0);
    }
  }

  close(): void {
    if (!this.#presenter) return;
    this.#return_viewport();
    this.#presenter.close();
    this.#presenter = null;
    frame_clock.set_external(false);
  }

  view_size(): readonly [width: number, height: number] {
    const view = this.#presenter?.views[0];
    return [view?.width ?? 0, view?.height ?? 0];
  }

  can_foveate(): boolean {
    return this.#presenter?.can_foveate ?? false;
  }

  /** The root stands in until a viewport uses XR, because a session without a layer gets no frames. */
  #borrow_viewport(): void {
    const data = (xr_output.viewport ?? (engine_state.main_loop as SceneTree).root)[VIEWPORT_DATA];
    if (data === this.#borrowed?.data) return;
    this.#return_viewport();
    this.#borrowed = { data, presenter: data.presenter };
    data.presenter = this.#presenter;
    page_display()?.renderer.attach(data);
  }

  #return_viewport(): void {
    if (!this.#borrowed) return;
    const { data, presenter } = this.#borrowed;
    this.#borrowed = null;
    data.presenter = presenter;
    page_display()?.renderer.attach(data);
  }
}
