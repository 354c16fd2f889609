import fc from 'fast-check';
import { Basis, EULER_ORDER_ZXY, Node, Node3D, Quaternion, Transform3D, Vector3 } from 'pozzo';
import { expect, test } from 'vitest';
import { capture_console, make, running_tree } from '../main/running-tree.ts';

const number = (min, max) => fc.double({ min, max, noNaN: true });
const vector = (min, max) => fc.tuple(...Array(3).fill(number(min, max))).map((parts) => new Vector3(...parts));
const parts = ({ basis: { x, y, z }, origin }) => [x, y, z, origin].flatMap((v) => [v.x, v.y, v.z]);

function expect_close(actual, expected) {
  const worst = Math.max(...parts(actual).map((part, i) => Math.abs(part - parts(expected)[i])));
  expect(worst).toBeLessThan(1e-7);
}

/** Each edit, and the local transform that it must lead to, worked out with math values alone. */
const EDITS = [
  [(node, v) => node.set_position(v), (t, v) => t.with_origin(v)],
  [(node, v) => node.translate(v), (t, v) => t.translated_local(v)],
  [(node, v) => node.rotate_x(v.x), (t, v) => t.with_basis(t.basis.rotated(Vector3.RIGHT, v.x))],
  [(node, v) => node.rotate_y(v.x), (t, v) => t.with_basis(t.basis.rotated(Vector3.UP, v.x))],
  [(node, v) => node.rotate_z(v.x), (t, v) => t.with_basis(t.basis.rotated(Vector3.BACK, v.x))],
  [(node, v) => node.set_rotation(v), (t, v) => t.with_basis(Basis.from_euler(v).scaled_local(t.basis.get_scale()))],
  [
    (node, v) => node.set_quaternion(Quaternion.from_euler(v)),
    (t, v) => t.with_basis(Basis.from_euler(v).scaled_local(t.basis.get_scale())),
  ],
  [(node, _v, s) => node.scale_object_local(s), (t, _v, s) => t.with_basis(t.basis.scaled_local(s))],
];

test('a global transform is the product of the local ones, whenever it is read', async () => {
  const tree = await running_tree();
  const edit = fc.tuple(fc.nat(5), fc.nat(EDITS.length - 1), vector(-3, 3), vector(0.7, 1.4), fc.nat(5));
  const check = (parents, edits) => {
    const nodes = [];
    for (const [i, parent] of parents.entries()) nodes.push(make(Node3D, `N${i}`, nodes[parent % i] ?? tree.root));
    const locals = new Map(nodes.map((node) => [node, Transform3D.IDENTITY]));
    const world = (node) => (locals.has(node) ? world(node.get_parent()).mul(locals.get(node)) : Transform3D.IDENTITY);
    for (const [which, kind, v, s, read] of edits) {
      EDITS[kind][0](nodes[which], v, s);
      locals.set(nodes[which], EDITS[kind][1](locals.get(nodes[which]), v, s));
      expect_close(nodes[read].global_transform, world(nodes[read]));
    }
    const [last, before] = [nodes[5], nodes[5].global_transform];
    last.reparent(nodes[edits.length % 5]);
    expect_close(last.global_transform, before);
    last.top_level = true;
    expect_close(last.transform, before);
    nodes[0].free();
  };
  fc.assert(fc.property(fc.array(fc.nat(4), { minLength: 6, maxLength: 6 }), fc.array(edit), check), { seed: 3 });
});

test('a value that is set reads back exactly, whatever else is set after it', () => {
  const check = (position, angles, scale) => {
    const node = new Node3D();
    node.rotation_degrees = angles;
    node.scale = scale;
    node.position = position;
    expect([node.position, node.rotation_degrees, node.scale]).toEqual([position, angles, scale]);
    const turn = Quaternion.from_euler(angles);
    node.quaternion = turn;
    expect([node.quaternion, node.scale]).toEqual([turn, scale]);
    node.free();
  };
  fc.assert(fc.property(vector(-1e6, 1e6), vector(-720, 720), vector(-5, 5), check), { seed: 4 });
});

test('another rotation order changes the angles and not the rotation', () => {
  const node = new Node3D();
  node.rotation = new Vector3(0.3, 0.6, 0.9);
  const { transform } = node;
  node.rotation_order = EULER_ORDER_ZXY;
  expect(node.rotation.is_equal_approx(transform.basis.get_euler(EULER_ORDER_ZXY))).toBe(true);
  node.scale = Vector3.ONE;
  expect_close(node.transform, transform);
});

test('a plain Node between two Node3Ds stops both transform and visibility', async () => {
  const top = make(Node3D, 'Top');
  const direct = make(Node3D, 'Direct', top);
  const apart = make(Node3D, 'Apart', make(Node, 'Gap', top));
  await running_tree(top);
  top.position = Vector3.ONE;
  top.hide();
  expect([direct.global_position, direct.is_visible_in_tree()]).toEqual([Vector3.ONE, false]);
  expect([apart.global_position, apart.is_visible_in_tree()]).toEqual([Vector3.ZERO, true]);
});

test('many moves make one transform notification, and ignored moves make none', async () => {
  const heard = [];
  class Listener extends Node3D {
    _notification(what) {
      if (what === Node3D.NOTIFICATION_TRANSFORM_CHANGED) heard.push(this.global_position.x);
    }
  }
  const top = new Node3D();
  const child = make(Listener, 'Child', top);
  const tree = await running_tree(top);
  child.set_notify_transform(true);
  for (const [x, ignore] of [
    [1, false],
    [2, true],
    [3, false],
  ]) {
    child.set_ignore_transform_notification(ignore);
    top.position = Vector3.UP;
    top.position = new Vector3(x, 0, 0);
    tree.step();
  }
  expect(heard).toEqual([1, 3]);
});

test('a disabled scale leaves the global basis orthonormal', async () => {
  const top = new Node3D();
  const child = make(Node3D, 'Child', top);
  await running_tree(top);
  top.scale = new Vector3(1, 2, 3);
  child.rotate_z(1);
  const scaled = child.global_transform;
  child.set_disable_scale(true);
  expect_close(child.global_transform, scaled.orthonormalized());
});

test('mistakes are named', () => {
  const { take_errors } = capture_console();
  const node = make(Node3D, 'Loose');
  expect(node.global_position).toEqual(Vector3.ZERO);
  expect(take_errors()).toContain('global_position needs "Loose" to be in the tree');
  expect(() => node.set_scale(2)).toThrow('Cannot set scale to 2: it takes a Vector3');
  expect(() => Object.assign(node.position, { x: 1 })).toThrow(TypeError);
});
