import type { Presenter } from '../presenters/presenter.ts';
import type { RenderScene } from '../scene/render-scene.ts';
import type { CameraData } from './camera-data.ts';
import { linear_clear_color } from './clear-color.ts';

/** One picture to draw: what, from where, and to where. */
export class ViewportData {
  scene: RenderScene | null = null;
  /** Without a camera, only the background is drawn. */
  camera: CameraData | null = null;
  /** May be swapped between frames; the renderer detaches the old one and attaches the new. */
  presenter: Presenter | null = null;
  /** WebGPU has no other sample counts. */
  samples: 1 | 4 = 1;
  transparent = false;
  /** For an offscreen viewport. `once` turns to `never` when a whole picture has been drawn. */
  update: 'always' | 'once' | 'never' = 'always';

  /** Linear. */
  get clear_color(): readonly [number, number, number] {
    return linear_clear_color();
  }
}

/** The viewports that are drawn, in this order, before the page's own. */
export const offscreen_viewports: ViewportData[] = [];
