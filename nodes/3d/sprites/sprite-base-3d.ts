import { AABB } from '../../../engine/math/aabb.ts';
import type { Color } from '../../../engine/math/color.ts';
import { Rect2 } from '../../../engine/math/rect2.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { RenderScene } from '../../../renderer/index.ts';
import type { Texture2D } from '../../resources/textures/texture-2d.ts';
import { has_index } from '../has-index.ts';
import { SPATIAL } from '../transform-store.ts';
import { GeometryInstance3D, SET_MESH } from '../visual/geometry-instance-3d.ts';
import { ENTER_SCENE, EXIT_SCENE } from '../visual/visual-instance-3d.ts';
import { flat_material } from './flat-material.ts';
import { FLAT_MEMBERS } from './flat-members.ts';
import { facing, flat_mesh } from './flat-mesh.ts';
import { Redraw } from './redraw.ts';

/** `[PICTURE]()`: the texture that a sprite shows and the part of it in pixels, or null. */
export const PICTURE: unique symbol = Symbol('picture');

export interface Picture {
  readonly texture: Texture2D;
  readonly region: Rect2;
}

const FLAGS = ['transparent', 'shaded', 'double_sided', 'no_depth_test', 'fixed_size'] as const;

const MEMBERS = /* @__PURE__ */ (() => ({
  ...FLAT_MEMBERS,
  /** Its middle is at the origin. Otherwise its bottom left corner is. */
  centered: property.bool(true).named('is_centered'),
  /** Swaps left and right. */
  flip_h: property.bool(false).named('is_flipped_h'),
  /** Swaps top and bottom. */
  flip_v: property.bool(false).named('is_flipped_v'),
  /** The metres that one pixel covers. */
  pixel_size: property.float(0.01),
  /** The `Vector3.AXIS_*` that it faces. */
  axis: property.int(2),
  /** Uses the alpha of the texture and of `modulate`. */
  transparent: property.bool(true).named(null, null),
}))();

export interface SpriteBase3D extends Members<typeof MEMBERS> {}

/** A flat picture in the world. Sprites that look the same are drawn together. */
export class SpriteBase3D extends GeometryInstance3D {
  static {
    bind_class(SpriteBase3D, 'SpriteBase3D', MEMBERS, { abstract: true });
  }

  /** `transparent`. */
  static readonly FLAG_TRANSPARENT = 0;
  /** `shaded`. */
  static readonly FLAG_SHADED = 1;
  /** `double_sided`. */
  static readonly FLAG_DOUBLE_SIDED = 2;
  /** `no_depth_test`. */
  static readonly FLAG_DISABLE_DEPTH_TEST = 3;
  /** `fixed_size`. */
  static readonly FLAG_FIXED_SIZE = 4;
  /** The number of flags. */
  static readonly FLAG_MAX = 5;
  /** Blended and sorted. */
  static readonly ALPHA_CUT_DISABLED = 0;
  /** Cut out below `alpha_scissor_threshold`. */
  static readonly ALPHA_CUT_DISCARD = 1;
  /** Blended, with its opaque parts drawn first. */
  static readonly ALPHA_CUT_OPAQUE_PREPASS = 2;
  /** Dithered. */
  static readonly ALPHA_CUT_HASH = 3;

  readonly #redraw = new Redraw(() => this.#draw());

  /** One of the `FLAG_*` switches. */
  get_draw_flag(flag: int): boolean {
    return has_index(FLAGS, flag, 'SpriteBase3D.FLAG') && this[FLAGS[flag]];
  }

  /** Sets one of the `FLAG_*` switches. */
  set_draw_flag(flag: int, enabled: boolean): void {
    if (has_index(FLAGS, flag, 'SpriteBase3D.FLAG')) this[FLAGS[flag]] = enabled;
  }

  /** The rectangle that it covers, in pixels. */
  get_item_rect(): Rect2 {
    const size = this[PICTURE]()?.region.size;
    if (!size) return new Rect2(new Vector2(), new Vector2(1, 1));
    const back = this.centered ? 0.5 : 0;
    return new Rect2(new Vector2(this.offset.x - size.x * back, this.offset.y - size.y * back), size);
  }

  override get_aabb(): AABB {
    if (!this[PICTURE]()) return new AABB();
    const [left, top, right, bottom] = this.#edges();
    const corner = new Vector3(...facing(this.axis, left, bottom, 0));
    return new AABB(corner, new Vector3()).expand(new Vector3(...facing(this.axis, right, top, 0)));
  }

  [PICTURE](): Picture | null {
    return null;
  }

  override [ENTER_SCENE](scene: RenderScene, id: int): void {
    super[ENTER_SCENE](scene, id);
    this.#redraw.follow(scene, this[PICTURE]()?.texture ?? null);
  }

  override [EXIT_SCENE](scene: RenderScene, id: int): void {
    super[EXIT_SCENE](scene, id);
    this.#redraw.follow(null, null);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    this.#redraw.follow(this[SPATIAL].scene, this[PICTURE]()?.texture ?? null);
    if (name === 'modulate') this.#recolor();
  }

  #recolor(): void {
    this.#redraw.request();
    for (const child of this.get_children(true)) if (child instanceof SpriteBase3D) child.#recolor();
  }

  #color(): Color {
    const parent = this.get_parent();
    return parent instanceof SpriteBase3D ? parent.#color().mul(this.modulate) : this.modulate;
  }

  #edges(): number[] {
    const { position, end } = this.get_item_rect();
    return [position.x, end.y, end.x, position.y].map((edge) => edge * this.pixel_size);
  }

  #draw(): void {
    const picture = this[PICTURE]();
    const { x: width, y: height } = picture?.texture.get_size() ?? new Vector2();
    if (!picture || width * height * picture.region.get_area() === 0) {
      this[SET_MESH](null);
      return;
    }
    const { position, end } = picture.region;
    const u = [position.x / width, end.x / width];
    const v = [position.y / height, end.y / height];
    if (this.flip_h) u.reverse();
    if (this.flip_v) v.reverse();
    const texture_repeat = [...u, ...v].some((part) => part < 0 || part > 1);
    const material = flat_material(this, picture.texture, {
      texture_repeat,
      ...(!this.transparent && { transparency: 0 }),
    });
    const quads = [...this.#edges(), u[0], v[0], u[1], v[1]];
    this[SET_MESH](flat_mesh([{ material, color: this.#color(), axis: this.axis, depth: 0, quads }]));
  }
}
