import { Engine, is_instance_valid, Node, Node3D, OK, PackedScene, ProjectSettings, start, Timer } from 'pozzo';
import { expect, test } from 'vitest';
import { capture_console, make, running_tree } from './running-tree.ts';

class Counter extends Node {
  ticks = [];
  frames = [];
  _physics_process(delta) {
    this.ticks.push(delta);
  }
  _process(delta) {
    this.frames.push(delta);
  }
}

test.each([30, 60, 72, 90, 144])('a second of frames at %i Hz runs sixty fixed ticks', async (rate) => {
  const scene = new Counter();
  const tree = await running_tree(scene);
  for (let i = 0; i < rate; i++) tree.step(1 / rate);
  expect(scene.ticks).toEqual(Array(60).fill(1 / 60));
  expect(scene.frames).toHaveLength(rate);
});

test('a very long frame runs no more ticks than the cap, and owes none afterwards', async () => {
  const scene = new Counter();
  const tree = await running_tree(scene);
  tree.step(3600);
  expect(scene.ticks).toHaveLength(8);
  tree.step(1 / 60);
  expect(scene.ticks).toHaveLength(9);
});

test('start takes the tick rate from the project settings', async () => {
  ProjectSettings.set_setting('physics/common/physics_ticks_per_second', 90);
  await running_tree();
  ProjectSettings.clear('physics/common/physics_ticks_per_second');
  expect(Engine.physics_ticks_per_second).toBe(90);
  expect(ProjectSettings.get_setting('physics/common/physics_ticks_per_second')).toBe(60);
});

test('a pause stops the nodes and timers that are meant to stop', async () => {
  const top = new Node();
  const nodes = [0, 1, 2, 3, 4].map((process_mode) => Object.assign(make(Counter, 'C', top), { process_mode }));
  const tree = await running_tree(top);
  const timers = [true, false].map((always) => tree.create_timer(1, always));
  tree.step(0.125);
  tree.paused = true;
  tree.step(0.25);
  expect(nodes.map((node) => node.frames)).toEqual([[0.125], [0.125], [0.25], [0.125, 0.25], []]);
  expect(timers.map((timer) => timer.time_left)).toEqual([0.625, 0.875]);
});

test('a Timer repeats, pauses, and can ignore the time scale', async () => {
  const timer = Object.assign(new Timer(), { wait_time: 1, autostart: true, ignore_time_scale: true });
  let count = 0;
  timer.timeout.connect(() => count++);
  const tree = await running_tree(timer);
  Engine.time_scale = 0;
  for (let i = 0; i < 9; i++) tree.step(0.25);
  timer.paused = true;
  tree.step(5);
  expect([count, timer.time_left]).toEqual([2, 0.75]);
});

test('an exception is reported once, with the path, and the frame goes on', async () => {
  const { errors } = capture_console();
  class Broken extends Node {
    _process() {
      throw new Error('oops');
    }
  }
  const top = make(Node, 'Top');
  make(Broken, 'Bad', top);
  const after = make(Counter, 'After', top);
  const tree = await running_tree(top);
  for (let i = 0; i < 3; i++) tree.step();
  expect(errors.splice(0)).toEqual([expect.stringContaining('_process of "/root/Top/Bad" (Broken): Error: oops')]);
  expect(after.frames).toHaveLength(3);
});

test('await resumes after the frame, and to_signal never resumes a freed node', async () => {
  const log = [];
  class Waiter extends Node {
    async _ready() {
      const { name } = this;
      await this.to_signal(this.get_tree().create_timer(0.1).timeout);
      log.push(name);
    }
  }
  const top = new Node();
  const [, doomed] = ['Kept', 'Doomed'].map((name) => make(Waiter, name, top));
  const tree = await running_tree(top);
  tree.step(0.2);
  doomed.free();
  log.push('frame');
  await new Promise(setImmediate);
  expect(log).toEqual(['frame', 'Kept']);
});

test('the old scene leaves at once, and the new one comes at the end of the frame', async () => {
  const old = new Node();
  const tree = await running_tree(old);
  const packed = new PackedScene();
  packed.pack(make(Node3D, 'Level'));
  expect(tree.change_scene_to_packed(packed)).toBe(OK);
  expect([old.is_inside_tree(), tree.current_scene]).toEqual([false, null]);
  tree.step();
  const first = tree.current_scene;
  expect([is_instance_valid(old), first.name]).toEqual([false, 'Level']);
  tree.reload_current_scene();
  tree.step();
  expect([is_instance_valid(first), tree.current_scene.name, tree.get_node_count()]).toEqual([false, 'Level', 2]);
});

test('quit frees everything, at the end of the frame if one is running, and start works again', async () => {
  class Quitter extends Node {
    _process() {
      this.get_tree().quit();
    }
  }
  const top = new Quitter();
  const { frames } = make(Counter, 'After', top);
  const tree = await start({ scene: top, manual: true });
  await expect(start()).rejects.toThrow('a tree is running');
  Engine.time_scale = 2;
  tree.step(1);
  tree.step(1);
  expect([frames, is_instance_valid(top), Engine.get_main_loop()]).toEqual([[2], false, null]);
  await running_tree();
  expect([Engine.time_scale, Engine.get_process_frames()]).toEqual([1, 0]);
});

test('without manual, frames run by themselves', async () => {
  const scene = new Counter();
  const tree = await start({ scene });
  for (let i = 0; i < 3; i++) await tree.process_frame;
  const count = scene.frames.length;
  tree.quit();
  expect(count).toBe(3);
});

test('start names a wrong option or scene', async () => {
  await expect(start({ phisics: true })).rejects.toThrow('no option "phisics"');
  await expect(start({ scene: Node3D })).rejects.toThrow('start takes a Node, not a class');
  await expect(start({ scene: Promise.resolve() })).rejects.toThrow('Await the promise first');
});

test('get_node says what is there instead', async () => {
  const { take_errors } = capture_console();
  const top = make(Node, 'Top');
  make(Timer, 'Clock', top);
  await running_tree(top);
  expect(top.get_node('Clok')).toBeNull();
  expect(take_errors()).toContain('"/root/Top" has these children: Clock (Timer)');
  expect(() => top.get_node('Clock', Node3D)).toThrow('"/root/Top/Clock" is of type Timer, not Node3D');
  expect(() => top.get_node('Clock/Hand', Node)).toThrow('"/root/Top/Clock" has no children');
});

test('a tree is refused past 1024 levels, and the deepest allowed still enters, moves and is freed', async () => {
  const { take_errors } = capture_console();
  const tree = await running_tree();
  let top = new Node3D();
  const leaf = top;
  for (let level = 1; level < 1023; level++) {
    const parent = new Node3D();
    parent.add_child(top);
    top = parent;
  }
  tree.root.add_child(top);
  top.rotate_y(1);
  expect(leaf.global_rotation.y).toBeCloseTo(1);
  leaf.add_child(new Node());
  expect(take_errors()).toContain('more than 1024 levels deep');
  top.duplicate().free();
  top.free();
  expect(is_instance_valid(leaf)).toBe(false);
});
