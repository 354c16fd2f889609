import {
  Animation,
  AnimationLibrary,
  AnimationNodeAdd2,
  AnimationNodeAdd3,
  AnimationNodeAnimation,
  AnimationNodeBlend2,
  AnimationNodeBlend3,
  AnimationNodeBlendSpace1D,
  AnimationNodeBlendSpace2D,
  AnimationNodeBlendTree,
  AnimationNodeOneShot,
  AnimationNodeStateMachine,
  AnimationNodeStateMachineTransition,
  AnimationNodeSub2,
  AnimationNodeTimeScale,
  AnimationNodeTimeSeek,
  AnimationNodeTransition,
  AnimationPlayer,
  AnimationTree,
  Node3D,
  prints,
  Vector2,
  Vector3,
} from 'pozzo';

/** `animation-tree.gd`, line for line. */
export class AnimationTreeCase extends Node3D {
  speed = 0;
  motion = new Vector3(0, 0, 0);

  leaf(name) {
    const node = new AnimationNodeAnimation();
    node.animation = name;
    return node;
  }

  tree_of(root) {
    const tree = new AnimationTree();
    tree.callback_mode_process = 2;
    tree.tree_root = root.duplicate(true);
    tree.anim_player = '../Player';
    tree.advance_expression_base_node = '..';
    this.add_child(tree);
    return tree;
  }

  run(tree, steps) {
    for (let i = 0; i < steps; i++) {
      tree.advance(0.25);
      prints('at', this.position);
    }
  }

  *_ready() {
    const library = new AnimationLibrary();
    for (const entry of [
      ['a', 10, 1],
      ['b', 20, 1],
      ['c', 40, 0],
      ['d', 80, 2],
    ]) {
      const clip = new Animation();
      clip.loop_mode = entry[2];
      for (const path of ['.:position:x', '.:position:y']) {
        const track = clip.add_track(Animation.TYPE_VALUE);
        clip.track_set_path(track, path);
        clip.track_insert_key(track, 0, entry[1]);
        clip.track_insert_key(track, 1, entry[1] + 4);
      }
      library.add_animation(entry[0], clip);
    }
    const player = new AnimationPlayer();
    player.name = 'Player';
    player.add_animation_library('', library);
    this.add_child(player);
    yield this.get_tree().process_frame;
    this.leaves();
    this.blends();
    this.shots();
    this.switches();
    this.spaces();
    this.states();
    this.get_tree().quit();
  }

  graph_of(node, inputs) {
    const graph = new AnimationNodeBlendTree();
    graph.add_node('n', node);
    graph.connect_node('output', 0, 'n');
    for (let i = 0; i < inputs.length; i++) {
      graph.add_node(inputs[i], this.leaf(inputs[i]));
      graph.connect_node('n', i, inputs[i]);
    }
    return this.tree_of(graph);
  }

  leaves() {
    prints('leaves');
    this.run(this.tree_of(this.leaf('d')), 7);
    const custom = this.leaf('c');
    custom.play_mode = 1;
    custom.use_custom_timeline = true;
    custom.timeline_length = 2;
    custom.stretch_time_scale = true;
    custom.start_offset = 0.5;
    custom.loop_mode = 1;
    custom.advance_on_start = true;
    this.run(this.tree_of(custom), 7);
  }

  blends() {
    for (const entry of [
      [new AnimationNodeBlend2(), 'blend_amount'],
      [new AnimationNodeAdd2(), 'add_amount'],
      [new AnimationNodeSub2(), 'sub_amount'],
      [new AnimationNodeBlend3(), 'blend_amount'],
      [new AnimationNodeAdd3(), 'add_amount'],
    ]) {
      prints(entry[0].get_class());
      entry[0].filter_enabled = true;
      entry[0].set_filter_path('.:position:x', true);
      const tree = this.graph_of(entry[0], ['a', 'b', 'c'].slice(0, entry[0].get_input_count()));
      for (const amount of [0, 0, 0.25, 1, -0.5]) {
        tree.set(`parameters/n/${entry[1]}`, amount);
        this.run(tree, 1);
      }
    }
    prints('time');
    const scaled = this.graph_of(new AnimationNodeTimeScale(), ['a']);
    scaled.set('parameters/n/scale', -1.5);
    this.run(scaled, 3);
    const sought = this.graph_of(new AnimationNodeTimeSeek(), ['c']);
    this.run(sought, 1);
    sought.set('parameters/n/seek_request', 0.6);
    this.run(sought, 3);
    prints(sought.get('parameters/n/seek_request'), sought.get('parameters/c/current_position'));
  }

