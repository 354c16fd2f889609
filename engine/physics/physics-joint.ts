import type Jolt from 'jolt-physics/wasm';
import type { Transform3D } from '../math/transform-3d.ts';
import { jolt } from './jolt-module.ts';
import type { ObjectShape } from './object-shape.ts';
import type { PhysicsBody } from './physics-body.ts';
import type { PhysicsSpace } from './physics-space.ts';

/** One kind of joint with its present parameters. */
export interface JointRecipe {
  /** Settings for two frames, each relative to its body's centre of mass. */
  settings(first: Transform3D, second: Transform3D): Jolt.TwoBodyConstraintSettings;
  /** Sets what only the finished constraint takes: motors and their targets. */
  drive?(constraint: Jolt.Constraint, delta: number): void;
}

/** One end of a joint: a frame relative to a body's origin, or to the world when there is no body. */
export interface JointEnd {
  readonly body: PhysicsBody | null;
  readonly frame: Transform3D;
}

/** A constraint that is in Jolt whenever both of its bodies are. */
export class PhysicsJoint {
  readonly #ends: readonly JointEnd[];
  readonly #bodies: PhysicsBody[];
  readonly #excludes: boolean;
  #recipe: JointRecipe;
  #priority: number;
  #built: { space: PhysicsSpace; constraint: Jolt.Constraint; shapes: (ObjectShape | undefined)[] } | null = null;
  #is_destroyed = false;

  constructor(first: JointEnd, second: JointEnd, recipe: JointRecipe, priority: number, excludes: boolean) {
    this.#ends = [first, second];
    this.#bodies = this.#ends.flatMap((end) => end.body ?? []);
    this.#recipe = recipe;
    this.#priority = priority;
    this.#excludes = excludes;
    for (const body of this.#bodies) {
      body.joints ??= new Set();
      body.joints.add(this);
      body.space?.stale_joints.add(this);
    }
    this.#count_exceptions(1);
  }

  /** Takes new parameters. */
  change(recipe: JointRecipe, priority: number): void {
    this.#recipe = recipe;
    this.#priority = priority;
    this.detach();
    this.#bodies[0].space?.stale_joints.add(this);
  }

  /** A new shape may have moved a body's centre of mass, which the frames are measured from. */
  body_changed(space: PhysicsSpace): void {
    if (this.#built?.shapes.every((shape, i) => shape === this.#ends[i].body?.link?.shape)) return;
    this.detach();
    space.stale_joints.add(this);
  }

  commit(space: PhysicsSpace): void {
    space.stale_joints.delete(this);
    if (this.#built || this.#is_destroyed || !this.#bodies.every((body) => body.link && body.space === space)) return;
    const shapes = this.#ends.map(({ body }) => body?.link?.shape);
    const [first, second] = this.#ends.map(({ frame }, i) => {
      const center = shapes[i]?.center_of_mass;
      return center ? frame.translated(center.neg()) : frame;
    });
    const [a, b] = this.#ends.map(({ body }) => body?.link?.body ?? space.world.sGetFixedToWorldBody());
    const settings = this.#recipe.settings(first, second);
    const constraint = settings.Create(a, b);
    jolt.destroy(settings);
    constraint.SetConstraintPriority(Math.max(this.#priority, 0));
    this.#recipe.drive?.(constraint, space.delta);
    space.system.AddConstraint(constraint);
    this.#built = { space, constraint, shapes };
    for (const body of this.#bodies) body.wake();
  }

  /** Takes the constraint out of Jolt, which frees it, until the next commit. */
  detach(): void {
    if (!this.#built) return;
    this.#built.space.system.RemoveConstraint(this.#built.constraint);
    this.#built = null;
    for (const body of this.#bodies) body.wake();
  }

  destroy(): void {
    this.#is_destroyed = true;
    this.detach();
    this.#count_exceptions(-1);
    for (const body of this.#bodies) body.joints?.delete(this);
  }

  #count_exceptions(change: 1 | -1): void {
    const [a, b] = this.#bodies;
    if (!this.#excludes || !b) return;
    a.count_exception(b, change);
    b.count_exception(a, change);
  }
}
