import {
  Basis,
  Callable,
  GodotObject,
  instance_from_id,
  is_instance_valid,
  Node,
  Node3D,
  print,
  prints,
  Quaternion,
  Transform3D,
  TYPE_INT,
  Vector2,
  Vector3,
} from 'pozzo';
import { test } from 'vitest';
import { expect_godot_output, make } from '../nodes/main/running-tree.ts';

test('object-signals prints what Godot prints', async () => {
  class Listener extends GodotObject {
    heard(by, level) {
      prints('listener', by, level);
    }
  }
  class Main extends Node {
    hit = this.signal('hit');
    on_hit(by, level, weapon = 'none', damage = 0) {
      prints('hit', by, level, weapon, damage);
    }
    once() {
      print('once');
    }
    late(by) {
      prints('deferred', by);
    }
    *_ready() {
      const { hit } = this;
      const armed = () => new Callable(this, this.on_hit).bind('sword', 100);
      hit.connect(armed());
      hit.connect(this, this.once, Node.CONNECT_ONE_SHOT);
      hit.connect(this, this.late, Node.CONNECT_DEFERRED);
      hit.emit('knight', 5);
      this.emit_signal('hit', 'archer', 2);
      prints('connections', this.get_signal_connection_list('hit').length);
      prints('bound is connected', hit.is_connected(armed()));
      hit.disconnect(armed());
      hit.disconnect(this, this.late);

      hit.connect(this, this.once, Node.CONNECT_REFERENCE_COUNTED);
      hit.connect(this, this.once, Node.CONNECT_REFERENCE_COUNTED);
      hit.emit(0, 0);
      for (let i = 0; i < 2; i++) {
        hit.disconnect(this, this.once);
        prints('counted', hit.is_connected(this, this.once));
      }

      const listener = new Listener();
      hit.connect(listener, listener.heard);
      prints('incoming', listener.get_incoming_connections().length);
      this.set_block_signals(true);
      hit.emit('blocked', 1);
      this.set_block_signals(false);
      hit.emit('open', 1);
      const id = listener.get_instance_id();
      listener.free();
      prints('after free', is_instance_valid(listener), instance_from_id(id), hit.get_connections().length);

      this.add_user_signal('custom', [{ name: 'n', type: TYPE_INT }]);
      prints(this.has_signal('custom'), this.has_user_signal('custom'), this.has_user_signal('ready'));
      this.connect('custom', (n) => prints('custom', n));
      this.emit_signal('custom', 7);

      this.set_meta('a', 1);
      this.set_meta('b', new Vector2(1, 2));
      this.set_meta('a', null);
      prints(this.get_meta_list(), this.get_meta('missing', 'fallback'), this.has_meta('a'));
      prints(this.get_class(), this.is_class('Object'), this.get('no_such_property'), this.has_method('once'));
      this.callv('on_hit', ['callv', 3]);
      yield this.get_tree().process_frame;
      print('next frame');
      this.get_tree().quit();
    }
  }
  await expect_godot_output('object-signals', new Main());
});

test('tree-order prints what Godot prints', async () => {
  class Probe extends Node {
    frames = 0;
    _enter_tree() {
      prints('enter', this.name);
    }
    _ready() {
      prints('ready', this.name);
    }
    _exit_tree() {
      prints('exit', this.name);
    }
    _process() {
      if (++this.frames === 1) prints('process', this.name);
    }
    _notification(what) {
      if (what === Node.NOTIFICATION_PREDELETE) prints('predelete', this.name);
      else if (what === Node.NOTIFICATION_PAUSED) prints('paused', this.name);
    }
  }
  class Main extends Node {
    *_ready() {
      const tree = this.get_tree();
      yield tree.process_frame;
      const a = make(Probe, 'A');
      const b = make(Probe, 'B', a);
      const c = make(Probe, 'C', b);
      const d = make(Probe, 'D', a);
      d.process_priority = -1;
      this.add_child(a);
      prints(c.get_path(), c.get_path_to(d), a.get_node('B/../D').name, a.get_node_or_null('X'));
      yield tree.process_frame;

      a.remove_child(b);
      d.add_child(b);
      const twin = make(Node, 'D');
      a.add_child(twin, true);
      prints(twin.name, twin.get_index());
      a.move_child(twin, 0);
      print(a.get_children().map((node) => node.name));
      c.add_to_group('g');
      a.add_to_group('g');
      print(tree.get_nodes_in_group('g').map((node) => node.name));

      b.process_mode = Node.PROCESS_MODE_ALWAYS;
      tree.paused = true;
      prints(a.can_process(), c.can_process());
      tree.paused = false;

      new Callable(print).call_deferred('deferred 1');
      a.queue_free();
      new Callable(() => prints('deferred 2', is_instance_valid(a))).call_deferred();
      prints('queued', a.is_queued_for_deletion(), b.is_queued_for_deletion());
      yield tree.process_frame;
      prints('freed', is_instance_valid(a), is_instance_valid(c), this.get_child_count());
      tree.quit();
    }
  }
  await expect_godot_output('tree-order', new Main());
});

test('node3d-transforms prints what Godot prints', async () => {
  const show = (label, { x, y, z }) => prints(label, ...[x, y, z].map((part) => (part + 0.00001).toFixed(3)));
  class Main extends Node3D {
    _ready() {
      const parent = make(Node3D, 'Parent', this);
      const child = make(Node3D, 'Child', parent);
      parent.position = new Vector3(1, 2, 3);
      parent.rotation_degrees = new Vector3(30, 45, 60);
      parent.scale = new Vector3(2, 1, 0.5);
      child.position = new Vector3(1, 1, 1);
      child.rotate_x(0.5);
      show('global', child.global_position);
      show('sheared x', child.global_basis.x);
      show('sheared y', child.global_basis.y);
      show('to_local', child.to_local(Vector3.ZERO));

      const copy = child.position.with_x(99);
      child.position = child.position.with_y(child.position.y + 2);
      child.global_transform = child.global_transform.with_origin(child.global_position.with_z(10));
      show('copy', copy);
      show('written through', child.global_position);

      child.top_level = true;
      show('top level', child.position);
      parent.position = parent.position.with_x(parent.position.x + 5);
      show('unmoved', child.global_position);

      const eye = make(Node3D, 'Eye', this);
      eye.scale = new Vector3(3, 3, 3);
      eye.look_at_from_position(new Vector3(0, 1, 5), new Vector3(2, 0, 0));
      show('look rotation', eye.rotation);
      show('look scale', eye.scale);
      eye.translate_object_local(Vector3.FORWARD);
      show('forward', eye.position);
      eye.rotation = new Vector3(0, 7, 0);
      show('euler kept', eye.rotation);
      eye.rotate_y(0.1);
      show('euler wrapped', eye.rotation);
      eye.set_indexed('position:y', -10);
      print(eye.get_indexed('position:y'));
      eye.reparent(parent);
      show('reparented', eye.global_position);

      const q = new Quaternion(Vector3.UP, 1).slerp(new Quaternion(Vector3.RIGHT, 2), 0.25);
      show('slerp', q.mul(Vector3.BACK));
      show('mirror', Basis.from_scale(new Vector3(-1, 2, 3)).get_scale());
      show('inverse', new Transform3D(new Basis(q), new Vector3(1, 2, 3)).xform_inv(Vector3.ONE));
      show('zero', Vector3.ZERO.normalized());
      this.get_tree().quit();
    }
  }
  await expect_godot_output('node3d-transforms', new Main());
});
