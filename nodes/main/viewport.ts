import type { InputEvent } from '../../engine/input/input-event.ts';
import { Rect2 } from '../../engine/math/rect2.ts';
import { Vector2 } from '../../engine/math/vector2.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { emit } from '../../engine/object/connections.ts';
import { NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import type { Members } from '../../engine/object/members.ts';
import { notify } from '../../engine/object/notifications.ts';
import { ViewportData } from '../../renderer/index.ts';
import type { Camera3D } from '../3d/visual/camera-3d.ts';
import type { ViewportTexture } from '../resources/textures/viewport-texture.ts';
import { RENDER_SCENE, World3D } from '../resources/world-3d.ts';
import { dispatch_input, dispatch_unhandled_input } from './input-dispatch.ts';
import { Node } from './node.ts';
import { require_tree } from './node-lookup.ts';
import { ENTER_TREE, ENTER_WORLD, EXIT_TREE, EXIT_WORLD } from './node-notifications.ts';
import { IS_VIEWPORT, type NodeState, STATE, visit_children } from './node-state.ts';
import { VIEWPORT_MEMBERS } from './viewport-members.ts';

/** `viewport[VIEWPORT_DATA]`: what the renderer draws for it. */
export const VIEWPORT_DATA: unique symbol = Symbol('viewport_data');

/** `viewport[CURRENT_CAMERA]`: kept by the cameras. */
export const CURRENT_CAMERA: unique symbol = Symbol('current_camera');

/** `viewport[RESIZE](width, height)`: sets the size in the units that input and cameras use. */
export const RESIZE: unique symbol = Symbol('resize');

/** The viewport in the tree that has `use_xr`, and the XR code's way of hearing that this has changed. */
export const xr_output: { viewport: Viewport | null; changed: (() => void) | null } = { viewport: null, changed: null };

export interface Viewport extends Members<typeof VIEWPORT_MEMBERS> {}

/** A picture of a world, and the place where input enters the nodes below it. */
export class Viewport extends Node {
  static {
    bind_class(Viewport, 'Viewport', VIEWPORT_MEMBERS, { abstract: true });
  }

  /** No multisampling. */
  static readonly MSAA_DISABLED = 0;
  /** Drawn as 4x. */
  static readonly MSAA_2X = 1;
  /** Four samples in each pixel. */
  static readonly MSAA_4X = 2;
  /** Drawn as 4x. */
  static readonly MSAA_8X = 3;
  /** The number of `MSAA_*` settings. */
  static readonly MSAA_MAX = 4;
  /** No smoothing pass. */
  static readonly SCREEN_SPACE_AA_DISABLED = 0;
  /** Not supported. */
  static readonly SCREEN_SPACE_AA_FXAA = 1;
  /** Not supported. */
  static readonly SCREEN_SPACE_AA_SMAA = 2;
  /** Every pixel is shaded. */
  static readonly VRS_DISABLED = 0;
  /** Not supported. */
  static readonly VRS_TEXTURE = 1;
  /** The headset shades fewer pixels towards the edges, where it can. */
  static readonly VRS_XR = 2;

  readonly [VIEWPORT_DATA]: ViewportData = new ViewportData();
  [CURRENT_CAMERA]: Camera3D | null = null;
  #size = Vector2.ZERO;
  #mouse = Vector2.ZERO;
  #handled = false;
  #own_world: World3D | null = null;
  /** The world that its nodes have entered. */
  #world: World3D | null = null;

  constructor() {
    super();
    this[STATE].flags |= IS_VIEWPORT;
  }

  /** The world that its nodes are in: its own, or that of a viewport above. */
  find_world_3d(): World3D | null {
    return this.#world ?? this.#choose_world();
  }

  /** The camera that it is drawn from, or null. */
  get_camera_3d(): Camera3D | null {
    return this[CURRENT_CAMERA];
  }

  /** The picture of a `SubViewport`. The root has none: it is drawn straight to the canvas or the headset. */
  get_texture(): ViewportTexture {
    throw new Error('get_texture is not supported on the root viewport. Use a SubViewport, or canvas.toBlob.');
  }

  /** Its area, in the units of mouse positions. */
  get_visible_rect(): Rect2 {
    return new Rect2(Vector2.ZERO, this.#size);
  }

  /** Where the last mouse event that it was given happened. */
  get_mouse_position(): Vector2 {
    return this.#mouse;
  }

  /** Offers an event to `_input`, the controls, `_shortcut_input`, `_unhandled_key_input` and `_unhandled_input`. */
  push_input(event: InputEvent, _in_local_coords: boolean = false): void {
    if (!this.#accept()) return;
    if (event.is_class('InputEventMouse')) this.#mouse = event.get('position') as Vector2;
    dispatch_input(this, event);
  }

  /** Like `push_input`, starting at `_shortcut_input`. */
  push_unhandled_input(event: InputEvent, _in_local_coords: boolean = false): void {
    if (this.#accept()) dispatch_unhandled_input(this, event);
  }

  /** Keeps the current event from the nodes that have not seen it yet. */
  set_input_as_handled(): void {
    this.#input_keeper().#handled = true;
  }

  /** Whether the current event has been marked as handled. */
  is_input_handled(): boolean {
    return this.#input_keeper().#handled;
  }

  [RESIZE](width: number, height: number): void {
    if (width === this.#size.x && height === this.#size.y) return;
    this.#size = new Vector2(width, height);
    emit(this, 'size_changed');
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    this[VIEWPORT_DATA].samples = this.msaa_3d === Viewport.MSAA_DISABLED ? 1 : 4;
    this[VIEWPORT_DATA].transparent = this.transparent_bg;
    if (name === 'own_world_3d' || name === 'world_3d') {
      this.#own_world = this.own_world_3d ? (this.world_3d?.duplicate() ?? new World3D()) : null;
      this.#change_world();
    } else if (name === 'disable_3d') this.#use_world(this.#world);
    else if (name === 'use_xr') this.#offer_to_xr(this.use_xr && this.is_inside_tree());
  }

  override [NOTIFY](what: number): void {
    if (what === ENTER_TREE) this.#use_world(this.#choose_world());
    else if (what === EXIT_TREE) this.#use_world(null);
    if (what === ENTER_TREE || what === EXIT_TREE) this.#offer_to_xr(this.use_xr && what === ENTER_TREE);
  }

  #offer_to_xr(offered: boolean): void {
    if (offered === (xr_output.viewport === this)) return;
    xr_output.viewport = offered ? this : null;
    xr_output.changed?.();
  }

  #accept(): boolean {
    if (!require_tree(this[STATE], 'push_input') || this.gui_disable_input) return false;
    this.#input_keeper().#handled = false;
    return true;
  }

  #input_keeper(): Viewport {
    const above = this.handle_input_locally ? null : this[STATE].parent?.viewport;
    return above ? above.#input_keeper() : this;
  }

  #choose_world(): World3D | null {
    return this.#own_world ?? this.world_3d ?? this[STATE].parent?.viewport?.find_world_3d() ?? null;
  }

  #use_world(world: World3D | null): void {
    this.#world = world;
    this[VIEWPORT_DATA].scene = world && !this.disable_3d ? world[RENDER_SCENE] : null;
  }

  #change_world(): void {
    if (!this[STATE].tree || this.#choose_world() === this.#world) return;
    const tell = (state: NodeState, what: number): void => {
      if (state.flags & IS_VIEWPORT) {
        const viewport = state.node as Viewport;
        if (viewport !== this && (viewport.#own_world || viewport.world_3d)) return;
        if (what === ENTER_WORLD) viewport.#use_world(viewport.#choose_world());
      } else if (state.spatial || state.node.is_class('WorldEnvironment'))
        notify(state.node, what, what === EXIT_WORLD);
      visit_children(state, (child) => tell(child, what));
    };
    tell(this[STATE], EXIT_WORLD);
    tell(this[STATE], ENTER_WORLD);
  }
}
