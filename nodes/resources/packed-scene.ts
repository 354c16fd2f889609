import { ERR_INVALID_PARAMETER, OK } from '../../engine/error-codes.ts';
import { COPY_TO, Resource } from '../../engine/io/resource.ts';
import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import type { ObjectClass } from '../../engine/object/class-info.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import { notify } from '../../engine/object/notifications.ts';
import type { Node } from '../main/node.ts';
import { state_of } from '../main/node-children.ts';
import { SCENE_INSTANTIATED } from '../main/node-notifications.ts';
import { kind_of } from '../main/node-paths.ts';
import { node_extras, STATE } from '../main/node-state.ts';
import { pack_scene } from './pack-scene.ts';
import { SceneBuilder } from './scene-builder.ts';
import type { SceneRecords } from './scene-records.ts';
import { SceneState, STATE_RECORDS } from './scene-state.ts';

/** `scene[SCENE_RECORDS]`: what the scene holds. Loaders write it. */
export const SCENE_RECORDS: unique symbol = Symbol('scene_records');

/** A stored branch of nodes, from which any number of copies can be made. */
export class PackedScene extends Resource {
  static {
    bind_class(PackedScene, 'PackedScene');
  }

  /** An instance for a running game. The other edit states are for Godot's editor, and give the same here. */
  static readonly GEN_EDIT_STATE_DISABLED = 0;
  /** An instance inside an edited scene. */
  static readonly GEN_EDIT_STATE_INSTANCE = 1;
  /** The edited scene itself. */
  static readonly GEN_EDIT_STATE_MAIN = 2;
  /** The base of an edited scene. */
  static readonly GEN_EDIT_STATE_MAIN_INHERITED = 3;

  [SCENE_RECORDS]: SceneRecords = { nodes: [], connections: [] };
  #building = false;

  /** Stores a node and the descendants that it owns, in place of what was stored. Returns `OK` or an error code. */
  pack(path: Node): int {
    if (!path) {
      push_error('Cannot pack null. Pass the root of the scene.');
      return ERR_INVALID_PARAMETER;
    }
    this[SCENE_RECORDS] = pack_scene(state_of(path, 'pack'), (scene) => scene[SCENE_RECORDS]);
    return OK;
  }

  /** Whether it holds any node. */
  can_instantiate(): boolean {
    return this[SCENE_RECORDS].nodes.length > 0;
  }

  /** A new copy of the nodes. It throws if there are none or, given a class, if the root is not of that class. */
  instantiate(edit_state?: int): Node;
  instantiate<T extends Node>(type: ObjectClass<T>): T;
  instantiate(type: int | ObjectClass<Node> = 0): Node {
    const root = this.#build();
    const state = root[STATE];
    if (!this.is_built_in()) {
      root.scene_file_path = this.resource_path;
      node_extras(state).source = this;
    }
    notify(root, SCENE_INSTANTIATED);
    if (typeof type === 'number' || root instanceof type) return root;
    const kind = kind_of(state);
    state.node.free();
    throw new TypeError(`The root of ${this[DESCRIBE]()} is of type ${kind}, not ${type.name}.`);
  }

  /** A view of what it holds, for reading without making any node. */
  get_state(): SceneState {
    const state = new SceneState();
    state[STATE_RECORDS] = { ...this[SCENE_RECORDS], path: this.resource_path };
    return state;
  }

  override [COPY_TO](copy: Resource): void {
    super[COPY_TO](copy);
    (copy as PackedScene)[SCENE_RECORDS] = this[SCENE_RECORDS];
  }

  #build(): Node {
    const label = this[DESCRIBE]();
    if (this.#building) throw new Error(`Cannot instantiate ${label}: it contains itself. Remove that instance.`);
    this.#building = true;
    try {
      const root = new SceneBuilder(label).build(this[SCENE_RECORDS]);
      if (!root) throw new Error(`Cannot instantiate ${label}: it is empty. Call pack first.`);
      return root;
    } finally {
      this.#building = false;
    }
  }
}
