import { Callable, Node, Node3D, PackedScene, Resource, Timer, Vector3 } from 'pozzo';
import { describe, expect, test } from 'vitest';
import { make } from '../main/running-tree.ts';

class Turret extends Node3D {
  ammo = 3;
  tags = [];
  clock = null;
  shared = null;
  own = null;
  _scratch = 0;
  reload(count) {
    this.ammo += count;
  }
}

function turret() {
  const root = make(Turret, 'Turret');
  const clock = Object.assign(make(Timer, 'Clock', root), { owner: root, wait_time: 2, unique_name_in_owner: true });
  const own = Object.assign(new Resource(), { resource_local_to_scene: true });
  Object.assign(root, { ammo: 7, tags: ['a'], clock, shared: new Resource(), own, _scratch: 1, position: Vector3.UP });
  clock.timeout.connect(new Callable(root, root.reload).bind(10), Node.CONNECT_PERSIST);
  clock.timeout.connect(() => root.ammo++);
  root.add_to_group('kept', true);
  root.set_meta('team', 2);
  return root;
}

function pack(root) {
  const scene = new PackedScene();
  scene.pack(root);
  return scene;
}

describe.each([
  ['an instance', (root) => pack(root).instantiate(Turret)],
  ['a duplicate', (root) => root.duplicate()],
])('%s', (_, copy_of) => {
  test('has the saved properties, with arrays of its own and the same resources', () => {
    const root = turret();
    const copy = copy_of(root);
    expect([copy.ammo, copy.tags, copy._scratch, copy.position]).toEqual([7, ['a'], 0, Vector3.UP]);
    expect([copy.tags === root.tags, copy.shared === root.shared]).toEqual([false, true]);
    expect([copy.get_meta('team'), copy.get_groups(), copy.clock.wait_time]).toEqual([2, ['kept'], 2]);
  });

  test('refers to its own nodes, and keeps only persistent connections', () => {
    const root = turret();
    const copy = copy_of(root);
    copy.get_node('Clock').timeout.emit();
    expect([copy.clock === copy.get_node('Clock'), copy.ammo, root.ammo]).toEqual([true, 17, 7]);
  });
});

test('a scene keeps only owned nodes, and gives each instance its local resources', () => {
  const root = turret();
  make(Node, 'Unowned', root);
  const scene = pack(root);
  const [a, b] = [scene.instantiate(), scene.instantiate()];
  expect([a.get_child_count(), a.get_node('%Clock') === a.clock]).toEqual([1, true]);
  expect([a.own === b.own, a.own.get_local_scene() === a]).toEqual([false, true]);
});

test('an instance of a scene file stays one when packed, with its changes', () => {
  const inner = pack(turret());
  inner.resource_path = 'res://turret.tscn';
  const level = make(Node, 'Level');
  const placed = inner.instantiate();
  level.add_child(placed);
  Object.assign(placed, { owner: level, ammo: 1, position: Vector3.ZERO });
  const scene = pack(level);
  const copy = scene.instantiate().get_node('Turret');
  expect(scene.get_state().get_node_instance(1)).toBe(inner);
  expect([copy.ammo, copy.position, copy.scene_file_path]).toEqual([1, Vector3.ZERO, 'res://turret.tscn']);
  expect(copy.duplicate().has_node('%Clock')).toBe(true);
  inner.resource_path = '';
});

test('an empty scene and a root of the wrong class are named', () => {
  expect(() => new PackedScene().instantiate()).toThrow('it is empty');
  expect(() => pack(new Timer()).instantiate(Node3D)).toThrow('is of type Timer, not Node3D');
});
