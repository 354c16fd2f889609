import fc from 'fast-check';
import { is_instance_valid, Node, Node3D, start } from 'pozzo';
import { expect, test } from 'vitest';
import { capture_console } from './running-tree.ts';

const EDITS = {
  add: (a, _b, _n, create) => a.add_child(create()),
  adopt: (a, b) => a.add_child(b),
  sibling: (a, _b, _n, create) => a.add_sibling(create()),
  internal: (a, _b, n, create) => a.add_child(create(), true, 1 + (n % 2)),
  remove: (a) => a.get_parent()?.remove_child(a),
  reparent: (a, b) => a.reparent(b, false),
  move: (a, _b, n) => a.get_parent()?.move_child(a, n % 3),
  rename: (a, _b, n) => a.set_name('ABC'[n % 3]),
  own: (a, b) => a.set_owner(b),
  group: (a, _b, n) => (n % 3 ? a.add_to_group('g') : a.remove_from_group('g')),
  priority: (a, _b, n) => a.set_process_priority(n % 3),
  free: (a) => a.free(),
  queue_free: (a) => a.queue_free(),
};
const MOMENTS = ['now', 'now', 'now', '_enter_tree', '_ready', '_exit_tree', '_process', 'predelete'];

const edit = fc.record({
  kind: fc.constantFrom('add', 'add', 'add', ...Object.keys(EDITS)),
  moment: fc.constantFrom(...MOMENTS),
  a: fc.nat(20),
  b: fc.nat(20),
  n: fc.nat(5),
  on_self: fc.boolean(),
});

const below = (node) => node.get_children(true).flatMap((child) => [child, ...below(child)]);

async function play(edits) {
  const nodes = [];
  const waiting = [];
  const faults = [];
  const processed = [];
  const apply = ({ kind, a, b, n, on_self }, self) => {
    const live = nodes.filter(is_instance_valid);
    if (live.length > 0) EDITS[kind](on_self && self ? self : live[a % live.length], live[b % live.length], n, create);
  };
  const fire = (moment, self) => {
    const index = waiting.findIndex((one) => one.moment === moment);
    if (index >= 0) apply(waiting.splice(index, 1)[0], self);
  };
  class Probe extends Node3D {
    inside = false;
    readied = false;
    _enter_tree() {
      if (this.inside) faults.push('entered twice');
      this.inside = true;
      fire('_enter_tree', this);
    }
    _ready() {
      if (this.readied || !this.inside) faults.push('ready twice, or outside');
      this.readied = true;
      fire('_ready', this);
    }
    _exit_tree() {
      if (!this.inside) faults.push('left twice');
      this.inside = false;
      fire('_exit_tree', this);
    }
    _process() {
      processed.push(this);
      fire('_process', this);
    }
    _notification(what) {
      if (what === Node.NOTIFICATION_PREDELETE) fire('predelete', this);
    }
  }
  const create = () => nodes[nodes.push(new Probe()) - 1];
  const tree = await start({ manual: true });
  try {
    for (let i = 0; i < 3; i++) tree.root.add_child(create());
    for (const one of edits) {
      if (one.moment === 'now') apply(one);
      else waiting.push(one);
      if (one.n === 0) tree.step();
    }
    waiting.length = 0;
    tree.step();
    processed.length = 0;
    tree.step();

    const inside = below(tree.root);
    const ids = (list) => list.map((node) => nodes.indexOf(node));
    expect(faults).toEqual([]);
    expect(tree.get_node_count()).toBe(inside.length + 1);
    expect(ids(processed)).toEqual(ids(inside.toSorted((a, b) => a.process_priority - b.process_priority)));
    expect(ids(tree.get_nodes_in_group('g'))).toEqual(ids(inside.filter((node) => node.is_in_group('g'))));
    for (const node of nodes.filter(is_instance_valid)) {
      expect([node.is_inside_tree(), node.inside]).toEqual([inside.includes(node), inside.includes(node)]);
      expect(node.owner === null || is_instance_valid(node.owner)).toBe(true);
      if (node.inside) expect(node.readied && tree.root.get_node(node.get_path()) === node).toBe(true);
      node.get_children(true).forEach((child, index) => {
        expect([child.get_parent() === node, child.get_index(true)]).toEqual([true, index]);
        expect(node.get_node(child.name) === child).toBe(true);
      });
    }
  } finally {
    tree.quit();
  }
}

test('any edits, made directly or from inside callbacks, leave a whole tree', async () => {
  const { take_errors } = capture_console();
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 60, size: 'max' }), async (edits) => {
      await play(edits);
      expect(take_errors()).not.toContain('Exception');
    }),
    { seed: 2, numRuns: 400 },
  );
});
