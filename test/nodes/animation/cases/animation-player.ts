import {
  Animation,
  AnimationLibrary,
  AnimationPlayer,
  Basis,
  BoneAttachment3D,
  Node3D,
  prints,
  Quaternion,
  Skeleton3D,
  Transform3D,
  Vector3,
} from 'pozzo';

/** `animation-player.gd`, line for line. */
export class AnimationPlayerCase extends Node3D {
  say(text) {
    prints('call', text);
  }

  clip_of(length, from, to, loop) {
    const clip = new Animation();
    clip.length = length;
    clip.loop_mode = loop;
    clip.add_track(Animation.TYPE_VALUE);
    clip.track_set_path(0, '.:position:x');
    clip.track_insert_key(0, 0, from);
    clip.track_insert_key(0, length, to);
    clip.add_track(Animation.TYPE_METHOD);
    clip.track_set_path(1, '.');
    clip.add_track(Animation.TYPE_VALUE);
    clip.track_set_path(2, '.:position:y');
    clip.value_track_set_update_mode(2, Animation.UPDATE_DISCRETE);
    for (const time of [0, 0.5, length]) {
      clip.track_insert_key(1, time, { method: 'say', args: [from + time] });
      clip.track_insert_key(2, time, from + time);
    }
    return clip;
  }

  player_of(clips) {
    const library = new AnimationLibrary();
    for (const entry of clips) {
      library.add_animation(entry[0], entry[1]);
    }
    const player = new AnimationPlayer();
    player.callback_mode_process = 2;
    player.callback_mode_method = 1;
    player.add_animation_library('', library);
    this.add_child(player);
    player.animation_started.connect((name) => prints('started', name));
    player.animation_finished.connect((name) => prints('finished', name));
    player.animation_changed.connect((old, name) => prints('changed', old, name));
    player.current_animation_changed.connect((name) => prints('current', name));
    return player;
  }

  run(player, steps) {
    for (let i = 0; i < steps; i++) {
      player.advance(0.375);
      prints(
        'at',
        this.position,
        player.is_playing(),
        player.current_animation,
        player.assigned_animation,
        player.current_animation_position,
      );
    }
  }

  *_ready() {
    this.playback();
    this.bones();
    yield* this.automatic();
    this.get_tree().quit();
  }

  playback() {
    const player = this.player_of([
      ['a', this.clip_of(1, 10, 20, 0)],
      ['b', this.clip_of(1, 30, 40, 1)],
      ['c', this.clip_of(1, 50, 60, 2)],
    ]);
    player.play('a');
    this.run(player, 4);
    prints('backwards');
    player.play_backwards('a');
    this.run(player, 3);
    prints('queue');
    player.play('a', -1, 2);
    player.queue('b');
    this.run(player, 6);
    prints('fade');
    player.play('c', 1);
    this.run(player, 7);
    prints('seek');
    player.seek(0.625, true);
    player.pause();
    prints(this.position, player.is_playing(), player.current_animation_position);
    player.play();
    this.run(player, 1);
    player.stop();
    prints('stopped', this.position, player.assigned_animation);
    prints('section');
    player.play_section('b', 0.25, 0.75);
    this.run(player, 3);
    player.reset_section();
    player.speed_scale = -1;
    this.run(player, 3);
    player.speed_scale = 1;
    prints('next');
    player.animation_set_next('a', 'c');
    player.set_blend_time('a', 'c', 0.5);
    player.playback_default_blend_time = 0.75;
    player.play('a');
    this.run(player, 6);
    prints('saved', player.get('blend_times').length, player.get('next/a'), player.get_animation_list().length);
    player.stop(true);
    prints('capture');
    const grab = new Animation();
    grab.add_track(Animation.TYPE_VALUE);
    grab.track_set_path(0, '.:position:z');
    grab.value_track_set_update_mode(0, Animation.UPDATE_CAPTURE);
    grab.track_insert_key(0, 0.875, 8);
    player.get_animation_library('').add_animation('grab', grab);
    this.position = new Vector3(0, 0, 2);
    player.play('grab');
    this.run(player, 3);
  }

  bone_clip(turn, with_position) {
    const clip = new Animation();
    clip.loop_mode = 1;
    clip.add_track(Animation.TYPE_ROTATION_3D);
    clip.track_set_path(0, 'Rig:arm');
    clip.rotation_track_insert_key(0, 0, Quaternion.from_euler(new Vector3(0.1, 0, 0)));
    clip.rotation_track_insert_key(0, 1, Quaternion.from_euler(turn));
    if (with_position) {
      clip.add_track(Animation.TYPE_POSITION_3D);
      clip.track_set_path(1, 'Rig:arm');
      clip.position_track_insert_key(1, 0, new Vector3(0, 1, 0));
      clip.position_track_insert_key(1, 1, new Vector3(2, 1, 4));
      clip.add_track(Animation.TYPE_SCALE_3D);
      clip.track_set_path(2, 'Rig');
      clip.scale_track_insert_key(2, 0, new Vector3(2, 2, 2));
    }
    return clip;
  }

  bones() {
    const rig = new Skeleton3D();
    rig.name = 'Rig';
    this.add_child(rig);
    rig.add_bone('hand');
    rig.add_bone('arm');
    rig.set_bone_parent(0, 1);
    rig.set_bone_rest(0, new Transform3D(new Basis(), new Vector3(1, 0, 0)));
    rig.set_bone_rest(1, new Transform3D(new Basis(Vector3.BACK, 0.5), new Vector3(0, 3, 0)));
    rig.reset_bone_poses();
    rig.motion_scale = 2;
    prints('rest', rig.get_bone_global_rest(0), rig.duplicate().get_bone_global_pose(0));
    const player = this.player_of([
      ['walk', this.bone_clip(new Vector3(0, 1, 0), true)],
      ['wave', this.bone_clip(new Vector3(1, 0, 1), false)],
    ]);
    player.play('walk');
    for (let i = 0; i < 5; i++) {
      if (i === 1) {
        player.play('wave', 1);
      }
      player.advance(0.375);
      prints('bone', rig.get_bone_global_pose(0), rig.scale);
    }
    player.stop();
    player.root_motion_track = 'Rig:arm';
    for (const local of [false, true]) {
      player.root_motion_local = local;
      player.play('walk');
      for (let i = 0; i < 3; i++) {
        player.advance(0.375);
        prints(
          'motion',
          player.get_root_motion_position(),
          player.get_root_motion_rotation(),
          player.get_root_motion_scale(),
          player.get_root_motion_position_accumulator(),
          rig.get_bone_pose_position(1),
        );
      }
    }
    player.stop();
  }

  *automatic() {
    yield this.get_tree().process_frame;
    const player = this.player_of([['a', this.clip_of(0.04, 1, 5, 0)]]);
    player.callback_mode_process = 1;
    player.callback_mode_method = 0;
    player.play('a');
    for (let i = 0; i < 5; i++) {
      yield this.get_tree().process_frame;
      prints('frame', this.position.x);
    }
    const rig = this.get_node('Rig');
    const attachment = new BoneAttachment3D();
    rig.add_child(attachment);
    attachment.bone_name = 'hand';
    rig.set_bone_pose(1, new Transform3D(new Basis(), new Vector3(0, 7, 0)));
    yield this.get_tree().process_frame;
    prints('attached', attachment.bone_idx, attachment.position);
    rig.set_bone_enabled(1, false);
    yield this.get_tree().process_frame;
    prints('disabled', attachment.position);
  }
}
