import { AABB } from '../../../engine/math/aabb.ts';
import { Color } from '../../../engine/math/color.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { RenderScene } from '../../../renderer/index.ts';
import { FACE_EM } from '../../resources/text/face.ts';
import type { Font } from '../../resources/text/font.ts';
import { type RunTile, run_tiles } from '../../resources/text/run-atlas.ts';
import { default_font } from '../../resources/text/system-font.ts';
import { lay_out, type TextLayout } from '../../resources/text/text-layout.ts';
import { has_index } from '../has-index.ts';
import { SPATIAL } from '../transform-store.ts';
import { GeometryInstance3D, SET_MESH } from '../visual/geometry-instance-3d.ts';
import { ENTER_SCENE, EXIT_SCENE } from '../visual/visual-instance-3d.ts';
import { flat_material } from './flat-material.ts';
import { FLAT_MEMBERS } from './flat-members.ts';
import { type FlatLayer, flat_mesh } from './flat-mesh.ts';
import { Redraw } from './redraw.ts';

const FLAGS = ['shaded', 'double_sided', 'no_depth_test', 'fixed_size'] as const;
const NO_OVERRIDE = 'put Unicode direction marks in the text.';

const MEMBERS = /* @__PURE__ */ (() => ({
  ...FLAT_MEMBERS,
  /** The metres that one pixel covers. */
  pixel_size: property.float(0.005),
  /** The `render_priority` of the outline. */
  outline_render_priority: property.int(-1),
  /** The colour of the outline. */
  outline_modulate: property.value(new Color(0, 0, 0)),
  /** What it says. */
  text: property.string(),
  /** The typeface; null for the browser's sans-serif. */
  font: property.object<Font>('Font'),
  /** The size of an em, in pixels. It does not affect sharpness. */
  font_size: property.int(32),
  /** The outline reaches a quarter of this many pixels beyond the letters. */
  outline_size: property.int(12),
  /** One of `HORIZONTAL_ALIGNMENT_*`: which part of each line is at the origin. */
  horizontal_alignment: property.int(1),
  /** One of `VERTICAL_ALIGNMENT_*`: which part of the text is at the origin. */
  vertical_alignment: property.int(1),
  /** Shows the text in capitals. */
  uppercase: property.bool(false).named('is_uppercase'),
  /** Extra pixels between lines. */
  line_spacing: property.float(0),
  /** One of `TextServer.AUTOWRAP_*`. */
  autowrap_mode: property.int(0),
  /** Which spaces are dropped where a line wraps. */
  autowrap_trim_flags: property.int(192).unsupported('spaces at a wrap are always dropped.'),
  /** How lines are stretched to fill `width`. */
  justification_flags: property.int(163).unsupported('spaces stretch, except in the last line of a paragraph.'),
  /** The pixels at which lines wrap, and which they fill. */
  width: property.float(500),
  /** One of `TextServer.DIRECTION_*`. */
  text_direction: property.int(0),
  /** A language code, for capitals, word breaks and letter forms. */
  language: property.string(),
  /** Orders paths and addresses by their parts. */
  structured_text_bidi_override: property.int(0).unsupported(NO_OVERRIDE),
  /** The options for that. */
  structured_text_bidi_override_options: property.array<unknown>().unsupported(NO_OVERRIDE),
}))();

export interface Label3D extends Members<typeof MEMBERS> {}

/** Text in the world, in any script that the browser has a font for. It stays sharp up close. */
export class Label3D extends GeometryInstance3D {
  static {
    bind_class(Label3D, 'Label3D', MEMBERS);
  }

  /** `shaded`. */
  static readonly FLAG_SHADED = 0;
  /** `double_sided`. */
  static readonly FLAG_DOUBLE_SIDED = 1;
  /** `no_depth_test`. */
  static readonly FLAG_DISABLE_DEPTH_TEST = 2;
  /** `fixed_size`. */
  static readonly FLAG_FIXED_SIZE = 3;
  /** The number of flags. */
  static readonly FLAG_MAX = 4;
  /** Blended and sorted. */
  static readonly ALPHA_CUT_DISABLED = 0;
  /** Cut out below `alpha_scissor_threshold`. */
  static readonly ALPHA_CUT_DISCARD = 1;
  /** Blended, with its opaque parts drawn first. */
  static readonly ALPHA_CUT_OPAQUE_PREPASS = 2;
  /** Dithered. */
  static readonly ALPHA_CUT_HASH = 3;

  readonly #redraw = new Redraw(() => this.#draw());

  constructor() {
    super();
    this.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF;
    this.gi_mode = GeometryInstance3D.GI_MODE_DISABLED;
  }

  /** One of the `FLAG_*` switches. */
  get_draw_flag(flag: int): boolean {
    return has_index(FLAGS, flag, 'Label3D.FLAG') && this[FLAGS[flag]];
  }

  /** Sets one of the `FLAG_*` switches. */
  set_draw_flag(flag: int, enabled: boolean): void {
    if (has_index(FLAGS, flag, 'Label3D.FLAG')) this[FLAGS[flag]] = enabled;
  }

  override get_aabb(): AABB {
    const { left, top, width, height } = this.#lay_out();
    const { offset, pixel_size } = this;
    const corner = new Vector3((offset.x + left) * pixel_size, (offset.y - top - height) * pixel_size, 0);
    return new AABB(corner, new Vector3(width * pixel_size, height * pixel_size, 0));
  }

  override [ENTER_SCENE](scene: RenderScene, id: int): void {
    super[ENTER_SCENE](scene, id);
    this.#redraw.follow(scene, this.font);
  }

  override [EXIT_SCENE](scene: RenderScene, id: int): void {
    super[EXIT_SCENE](scene, id);
    this.#redraw.follow(null, null);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    this.#redraw.follow(this[SPATIAL].scene, this.font);
  }

  #lay_out(): TextLayout {
    return lay_out(this.font ?? default_font(), this);
  }

  #draw(): void {
    const { offset, pixel_size, font_size } = this;
    const { runs, face } = this.#lay_out();
    const scale = font_size / FACE_EM;
    const outline = this.outline_modulate.a > 0 ? Math.min(Math.max(this.outline_size / 4 / scale, 0), FACE_EM) : 0;
    const pages = new Map<RunTile['page'], number[]>();
    for (const run of runs) {
      for (const { page, box, uv } of run_tiles(face, run.text, run.rtl, outline)) {
        const x = (edge: number): number => (offset.x + run.x + edge * scale) * pixel_size;
        const y = (edge: number): number => (offset.y - run.y - edge * scale) * pixel_size;
        if (!pages.has(page)) pages.set(page, []);
        pages.get(page)?.push(x(box[0]), y(box[1]), x(box[2]), y(box[3]), ...uv);
      }
    }
    const layers = (color: Color, render_priority: int, msdf_outline_size: number): FlatLayer[] =>
      [...pages].map(([page, quads]) => {
        const field = { albedo_texture_msdf: true, msdf_pixel_range: page.range, msdf_outline_size };
        // Cut-out text writes depth, so distance has to do the work of priority.
        const depth = this.alpha_cut === 0 ? 0 : render_priority * pixel_size;
        return { material: flat_material(this, page, { ...field, render_priority }), color, axis: 2, depth, quads };
      });
    const behind = outline > 0 ? layers(this.outline_modulate, this.outline_render_priority, outline) : [];
    this[SET_MESH](flat_mesh([...behind, ...layers(this.modulate, this.render_priority, 0)]));
  }
}
