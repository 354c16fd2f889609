import { Color, Curve, Curve3D, Gradient, Node, prints, Vector2, Vector3 } from 'pozzo';

/** `curves.gd`, line for line. */
export class CurvesCase extends Node {
  _ready() {
    this.gradients();
    this.curves();
    this.paths();
    this.get_tree().quit();
  }

  gradients() {
    const gradient = new Gradient();
    gradient.offsets = [0.9, 0.1, 0.5];
    gradient.colors = [new Color(0, 0, 1), new Color(1, 0.2, 0.1, 0.5), new Color(0.2, 0.9, 0.3)];
    for (let mode = 0; mode < 3; mode++) {
      for (let space = 0; space < 3; space++) {
        gradient.interpolation_mode = mode;
        gradient.interpolation_color_space = space;
        prints(
          'gradient',
          mode,
          space,
          gradient.sample(0),
          gradient.sample(0.25),
          gradient.sample(0.5),
          gradient.sample(0.8),
        );
      }
    }
    gradient.add_point(0.3, new Color(1, 1, 0));
    gradient.reverse();
    gradient.remove_point(0);
    prints(
      'edited',
      gradient.get_point_count(),
      gradient.get_offset(1),
      gradient.get_color(1),
      gradient.duplicate().sample(0.6),
    );
  }

  curves() {
    const curve = new Curve();
    prints('empty', curve.sample(0.5), curve.sample_baked(0.5));
    curve.max_domain = 2;
    curve.max_value = 3;
    prints(
      'added',
      curve.add_point(new Vector2(1.5, 5), 1, -2),
      curve.add_point(new Vector2(0.2, 0.5), 0, 0, 1, 1),
      curve.add_point(new Vector2(4, 1)),
    );
    curve.bake_resolution = 8;
    for (const x of [-1, 0.3, 1, 1.7, 2]) {
      prints('curve', curve.sample(x), curve.sample_baked(x), curve.duplicate().sample(x));
    }
    prints('moved', curve.set_point_offset(0, 1.8), curve.get_point_left_tangent(1), curve.get_point_right_tangent(1));
    curve.max_value = 1;
    prints('saved', curve.get('_limits'), curve.get('_data'));
  }

  paths() {
    const curve = new Curve3D();
    curve.add_point(new Vector3(0, 0, 0), new Vector3(-1, 0, 0), new Vector3(1, 0, 0));
    curve.add_point(new Vector3(3, 1, 2), new Vector3(0, -0.5, -1), new Vector3(0, 0.5, 1));
    curve.add_point(new Vector3(-1, 2, 4));
    curve.set_point_tilt(1, 0.7);
    for (const closed of [false, true]) {
      curve.closed = closed;
      prints(
        'baked',
        curve.get_baked_length(),
        curve.get_baked_points().length,
        curve.tessellate().length,
        curve.tessellate_even_length(3, 0.5).length,
      );
      for (const offset of [0, 1.3, 5.1, 9.7]) {
        prints(
          'at',
          curve.sample_baked(offset),
          curve.sample_baked_with_rotation(offset, true, true),
          curve.sample_baked_up_vector(offset),
        );
      }
      prints(
        'closest',
        curve.get_closest_offset(new Vector3(2, 2, 2)),
        curve.get_closest_point(new Vector3(2, 2, 2)),
        curve.samplef(1.25),
      );
    }
    curve.up_vector_enabled = false;
    prints('level', curve.duplicate().sample_baked_with_rotation(2, false, false));
  }
}
