import { Image } from '../../../engine/image/image.ts';
import { COPY_TO, type Resource } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { TEXTURE_DATA, TexturePresenter } from '../../../renderer/index.ts';
import type { Node } from '../../main/node.ts';
import { VIEWPORT_DATA, Viewport } from '../../main/viewport.ts';
import { Texture2D } from './texture-2d.ts';

/** `texture[SHOW_VIEWPORT](presenter)`: has it show the pictures of that viewport. */
export const SHOW_VIEWPORT: unique symbol = Symbol('show_viewport');

const MEMBERS = {
  /** For a texture in a saved scene: the `SubViewport`, from the scene's root. In code, use `get_texture`. */
  viewport_path: property.node_path().named('get_viewport_path_in_scene', 'set_viewport_path_in_scene'),
};

export interface ViewportTexture extends Members<typeof MEMBERS> {}

/** The picture of a `SubViewport`. */
export class ViewportTexture extends Texture2D {
  static {
    bind_class(ViewportTexture, 'ViewportTexture', MEMBERS);
  }

  #presenter: TexturePresenter | null = null;

  constructor() {
    super();
    this.resource_local_to_scene = true;
  }

  /** The last picture, or null before the first. It waits for the GPU, so keep it out of the frame loop. */
  override get_image(): Image | null {
    const pixels = this.#presenter?.read();
    return pixels ? Image.create_from_data(pixels.width, pixels.height, false, Image.FORMAT_RGBA8, pixels.data) : null;
  }

  override setup_local_to_scene(): void {
    const scene = this.get_local_scene() as Node | null;
    if (scene && String(this.viewport_path)) {
      const node = scene.get_node_or_null(this.viewport_path);
      const presenter = node instanceof Viewport ? node[VIEWPORT_DATA].presenter : null;
      if (presenter instanceof TexturePresenter) this[SHOW_VIEWPORT](presenter);
      else push_error(`The viewport_path "${this.viewport_path}" leads to no SubViewport from ${scene[DESCRIBE]()}.`);
    }
    super.setup_local_to_scene();
  }

  [SHOW_VIEWPORT](presenter: TexturePresenter): void {
    this.#presenter?.remove_target(this[TEXTURE_DATA]);
    this.#presenter = presenter;
    presenter.add_target(this[TEXTURE_DATA]);
  }

  override [COPY_TO](copy: Resource): void {
    super[COPY_TO](copy);
    if (this.#presenter) (copy as ViewportTexture)[SHOW_VIEWPORT](this.#presenter);
  }
}