  shots() {
    for (const fade of [0, 0.5]) {
      prints('one shot', fade);
      const shot = new AnimationNodeOneShot();
      shot.fadein_time = fade;
      shot.fadeout_time = fade;
      const tree = this.graph_of(shot, ['a', 'c']);
      for (const request of [0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 3, 0, 0, 0, 1, 2]) {
        tree.set('parameters/n/request', request);
        tree.advance(0.25);
        prints(request, this.position.x, tree.get('parameters/n/active'), tree.get('parameters/n/internal_active'));
      }
    }
  }

  switches() {
    for (const fade of [0, 0.5]) {
      prints('transition', fade);
      const node = new AnimationNodeTransition();
      node.xfade_time = fade;
      node.add_input('one');
      node.add_input('two');
      node.set_input_as_auto_advance(1, true);
      const tree = this.graph_of(node, ['a', 'c']);
      for (const request of ['', '', 'two', '', '', '', '', '', '', '', 'one']) {
        if (request !== '') {
          tree.set('parameters/n/transition_request', request);
        }
        tree.advance(0.25);
        prints(this.position.x, tree.get('parameters/n/current_state'), tree.get('parameters/n/current_index'));
      }
    }
  }

  spaces() {
    for (let mode = 0; mode < 3; mode++) {
      prints('spaces', mode);
      const line = new AnimationNodeBlendSpace1D();
      const plane = new AnimationNodeBlendSpace2D();
      line.blend_mode = mode;
      plane.blend_mode = mode;
      for (const entry of [
        ['a', -1, 0],
        ['b', 1, 0],
        ['c', 0, 0.9],
        ['d', 0.2, -0.5],
      ]) {
        line.add_blend_point(this.leaf(entry[0]), entry[1]);
        plane.add_blend_point(this.leaf(entry[0]), new Vector2(entry[1], entry[2]));
      }
      const first = this.tree_of(line);
      const second = this.tree_of(plane);
      for (const at of [
        new Vector2(-0.7, 0.1),
        new Vector2(-0.6, -0.1),
        new Vector2(0.5, 0.3),
        new Vector2(2, 2),
        new Vector2(0.05, -2),
      ]) {
        first.set('parameters/blend_position', at.x);
        second.set('parameters/blend_position', at);
        this.run(first, 1);
        this.run(second, 1);
      }
    }
  }

  link(machine, from, to, advance, switch_mode, fade) {
    const transition = new AnimationNodeStateMachineTransition();
    transition.advance_mode = advance;
    transition.switch_mode = switch_mode;
    transition.xfade_time = fade;
    machine.add_transition(from, to, transition);
    return transition;
  }

  walk(tree, steps) {
    const playback = tree.get('parameters/playback');
    for (let i = 0; i < steps; i++) {
      tree.advance(0.25);
      prints(
        'state',
        this.position.x,
        playback.get_current_node(),
        playback.get_fading_from_node(),
        playback.get_travel_path().length,
        playback.get_current_play_position(),
        playback.is_playing(),
      );
    }
  }

  states() {
    const machine = new AnimationNodeStateMachine();
    for (const name of ['a', 'b', 'c', 'd']) {
      machine.add_node(name, this.leaf(name));
    }
    this.link(machine, 'Start', 'a', 2, 0, 0);
    this.link(machine, 'a', 'b', 1, 0, 0.5);
    this.link(machine, 'b', 'c', 1, 0, 0);
    this.link(machine, 'c', 'a', 2, 2, 0.25);
    this.link(machine, 'a', 'd', 2, 1, 0).advance_condition = 'go';
    this.link(machine, 'd', 'b', 2, 0, 0).advance_expression = 'speed > 1 and not motion.length() < abs(-2)';
    this.link(machine, 'b', 'End', 1, 0, 0);
    const tree = this.tree_of(machine);
    const playback = tree.get('parameters/playback');
    playback.state_started.connect((name) => prints('entered', name));
    playback.state_finished.connect((name) => prints('left', name));
    this.walk(tree, 2);
    playback.travel('c');
    this.walk(tree, 10);
    tree.set('parameters/conditions/go', true);
    this.speed = 2;
    this.walk(tree, 3);
    tree.set('parameters/conditions/go', false);
    this.motion = new Vector3(0, 3, 0);
    this.walk(tree, 2);
    playback.start('c');
    this.walk(tree, 1);
    playback.next();
    this.walk(tree, 3);
    playback.travel('End');
    this.walk(tree, 5);
    playback.travel('a');
    this.walk(tree, 2);
    playback.stop();
    this.walk(tree, 1);
  }
}
