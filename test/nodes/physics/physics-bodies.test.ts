import { readFileSync } from 'node:fs';
import * as pozzo from 'pozzo';
import { expect, onTestFinished, test } from 'vitest';

const { Area3D, BoxShape3D, CollisionShape3D, Node3D, RayCast3D, StaticBody3D, Vector3 } = pozzo;

/** `physics-bodies.gd`, line for line. */
class PhysicsBodiesCase extends Node3D {
  lines = [];

  with_shape(body, shape, name, position) {
    Object.assign(body, { name, position }).add_child(Object.assign(new CollisionShape3D(), { shape }));
    this.add_child(body);
    return body;
  }

  *steps(count) {
    for (let i = 0; i < count; i++) yield this.get_tree().physics_frame;
  }

  *_ready() {
    const { lines } = this;
    const slab = Object.assign(new BoxShape3D(), { size: new Vector3(40, 1, 40) });
    this.with_shape(new StaticBody3D(), slab, 'Floor', new Vector3(0, -0.5, 0));
    this.with_shape(new StaticBody3D(), new BoxShape3D(), 'Block', new Vector3(7, 0.5, 0));
    const ball = this.with_shape(new pozzo.RigidBody3D(), new pozzo.SphereShape3D(), 'Ball', new Vector3(0, 4, 0));
    const area = this.with_shape(new Area3D(), new BoxShape3D(), 'Gate', new Vector3(0, 2.2, 0));
    area.body_entered.connect((body) => lines.push(`entered ${body.name}`));
    area.body_exited.connect((body) => lines.push(`exited ${body.name}`));
    yield* this.steps(180);
    lines.push(`rest ${ball.position.y.toFixed(1)} sleeping ${ball.sleeping}`);

    const ray = Object.assign(new RayCast3D(), {
      position: new Vector3(7, 5, 0),
      target_position: new Vector3(0, -10, 0),
    });
    this.add_child(ray);
    ray.force_raycast_update();
    const heights = [ray.get_collision_point(), ray.get_collision_normal()].map(({ y }) => y.toFixed(2));
    lines.push(`ray ${ray.get_collider().name} ${heights.join(' ')}`);
    ray.collision_mask = 2;
    ray.force_raycast_update();
    lines.push(`masked ${ray.is_colliding()}`);

    ball.mass = 2;
    ball.apply_central_impulse(new Vector3(0, 0, 4));
    yield* this.steps(1);
    lines.push(`impulse ${ball.linear_velocity.z.toFixed(0)}`);

    const walker = this.with_shape(
      new pozzo.CharacterBody3D(),
      new pozzo.CapsuleShape3D(),
      'Walker',
      new Vector3(3, 1.5, 0),
    );
    for (let i = 0; i < 120; i++) {
      yield this.get_tree().physics_frame;
      walker.velocity = new Vector3(3, walker.velocity.y - 9.8 / 60, 0);
      walker.move_and_slide();
    }
    const { x, y } = walker.position;
    lines.push(`walker ${x.toFixed(1)} ${y.toFixed(1)} floor ${walker.is_on_floor()} wall ${walker.is_on_wall()}`);
  }
}

test('physics-bodies prints what Godot prints', async () => {
  const scene = new PhysicsBodiesCase();
  const tree = await pozzo.start({ scene, physics: true, manual: true });
  onTestFinished(() => tree.quit());
  for (let frame = 0; frame < 310; frame++) tree.step(1 / 60);
  const recorded = readFileSync(new URL('../../godot/cases/physics-bodies.out', import.meta.url), 'utf8');
  expect(scene.lines).toEqual(recorded.trim().split('\n'));
});
