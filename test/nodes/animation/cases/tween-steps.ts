import { Node3D, prints, Tween, Vector2, Vector3 } from 'pozzo';

/** `tween-steps.gd`, line for line. */
export class TweenStepsCase extends Node3D {
  say(text) {
    prints('call', text);
  }

  watch(tween) {
    tween.step_finished.connect((index) => prints('step', index));
    tween.loop_finished.connect((count) => prints('loop', count));
    tween.finished.connect(() => prints('finished'));
    tween.pause();
    return tween;
  }

  run(tween, steps) {
    for (let i = 0; i < steps; i++) {
      prints(
        'ran',
        tween.custom_step(0.3),
        this.position,
        tween.get_loops_left(),
        tween.is_running(),
        tween.is_valid(),
        tween.get_total_elapsed_time(),
      );
    }
  }

  *_ready() {
    yield this.get_tree().process_frame;
    const a = this.watch(this.create_tween().set_loops(2).set_trans(Tween.TRANS_SINE));
    a.tween_property(this, 'position:x', 2, 0.5).as_relative().set_delay(0.2);
    a.parallel()
      .tween_property(this, 'position:y', 1, 0.25)
      .from(5)
      .finished.connect(() => this.say('y'));
    a.tween_interval(0.1);
    a.tween_callback(() => this.say('late')).set_delay(0.05);
    this.run(a, 7);
    const b = this.watch(this.create_tween().set_parallel().set_speed_scale(2));
    b.tween_method((value) => this.say(value), new Vector2(0, 0), new Vector2(1, 2), 1)
      .set_ease(Tween.EASE_OUT)
      .set_trans(Tween.TRANS_BACK);
    b.tween_property(this, 'position:z', 3, 1).set_custom_interpolator((t) => t * t);
    b.chain().tween_property(this, 'position:z', 8, 1).from_current();
    this.run(b, 3);
    b.stop();
    this.run(b, 1);
    b.kill();
    prints('killed', b.is_valid(), b.is_running());
    const inner = this.create_tween();
    inner.tween_property(this, 'position', new Vector3(0, 0, 0), 0.4);
    const c = this.watch(this.create_tween());
    c.tween_subtween(inner).set_delay(0.1);
    c.tween_callback(() => this.say('after'));
    this.run(c, 3);
    const child = new Node3D();
    this.add_child(child);
    const d = child.create_tween();
    d.tween_property(child, 'position:x', 6, 0.1);
    for (let i = 0; i < 3; i++) {
      yield this.get_tree().process_frame;
      prints('frame', child.position.x);
    }
    this.remove_child(child);
    yield this.get_tree().process_frame;
    prints('outside', child.position.x, d.is_running());
    child.free();
    yield this.get_tree().process_frame;
    prints('freed', d.is_valid());
    this.get_tree().quit();
  }
}
