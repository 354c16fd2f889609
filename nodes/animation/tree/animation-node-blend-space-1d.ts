import { inverse_lerp } from '../../../engine/math/interpolation.ts';
import type { float } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { BLEND_SPACE_MEMBERS, BlendSpace, POINTS, SHARE } from './blend-space.ts';

const MEMBERS = {
  /** The lowest place that Godot's editor shows. */
  min_space: property.float(-1),
  /** The highest place that Godot's editor shows. */
  max_space: property.float(1),
  /** The spacing that Godot's editor snaps points to. */
  snap: property.float(0.1),
  /** The name of the axis in Godot's editor. */
  value_label: property.string('value'),
  ...BLEND_SPACE_MEMBERS,
};

export interface AnimationNodeBlendSpace1D extends Members<typeof MEMBERS> {}

/** Nodes along a line. The two on either side of `blend_position` are mixed. */
export class AnimationNodeBlendSpace1D extends BlendSpace<float> {
  static {
    bind_class(AnimationNodeBlendSpace1D, 'AnimationNodeBlendSpace1D', MEMBERS);
  }

  constructor() {
    super(0);
  }

  override [SHARE](position: float, weights: Float64Array): void {
    const points = this[POINTS];
    let below = -1;
    let above = -1;
    for (let i = 0; i < points.length; i++) {
      const { pos } = points[i];
      if (pos > position) above = above < 0 || pos < points[above].pos ? i : above;
      else below = below < 0 || pos > points[below].pos ? i : below;
    }
    if (below < 0 || above < 0) weights[Math.max(below, above)] = 1;
    else {
      weights[above] = inverse_lerp(points[below].pos, points[above].pos, position);
      weights[below] = 1 - weights[above];
    }
  }
}
