import { Basis, Curve3D, Node3D, Path3D, PathFollow3D, prints, RemoteTransform3D, Transform3D, Vector3 } from 'pozzo';

/** `path-follow.gd`, line for line. */
export class PathFollowCase extends Node3D {
  *_ready() {
    yield this.get_tree().process_frame;
    const path = new Path3D();
    path.curve = new Curve3D();
    path.curve.add_point(new Vector3(0, 0, 0), new Vector3(0, 0, 0), new Vector3(1, 0, 0));
    path.curve.add_point(new Vector3(3, 1, 2), new Vector3(0, -0.5, -1), new Vector3(0, 0.5, 1));
    path.curve.add_point(new Vector3(-1, 2, 4));
    path.curve.set_point_tilt(1, 0.7);
    this.add_child(path);
    const follow = new PathFollow3D();
    path.add_child(follow);
    follow.h_offset = 0.5;
    follow.v_offset = 0.25;
    for (const front of [false, true]) {
      follow.use_model_front = front;
      for (let mode = 0; mode < 5; mode++) {
        follow.rotation_mode = mode;
        follow.progress += 2.3;
        prints('follow', mode, follow.progress, follow.progress_ratio, follow.transform);
      }
    }
    follow.progress_ratio = 2;
    prints('wrapped', follow.progress_ratio);
    follow.loop = false;
    follow.progress = -3;
    prints('clamped', follow.progress);
    path.curve.set_point_position(0, new Vector3(0, 5, 0));
    yield this.get_tree().process_frame;
    prints('edited', follow.position);
    const remote = new RemoteTransform3D();
    path.position = new Vector3(1, 1, 1);
    path.add_child(remote);
    for (const flags of [
      [true, true, true, true],
      [false, true, true, true],
      [true, false, true, false],
      [true, true, false, true],
      [false, true, false, false],
    ]) {
      const target = new Node3D();
      target.rotation = new Vector3(0, 0, 0.5);
      this.add_child(target);
      remote.remote_path = '';
      remote.use_global_coordinates = flags[0];
      remote.update_position = flags[1];
      remote.update_rotation = flags[2];
      remote.update_scale = flags[3];
      remote.remote_path = remote.get_path_to(target);
      remote.transform = new Transform3D(
        new Basis(Vector3.UP, 1).scaled(new Vector3(2, 2, 2)),
        remote.position.add(new Vector3(1, 0, 0)),
      );
      yield this.get_tree().process_frame;
      yield this.get_tree().process_frame;
      prints('remote', target.transform);
    }
    this.get_tree().quit();
  }
}
