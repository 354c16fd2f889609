import { Color } from '../../../engine/math/color.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { property } from '../../../engine/object/members.ts';

/** The properties that sprites and labels share. */
export const FLAT_MEMBERS = /* @__PURE__ */ (() => ({
  /** Moves the picture, in pixels, right and up. */
  offset: property.value(new Vector2()),
  /** Multiplies its colour. */
  modulate: property.value(new Color(1, 1, 1)),
  /** One of `BaseMaterial3D.BILLBOARD_*`. */
  billboard: property.int(0).named('get_billboard_mode', 'set_billboard_mode'),
  /** Lights affect it. */
  shaded: property.bool(false).named(null, null),
  /** It is seen from behind too. */
  double_sided: property.bool(true).named(null, null),
  /** It shows through whatever is in front. */
  no_depth_test: property.bool(false).named(null, null),
  /** It keeps, at any distance, the size that it has at one metre. */
  fixed_size: property.bool(false).named(null, null),
  /** One of `ALPHA_CUT_*`. */
  alpha_cut: property.int(0).named('get_alpha_cut_mode', 'set_alpha_cut_mode'),
  /** `ALPHA_CUT_DISCARD` cuts out pixels with less alpha. */
  alpha_scissor_threshold: property.float(0.5),
  /** The grain of `ALPHA_CUT_HASH`. */
  alpha_hash_scale: property.float(1),
  /** One of `BaseMaterial3D.ALPHA_ANTIALIASING_*`. */
  alpha_antialiasing_mode: property.int(0).named('get_alpha_antialiasing', 'set_alpha_antialiasing'),
  /** The alpha at which that smoothing starts. */
  alpha_antialiasing_edge: property.float(0),
  /** One of `BaseMaterial3D.TEXTURE_FILTER_*`. */
  texture_filter: property.int(3),
  /** Blended surfaces of higher priority are drawn on top. */
  render_priority: property.int(0),
}))();
