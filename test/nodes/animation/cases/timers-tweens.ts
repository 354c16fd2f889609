import { Animation, AnimationLibrary, AnimationPlayer, Node3D, print, Timer, Tween, Vector3 } from 'pozzo';

/** `timers-tweens.gd`, line for line. */
export class TimersTweensCase extends Node3D {
  *_ready() {
    yield this.get_tree().process_frame;
    const timer = new Timer();
    timer.wait_time = 0.25;
    timer.one_shot = true;
    this.add_child(timer);
    timer.timeout.connect(() => print('timer, stopped ', timer.is_stopped()));
    timer.start();
    const tween = this.create_tween();
    tween.tween_property(this, 'position:x', 4, 1).set_trans(Tween.TRANS_QUAD).set_ease(Tween.EASE_IN);
    tween.parallel().tween_property(this, 'scale', new Vector3(3, 3, 3), 0.4);
    tween.tween_callback(() => print('callback ', this.position, ' ', this.scale));
    tween.tween_property(this, 'position:x', -1, 0.1).as_relative();
    yield this.get_tree().create_timer(0.49).timeout;
    print('half way ', this.position.x.toFixed(0));
    yield tween.finished;
    print('finished ', this.position.x);

    const animation = new Animation();
    const track = animation.add_track(Animation.TYPE_VALUE);
    animation.track_set_path(track, '.:position:y');
    animation.track_insert_key(track, 0, 0);
    animation.track_insert_key(track, 1, 10);
    const library = new AnimationLibrary();
    library.add_animation('rise', animation);
    const player = new AnimationPlayer();
    this.add_child(player);
    player.add_animation_library('', library);
    player.play('rise');
    player.seek(0.25, true);
    print('seek ', this.position.y);
    print('ended ', yield player.animation_finished, ' ', this.position.y, ' ', player.is_playing());
    this.get_tree().quit();
  }
}
