import {
  Animation,
  Basis,
  Color,
  minf,
  Node,
  prints,
  Quaternion,
  Rect2,
  Transform3D,
  Tween,
  Vector2,
  Vector2i,
  Vector3,
} from 'pozzo';

/** `animation-tracks.gd`, line for line. */
export class AnimationTracksCase extends Node {
  _ready() {
    this.numbers();
    this.values();
    this.editing();
    this.easing();
    this.get_tree().quit();
  }

  numbers() {
    const clip = new Animation();
    clip.length = 2;
    clip.add_track(Animation.TYPE_POSITION_3D);
    clip.add_track(Animation.TYPE_ROTATION_3D);
    clip.add_track(Animation.TYPE_BLEND_SHAPE);
    for (const key of [
      [0.2, 1],
      [0.7, 1.2],
      [1.6, -1],
      [2.5, 9],
    ]) {
      clip.position_track_insert_key(0, key[0], new Vector3(key[1], key[0], 0));
      clip.rotation_track_insert_key(1, key[0], Quaternion.from_euler(new Vector3(0.3, key[1], key[0] * 0.5)));
      clip.blend_shape_track_insert_key(2, key[0], key[1]);
    }
    clip.track_set_key_transition(2, 1, 2.5);
    for (let loop = 0; loop < 3; loop++) {
      clip.loop_mode = loop;
      for (let mode = 0; mode < 3; mode++) {
        for (let track = 0; track < 3; track++) {
          clip.track_set_interpolation_type(track, mode);
        }
        for (const time of [0.1, 0.4, 1, 1.9]) {
          prints(
            'sample',
            loop,
            mode,
            time,
            clip.position_track_interpolate(0, time),
            clip.rotation_track_interpolate(1, time),
            clip.blend_shape_track_interpolate(2, time),
          );
        }
      }
    }
    prints('keys', clip.duplicate().get('tracks/0/keys'), clip.get('tracks/1/type'));
    const curve = clip.add_track(Animation.TYPE_BEZIER);
    clip.bezier_track_insert_key(curve, 0, 1, new Vector2(-0.2, 0), new Vector2(0.5, 2));
    clip.bezier_track_insert_key(curve, 1.5, 3, new Vector2(-0.3, 1), new Vector2(0.2, 0));
    prints(
      'bezier',
      clip.bezier_track_interpolate(curve, 0.4),
      clip.duplicate().bezier_track_interpolate(curve, 1.2),
      clip.bezier_track_interpolate(curve, 1.8),
    );
  }

  values() {
    const pairs = [
      [0.5, 6.1],
      [false, true],
      ['Hi', 'Hello there'],
      ['abcdef', 'xy'],
      [new Vector2i(0, 0), new Vector2i(5, -9)],
      [new Color(1, 0, 0), new Color(0, 0, 1, 0)],
      [new Rect2(0, 0, 1, 1), new Rect2(4, 4, 2, 2)],
      [
        [0.5, 1.5],
        [2.5, 4.5],
      ],
      [new Transform3D(), new Transform3D(new Basis(Vector3.UP, 1), new Vector3(1, 2, 3))],
    ];
    for (const pair of pairs) {
      const clip = new Animation();
      clip.add_track(Animation.TYPE_VALUE);
      clip.track_insert_key(0, 0, pair[0]);
      clip.track_insert_key(0, 1, pair[1]);
      prints('value', clip.value_track_interpolate(0, 0.3), clip.value_track_interpolate(0, 0.6));
    }
    const turn = new Animation();
    turn.add_track(Animation.TYPE_VALUE);
    turn.track_insert_key(0, 0, 0.5);
    turn.track_insert_key(0, 1, 5.5);
    for (let mode = 0; mode < 5; mode++) {
      turn.track_set_interpolation_type(0, mode);
      prints('angle', turn.value_track_interpolate(0, 0.7), turn.value_track_interpolate(0, 0.7, true));
    }
  }

  editing() {
    const clip = new Animation();
    clip.add_track(Animation.TYPE_VALUE);
    clip.add_track(Animation.TYPE_POSITION_3D);
    clip.track_set_path(1, 'Arm');
    for (const time of [0, 0.25, 0.5, 1]) {
      clip.track_insert_key(0, time, 1.5, 2);
      clip.position_track_insert_key(1, time, new Vector3(minf(time, 0.5), 0, 0));
    }
    prints(
      'again',
      clip.track_insert_key(0, 0.5, 2.5, 3),
      clip.track_get_key_value(0, 2),
      clip.track_get_key_transition(0, 2),
    );
    prints(
      'find',
      clip.track_find_key(0, 0.3),
      clip.track_find_key(0, 0.3, 1),
      clip.track_find_key(0, 0.3, 0, false, true),
      clip.track_find_key(0, -1),
    );
    clip.track_move_to(0, 2);
    clip.optimize();
    prints('moved', clip.find_track('Arm', Animation.TYPE_POSITION_3D), clip.track_get_key_count(0));
    clip.add_marker('b', 0.8);
    clip.add_marker('a', 0.2);
    prints(
      'markers',
      clip.get_next_marker(0.2),
      clip.get_prev_marker(0.2),
      clip.get_prev_marker(0.9),
      clip.duplicate().get_marker_time('b'),
    );
  }

  easing() {
    for (let trans = 0; trans < 12; trans++) {
      for (let kind = 0; kind < 4; kind++) {
        const row = [];
        for (const time of [0, 0.3, 0.9, 1.3, 1.9, 2]) {
          row.push(Tween.interpolate_value(1, 10, time, 2, trans, kind));
        }
        prints('ease', trans, kind, row);
      }
    }
  }
}
