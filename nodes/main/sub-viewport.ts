import { Vector2i } from '../../engine/math/vector2i.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { store } from '../../engine/object/stored-property.ts';
import { offscreen_viewports, TexturePresenter } from '../../renderer/index.ts';
import { SHOW_VIEWPORT, ViewportTexture } from '../resources/textures/viewport-texture.ts';
import { ENTER_TREE, EXIT_TREE } from './node-notifications.ts';
import { RESIZE, VIEWPORT_DATA, Viewport } from './viewport.ts';

const MEMBERS = {
  /** The picture's size in pixels; at least 2 each way. */
  size: property.value(new Vector2i(512, 512)),
  /** The size that input and cameras count in, unless it is zero. */
  size_2d_override: property.value(new Vector2i(0, 0)),
  /** Stretches what is laid out at that size over the whole picture. */
  size_2d_override_stretch: property.bool(false).named('is_size_2d_override_stretch_enabled'),
  /** One of `CLEAR_MODE_*`. */
  render_target_clear_mode: property
    .int(0)
    .named('get_clear_mode', 'set_clear_mode')
    .unsupported('every picture starts clear.'),
  /** When it is drawn: one of `UPDATE_*`. */
  render_target_update_mode: property.int(2).named('get_update_mode', 'set_update_mode'),
};

export interface SubViewport extends Members<typeof MEMBERS> {}

/** A viewport that is drawn into a texture: a mirror, a monitor, a map. It shares its parent's world unless told. */
export class SubViewport extends Viewport {
  static {
    bind_class(SubViewport, 'SubViewport', MEMBERS);
  }

  /** Clears before each picture. */
  static readonly CLEAR_MODE_ALWAYS = 0;
  /** Unsupported. */
  static readonly CLEAR_MODE_NEVER = 1;
  /** Unsupported. */
  static readonly CLEAR_MODE_ONCE = 2;
  /** Keeps its last picture. */
  static readonly UPDATE_DISABLED = 0;
  /** Draws one picture. Set it again for another. */
  static readonly UPDATE_ONCE = 1;
  /** As `UPDATE_ALWAYS`. */
  static readonly UPDATE_WHEN_VISIBLE = 2;
  /** As `UPDATE_ALWAYS`. */
  static readonly UPDATE_WHEN_PARENT_VISIBLE = 3;
  /** Draws every frame. */
  static readonly UPDATE_ALWAYS = 4;

  readonly #presenter = new TexturePresenter();
  #texture: ViewportTexture | null = null;
  #update_mode: int = SubViewport.UPDATE_WHEN_VISIBLE;

  constructor() {
    super();
    const data = this[VIEWPORT_DATA];
    data.presenter = this.#presenter;
    this.#presenter.on_lost = (): void => {
      if (data.update === 'never') data.update = 'once';
    };
    this.#resize();
  }

  get render_target_update_mode(): int {
    return this.#update_mode;
  }

  set render_target_update_mode(mode: int) {
    this.#update_mode = mode;
    this[VIEWPORT_DATA].update =
      mode === SubViewport.UPDATE_DISABLED ? 'never' : mode === SubViewport.UPDATE_ONCE ? 'once' : 'always';
  }

  override get_texture(): ViewportTexture {
    if (!this.#texture) {
      this.#texture = new ViewportTexture();
      this.#texture[SHOW_VIEWPORT](this.#presenter);
    }
    return this.#texture;
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name.startsWith('size')) this.#resize();
  }

  override [NOTIFY](what: int): void {
    // Those that enter later go first, so a viewport is drawn before the one that it is inside.
    if (what === ENTER_TREE) offscreen_viewports.unshift(this[VIEWPORT_DATA]);
    else if (what === EXIT_TREE) offscreen_viewports.splice(offscreen_viewports.indexOf(this[VIEWPORT_DATA]), 1);
  }

  #resize(): void {
    const size = store(this, 'size', new Vector2i(Math.max(this.size.x, 2), Math.max(this.size.y, 2)));
    const { x, y } = this.size_2d_override.equals(Vector2i.ZERO) ? size : this.size_2d_override;
    this.#presenter.resize(size.x, size.y);
    this[RESIZE](x, y);
  }
}
