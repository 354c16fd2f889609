import { BoxMesh, Camera3D, CPUParticles3D, Node3D, Vector3, VisibleOnScreenNotifier3D } from 'pozzo';
import { expect, test } from 'vitest';
import { capture_console, make, running_tree } from '../main/running-tree.ts';

async function world() {
  const root = new Node3D();
  const tree = await running_tree(root);
  const run = (frames) => {
    for (let i = 0; i < frames; i++) tree.step(1 / 60);
  };
  const emitter = (properties) =>
    Object.assign(make(CPUParticles3D, 'Sparks', root), { mesh: new BoxMesh(), gravity: Vector3.ZERO }, properties);
  return { root, run, emitter };
}

test('a burst flies at its speed, stays behind in the world and finishes once', async () => {
  const { run, emitter } = await world();
  const sparks = emitter({ one_shot: true, explosiveness: 1, spread: 0, initial_velocity_min: 2 });
  let finished = 0;
  sparks.finished.connect(() => finished++);
  run(30);
  expect(sparks.capture_aabb().get_center().x).toBeCloseTo(1);
  sparks.position = new Vector3(5, 0, 0);
  expect(sparks.capture_aabb().get_center().x).toBeCloseTo(-4);
  run(90);
  expect([finished, sparks.emitting, sparks.capture_aabb().has_volume()]).toEqual([1, false, false]);
});

test.each([1, 2, 3, 6])('shape %i fills its bounds, the same way for the same seed', async (emission_shape) => {
  const { run, emitter } = await world();
  const settings = { emission_shape, amount: 200, preprocess: 1, use_fixed_seed: true, seed: 7, scale_amount_max: 0 };
  const [a, b] = [emitter(settings), emitter(settings)];
  run(1);
  expect(a.capture_aabb()).toEqual(b.capture_aabb());
  expect(a.capture_aabb().size.x).toBeGreaterThan(1.4);
  expect(a.capture_aabb().size.x).toBeLessThan(2.001);
});

test('an amount of zero is refused', async () => {
  const { take_errors } = capture_console();
  expect((await world()).emitter({ amount: 0 }).amount).toBe(8);
  expect(take_errors()).toContain('must be above 0');
});

test('a notifier tells when its box enters and leaves the view', async () => {
  const { root, run } = await world();
  make(Camera3D, 'Camera', root);
  const notifier = make(VisibleOnScreenNotifier3D, 'Notifier', root);
  const heard = [];
  notifier.screen_entered.connect(() => heard.push(`in at ${notifier.position.z}`));
  notifier.screen_exited.connect(() => heard.push(`out at ${notifier.position.z}`));
  for (const z of [5, 0.5, -5, 2]) {
    notifier.position = new Vector3(0, 0, z);
    run(1);
  }
  expect(heard).toEqual(['in at 0.5', 'out at 2']);
});
