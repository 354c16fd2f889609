import {
  Callable,
  GodotObject,
  instance_from_id,
  is_instance_valid,
  Marker3D,
  Node,
  Node3D,
  Resource,
  Timer,
  TYPE_INT,
  Vector3,
} from 'pozzo';
import { expect, test } from 'vitest';
import { capture_console, make, running_tree } from '../../nodes/main/running-tree.ts';

test('any use of a freed object says that it was freed', () => {
  class Enemy extends Node3D {
    health = 3;
  }
  const enemy = new Enemy();
  const id = enemy.get_instance_id();
  const { ready } = enemy;
  enemy.free();
  const uses = [() => enemy.health, () => enemy.position, () => enemy.free(), () => ready.emit()];
  for (const use of [...uses, () => new Node().add_child(enemy)]) expect(use).toThrow('previously freed');
  expect([is_instance_valid(enemy), instance_from_id(id), String(enemy)]).toEqual([false, null, '<Freed Object>']);
});

test('a notification reaches every class in the chain, in either direction', () => {
  const log = [];
  class Base extends GodotObject {
    _notification(what) {
      log.push(`base ${what}`);
    }
  }
  class Derived extends Base {
    _notification(what) {
      log.push(`derived ${what}`);
    }
  }
  const object = new Derived();
  object.notification(7);
  object.notification(8, true);
  expect(log).toEqual(['base 7', 'derived 7', 'derived 8', 'base 8']);
});

test('a script may sit on a subclass of what it extends, and be swapped on a live node', async () => {
  const { take_errors } = capture_console();
  class Walker extends Node3D {
    speed = 2;
    _process() {
      this.translate(new Vector3(this.speed, 0, 0));
    }
  }
  class Sitter extends Node {
    seated = true;
  }
  const node = new Marker3D();
  const child = make(Node, 'Child', node);
  node.set_script(Walker);
  const tree = await running_tree(node);
  tree.step();
  expect([node instanceof Walker, node instanceof Marker3D, node.get_class()]).toEqual([true, true, 'Marker3D']);
  node.set_script(Sitter);
  tree.step();
  expect([node.speed, node.seated, node.position.x, child.get_parent() === node]).toEqual([undefined, true, 2, true]);
  node.set_script(class Clock extends Timer {});
  expect(take_errors()).toContain('it extends Timer');
  expect(node.get_script()).toBe(Sitter);
});

test('_get, _set and _get_property_list supply properties', () => {
  class Bag extends GodotObject {
    #count = 0;
    _get(name) {
      return name === 'count' ? this.#count : null;
    }
    _set(name, value) {
      if (name === 'count') this.#count = value;
      return name === 'count';
    }
    _get_property_list() {
      return [{ name: 'count', type: TYPE_INT }];
    }
  }
  const bag = new Bag();
  bag.set('count', 4);
  expect([bag.get('count'), bag.get('other')]).toEqual([4, null]);
  expect(bag.get_property_list()).toContainEqual(expect.objectContaining({ name: 'count', type: TYPE_INT }));
});

test('_init sees the fields, and a field named after a property sets the property', () => {
  class Player extends Node {
    name = 'Player';
    lives = 3;
    _init(extra = 0) {
      this.lives += 1 + extra;
    }
  }
  const parent = new Node();
  parent.add_child(new Player());
  expect([parent.get_node('Player').lives, Player.new(10).lives]).toEqual([4, 14]);
});

test('only the virtual methods that a script has count as methods', () => {
  class Script extends Node {
    _ready() {}
  }
  expect(['_ready', '_process', 'set_process'].map((name) => new Script().has_method(name))).toEqual([
    true,
    false,
    true,
  ]);
});

test('bind adds arguments, unbind drops them, and the older connect takes binds', () => {
  const list = new Callable((...args) => args);
  expect(list.bind(3).bind(2).call(1)).toEqual([1, 2, 3]);
  expect(list.bind(9).unbind(1).call(1, 2)).toEqual([1, 9]);
  const [source, target] = [new Node(), new Node()];
  source.connect('ready', target, 'set_meta', ['heard', 1], Node.CONNECT_ONESHOT);
  source.emit_signal('ready');
  expect([target.get_meta('heard'), source.is_connected('ready', target, 'set_meta')]).toEqual([1, false]);
});

test('deferred calls run in order at the end of the step, and skip freed objects', async () => {
  const tree = await running_tree();
  const [kept, freed] = [new Node3D(), new Node3D()];
  kept.set_deferred('position', Vector3.ONE);
  kept.call_deferred('translate', Vector3.ONE);
  freed.call_deferred('hide');
  freed.free();
  expect(kept.position.x).toBe(0);
  tree.step();
  expect(kept.position.x).toBe(2);
});

test('endless signals and endless deferred calls are stopped with one error each', async () => {
  const { errors } = capture_console();
  const tree = await running_tree();
  const node = new Node();
  node.ready.connect(() => node.ready.emit());
  node.ready.connect(() => node.ready.emit());
  node.ready.emit();
  const again = new Callable(() => again.call_deferred());
  again.call();
  tree.step();
  expect(errors.splice(0)).toEqual([
    expect.stringContaining('400 levels'),
    expect.stringContaining('1000000 deferred'),
  ]);
});

test('a deep duplicate copies nested resources once, and a shallow one shares them', () => {
  class Pair extends Resource {
    first = null;
    second = null;
  }
  const nested = new Resource();
  const pair = Object.assign(new Pair(), { first: nested, second: nested });
  const deep = pair.duplicate(true);
  expect([pair.duplicate().first === nested, deep.first === nested, deep.first === deep.second]).toEqual([
    true,
    false,
    true,
  ]);
});
