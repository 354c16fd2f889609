import { push_warning } from '../../../engine/log.ts';
import { Basis } from '../../../engine/math/basis.ts';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { pin_recipe } from '../../../engine/physics/joint-recipes.ts';
import { is_physics_loaded } from '../../../engine/physics/jolt-module.ts';
import { type JointEnd, type JointRecipe, PhysicsJoint } from '../../../engine/physics/physics-joint.ts';
import { Node3D } from '../../3d/node-3d.ts';
import { Node } from '../../main/node.ts';
import { PHYSICS_OBJECT } from '../collision-object-3d.ts';
import { PhysicsBody3D } from '../physics-body-3d.ts';
import { report_missing_physics } from '../world-spaces.ts';

/** `[RECIPE]()`: the joint as its parameters describe it. */
export const RECIPE: unique symbol = Symbol('recipe');

const MEMBERS = {
  /** The first body. With only one body, the joint ties it to the world. */
  node_a: property.node_path(),
  /** The second body. */
  node_b: property.node_path(),
  /** Joints with a higher one are solved more exactly. */
  solver_priority: property.int(1),
  /** Whether the two bodies pass through each other. */
  exclude_nodes_from_collision: property.bool(true),
};

export interface Joint3D extends Members<typeof MEMBERS> {}

/** Ties two bodies together at the place where the joint is when it gets them. */
export class Joint3D extends Node3D {
  static {
    bind_class(Joint3D, 'Joint3D', MEMBERS, { abstract: true });
  }

  #joint: PhysicsJoint | null = null;

  /** The joint itself, which stands for its RID. */
  get_rid(): this {
    return this;
  }

  [RECIPE](): JointRecipe {
    return pin_recipe();
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'node_a' || name === 'node_b' || name === 'exclude_nodes_from_collision')
      this.#tie(this.is_inside_tree());
    else this.#joint?.change(this[RECIPE](), this.solver_priority);
  }

  override [NOTIFY](what: int): void {
    if (what === Node.NOTIFICATION_POST_ENTER_TREE) this.#tie(true);
    else if (what === Node.NOTIFICATION_EXIT_TREE) this.#tie(false);
  }

  #tie(wanted: boolean): void {
    this.#joint?.destroy();
    this.#joint = null;
    if (!wanted) return;
    if (!is_physics_loaded()) report_missing_physics(this);
    const nodes = [this.node_a, this.node_b].map((path) => (String(path) === '' ? null : this.get_node_or_null(path)));
    const bodies = nodes.filter((node) => node instanceof PhysicsBody3D);
    if (bodies.length < nodes.filter(Boolean).length || (bodies.length === 2 && bodies[0] === bodies[1])) {
      push_warning(
        `Nothing is tied by ${this[DESCRIBE]()}: node_a and node_b must be two different PhysicsBody3D nodes.`,
      );
    } else if (bodies.length > 0) {
      const ends = bodies.map((body) => this.#end_at(body));
      if (ends.length === 1) ends.unshift({ body: null, frame: this.global_transform.orthonormalized() });
      this.#joint = new PhysicsJoint(
        ends[0],
        ends[1],
        this[RECIPE](),
        this.solver_priority,
        this.exclude_nodes_from_collision,
      );
    }
  }

  #end_at(node: PhysicsBody3D): JointEnd {
    const { basis, origin } = global_transform_of(node);
    const pose = new Transform3D(new Basis(basis.get_rotation_quaternion()), origin);
    return { body: node[PHYSICS_OBJECT], frame: pose.inverse().mul(this.global_transform.orthonormalized()) };
  }
}

/** A body that comes after the joint in a scene has not entered the tree yet. */
function global_transform_of(node: Node3D): Transform3D {
  if (node.is_inside_tree()) return node.global_transform;
  const parent = node.get_parent();
  return parent instanceof Node3D && !node.top_level ? global_transform_of(parent).mul(node.transform) : node.transform;
}
