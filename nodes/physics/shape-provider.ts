import type { int } from '../../engine/numbers.ts';
import { ALIVE } from '../../engine/object/hooks.ts';
import type { Node3D } from '../3d/node-3d.ts';
import * as notifications from '../main/node-notifications.ts';
import { CollisionObject3D } from './collision-object-3d.ts';
import type { Shape3D } from './shapes/shape-3d.ts';

/** Keeps the shapes of a `CollisionShape3D` or a `CollisionPolygon3D` in its parent. */
export class ShapeProvider {
  readonly #node: Node3D & { disabled: boolean };
  #shapes: readonly Shape3D[] = [];
  #parent: CollisionObject3D | null = null;
  #id = 0;

  constructor(node: Node3D & { disabled: boolean }) {
    this.#node = node;
    node.set_notify_local_transform(true);
  }

  set_shapes(shapes: readonly Shape3D[]): void {
    this.#shapes = shapes;
    this.#parent?.shape_owner_clear_shapes(this.#id);
    for (const shape of shapes) this.#parent?.shape_owner_add_shape(this.#id, shape);
  }

  /** Passes on the node's transform, and whether it is disabled. */
  update(): void {
    this.#parent?.shape_owner_set_transform(this.#id, this.#node.transform);
    this.#parent?.shape_owner_set_disabled(this.#id, this.#node.disabled);
  }

  /** Takes the node's notifications. */
  notify(what: int): void {
    if (what === notifications.PARENTED) {
      const parent = this.#node.get_parent();
      this.#parent = parent instanceof CollisionObject3D ? parent : null;
      this.#id = this.#parent?.create_shape_owner(this.#node) ?? 0;
      this.set_shapes(this.#shapes);
      this.update();
    } else if (what === notifications.UNPARENTED) {
      if (this.#parent?.[ALIVE]) this.#parent.remove_shape_owner(this.#id);
      this.#parent = null;
    } else if (what === notifications.LOCAL_TRANSFORM_CHANGED || what === notifications.ENTER_TREE) this.update();
  }
}
