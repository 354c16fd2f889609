import { Basis } from '../../engine/math/basis.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { ALIVE, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { ENTER_TREE, LOCAL_TRANSFORM_CHANGED, TRANSFORM_CHANGED } from '../main/node-notifications.ts';
import { Node3D } from './node-3d.ts';

const MEMBERS = {
  /** The node that it moves. */
  remote_path: property.node_path().named('get_remote_node', 'set_remote_node'),
  /** Passes on its global transform instead of its local one. */
  use_global_coordinates: property.bool(true),
  /** Passes on its position. */
  update_position: property.bool(true),
  /** Passes on its rotation. */
  update_rotation: property.bool(true),
  /** Passes on its scale. */
  update_scale: property.bool(true),
};

export interface RemoteTransform3D extends Members<typeof MEMBERS> {}

/** Gives its transform to another node, wherever that is in the tree. */
export class RemoteTransform3D extends Node3D {
  static {
    bind_class(RemoteTransform3D, 'RemoteTransform3D', MEMBERS);
  }

  #remote: Node3D | null = null;

  constructor() {
    super();
    this.set_notify_transform(true);
  }

  /** Looks `remote_path` up again. An ancestor or a descendant is never moved. */
  force_update_cache(): void {
    const node = String(this.remote_path) ? this.get_node_or_null(this.remote_path) : null;
    const unrelated =
      node instanceof Node3D && node !== this && !node.is_ancestor_of(this) && !this.is_ancestor_of(node);
    this.#remote = unrelated ? node : null;
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'use_global_coordinates') {
      this.set_notify_transform(this.use_global_coordinates);
      this.set_notify_local_transform(!this.use_global_coordinates);
    }
    if (name === 'remote_path' && this.is_inside_tree()) this.force_update_cache();
    if (name in MEMBERS) this.#push();
  }

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE) this.force_update_cache();
    else if (what === TRANSFORM_CHANGED || what === LOCAL_TRANSFORM_CHANGED) this.#push();
  }

  #push(): void {
    const remote = this.#remote;
    if (!remote?.[ALIVE] || !remote.is_inside_tree() || !this.is_inside_tree()) return;
    const space = this.use_global_coordinates ? 'global_transform' : 'transform';
    const own = this[space];
    if (this.update_position && this.update_rotation && this.update_scale) {
      remote[space] = own;
      return;
    }
    const old = remote[space];
    const turn = new Basis((this.update_rotation ? own : old).basis.get_rotation_quaternion());
    const scale = (this.update_scale ? own : old).basis.get_scale();
    remote[space] = new Transform3D(turn.scaled_local(scale), (this.update_position ? own : old).origin);
  }
}
