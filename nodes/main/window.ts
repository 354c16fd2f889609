import { warn_once } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { Vector2i } from '../../engine/math/vector2i.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { STATE } from './node-state.ts';
import { RESIZE, Viewport } from './viewport.ts';

const MEMBERS = {
  /** The page's title. */
  title: property.string(),
  /** The size of the canvas, which the page's layout decides. It can be set when headless. */
  size: property.value(new Vector2i(100, 100)),
  /** Emitted when the page gets the keyboard focus. */
  focus_entered: signal(),
  /** Emitted when the page loses the keyboard focus. */
  focus_exited: signal(),
  /** Emitted when the mouse enters the canvas. */
  mouse_entered: signal(),
  /** Emitted when the mouse leaves the canvas. */
  mouse_exited: signal(),
};

export interface Window extends Members<typeof MEMBERS> {}

/** The root of the tree, which stands for the canvas. There are no other windows. */
export class Window extends Viewport {
  static {
    bind_class(Window, 'Window', MEMBERS);
  }

  constructor() {
    super();
    this[RESIZE](100, 100);
  }

  get size(): Vector2i {
    return new Vector2i(this.get_visible_rect().size);
  }

  set size(size: Vector2i) {
    if (engine_state.canvas) warn_once('Window.size cannot be set on a page. Give the canvas a size with CSS.');
    else this[RESIZE](size.x, size.y);
  }

  /** Whether the page has the keyboard focus. True when headless. */
  has_focus(): boolean {
    return engine_state.canvas?.ownerDocument.hasFocus() ?? true;
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    const { canvas } = engine_state;
    if (name === 'title' && canvas && !this[STATE].parent) canvas.ownerDocument.title = this.title;
  }
}
