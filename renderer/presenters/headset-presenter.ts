import type { ActiveSession } from '../../engine/xr/session/active-session.ts';
import { tracking_space } from '../../engine/xr/tracking-space.ts';
import type { CameraData } from '../data/camera-data.ts';
import { type Presenter, RenderView } from './presenter.ts';

const NO_VIEWS: readonly RenderView[] = [];

/** What both ways into a headset share: the eyes' poses and projections, the clip planes and the foveation. */
export abstract class HeadsetPresenter implements Presenter {
  abstract readonly format: GPUTextureFormat;
  abstract readonly depth_range: '0..1' | '-1..1';
  readonly origin = new Float64Array(12);
  /** While false, the headset is shown nothing. */
  enabled = true;
  /** From 0 to 1. */
  foveation = 0;
  /** The views of the last frame that was drawn. */
  readonly views: RenderView[] = [];
  protected readonly active: ActiveSession;
  protected abstract layer: { fixedFoveation?: number | null } | null;
  #spare = new RenderView();
  #foveated: object | null = null;
  #applied_foveation = 0;
  #near = 0;
  #far = 0;

  constructor(active: ActiveSession) {
    this.active = active;
  }

  get can_foveate(): boolean {
    return typeof this.layer?.fixedFoveation === 'number';
  }

  attach(device: GPUDevice): void {
    try {
      if (!this.active.ended) this.connect(device);
    } catch (error) {
      this.active.fail(error);
    }
  }

  begin_frame(camera: CameraData, transparent: boolean): readonly RenderView[] {
    const { frame, viewer, ended, session } = this.active;
    if (ended) return NO_VIEWS;
    if (camera.near !== this.#near || camera.far !== this.#far) {
      this.#near = camera.near;
      this.#far = camera.far;
      // The eyes' positions are scaled to world units below, so the planes are in world units too.
      session.updateRenderState({ depthNear: camera.near, depthFar: camera.far });
    }
    if (!frame || !viewer || !this.enabled || !this.open_frame(camera, transparent)) return NO_VIEWS;
    this.#apply_foveation();
    tracking_space.write_view_origin(this.active.head_rows, this.origin);
    const { views } = this;
    const eyes = viewer.views;
    let count = 0;
    for (let i = 0; i < eyes.length; i++) {
      const view = views[count] ?? this.#spare;
      if (!this.aim(view, eyes[i])) continue;
      view.projection.set(eyes[i].projectionMatrix);
      view.pose.set(eyes[i].transform.matrix);
      for (let axis = 12; axis < 15; axis++) view.pose[axis] *= tracking_space.world_scale;
      if (view === this.#spare) this.#spare = new RenderView();
      views[count++] = view;
    }
    views.length = count;
    return views;
  }

  abstract detach(): void;

  /** Releases what outlasts a lost device. The presenter is not used again. */
  close(): void {}

  /** Makes what drawing with this device needs. What it throws ends the session. */
  protected abstract connect(device: GPUDevice): void;

  /** Says whether this frame can be drawn. */
  protected abstract open_frame(camera: CameraData, transparent: boolean): boolean;

  /** Gives the view its target and its rectangle, and says whether it has any pixels. */
  protected abstract aim(view: RenderView, eye: XRView): boolean;

  #apply_foveation(): void {
    const { layer, foveation } = this;
    if (!layer || (layer === this.#foveated && foveation === this.#applied_foveation)) return;
    this.#foveated = layer;
    this.#applied_foveation = foveation;
    if (this.can_foveate) layer.fixedFoveation = foveation;
  }
}
