import {
  ERR_CANT_CREATE,
  ERR_CANT_OPEN,
  ERR_INVALID_PARAMETER,
  ERR_UNCONFIGURED,
  OK,
} from '../../engine/error-codes.ts';
import { cached_resource } from '../../engine/io/resource-cache.ts';
import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import { emit } from '../../engine/object/connections.ts';
import { ALIVE, CLASS_INFO } from '../../engine/object/hooks.ts';
import { instantiate_with_script } from '../../engine/object/script-attachment.ts';
import type { PackedScene } from '../resources/packed-scene.ts';
import type { Node } from './node.ts';
import { state_of } from './node-children.ts';
import { STATE } from './node-state.ts';
import type { TreeState } from './tree-state.ts';

/** How `change_scene_to_file` gets a scene at once. A loader that can do more than look in the cache replaces it. */
export const scene_files: { open: (path: string) => unknown } = { open: cached_resource };

/** Swaps the current scene: the old one leaves at once, and the new one enters at the end of the frame. */
export class SceneChanger {
  readonly #tree: TreeState;
  readonly #leaving: Node[] = [];
  #next: Node | null = null;
  /** What the current scene was made from, where that is not a file. */
  packed: PackedScene | null = null;

  constructor(tree: TreeState) {
    this.#tree = tree;
  }

  to_node(node: Node): int {
    if (!node) {
      push_error('Cannot change to a null scene. Use unload_current_scene to have none.');
      return ERR_INVALID_PARAMETER;
    }
    if (state_of(node, 'change_scene_to_node').parent || node.is_inside_tree()) {
      push_error(`Cannot change to the scene "${node.name}": remove it from its parent first.`);
      return ERR_UNCONFIGURED;
    }
    if (this.#next && this.#next !== node) this.#leaving.push(this.#next);
    this.#next = node;
    this.packed = null;
    const current = this.#tree.current_scene;
    if (current) {
      this.#leaving.push(current.node);
      if (current.parent?.busy === 0) current.parent.node.remove_child(current.node);
      this.#tree.current_scene = null;
    }
    return OK;
  }

  to_packed(scene: PackedScene): int {
    if (!scene) return this.to_node(scene);
    const node = scene.can_instantiate() ? scene.instantiate() : null;
    if (!node) push_error('Cannot change to an empty PackedScene. Call pack first.');
    const result = node ? this.to_node(node) : ERR_CANT_CREATE;
    if (result === OK) this.packed = scene;
    return result;
  }

  to_file(path: string): int {
    const scene = scene_files.open(path) as PackedScene | null;
    if (scene?.is_class('PackedScene')) return this.to_packed(scene);
    push_error(`Cannot change to the scene "${path}": no such scene is loaded. Await load(path), and keep the result.`);
    return ERR_CANT_OPEN;
  }

  reload(): int {
    const current = this.#tree.current_scene;
    const packed = current?.extras?.source ?? this.packed;
    if (current && packed) return this.to_packed(packed);
    if (current?.node.scene_file_path) return this.to_file(current.node.scene_file_path);
    // A scene written as a class builds itself.
    const script = current?.node.get_script();
    if (current && script) return this.to_node(instantiate_with_script(current.node[CLASS_INFO], script) as Node);
    push_error('Cannot reload the scene: there is none, or it comes from neither a PackedScene nor a class.');
    return ERR_UNCONFIGURED;
  }

  /** Frees what has left, and with `enter` false what was to come. */
  flush(enter = true): void {
    if (!this.#next) return;
    const next = this.#next;
    this.#next = null;
    for (const old of this.#leaving.splice(0)) if (old[ALIVE] && old !== next) old.free();
    if (!next[ALIVE]) return;
    if (!enter) {
      next.free();
      return;
    }
    this.#tree.current_scene = next[STATE];
    this.#tree.scene_tree.root.add_child(next);
    emit(this.#tree.scene_tree, 'scene_changed');
  }
}
