import { property, signal } from '../../engine/object/members.ts';
import type { Node } from './node.ts';

/** The properties and signals of `Node`. */
export const NODE_MEMBERS = {
  /** Unique among its siblings. Each of `. : @ / " %` becomes `_`. */
  name: property.string_name().transient(),
  /** Lets every node with the same owner find this one as `%Name`. */
  unique_name_in_owner: property.bool(false).named('is_unique_name_in_owner'),
  /** For the root of an instance of a scene file, the path of that file. */
  scene_file_path: property.string().transient(),
  /** An ancestor. `PackedScene.pack` saves the nodes that the packed root owns. */
  owner: property.object<Node>('Node').transient(),
  /** Whether it processes while the tree is paused: one of `PROCESS_MODE_*`. */
  process_mode: property.int(0),
  /** Lower numbers get `_process` first. */
  process_priority: property.int(0),
  /** Lower numbers get `_physics_process` first. */
  process_physics_priority: property.int(0).named('get_physics_process_priority', 'set_physics_process_priority'),
  /** One of `PROCESS_THREAD_GROUP_*`. */
  process_thread_group: property.int(0).unsupported('every node runs on the main thread.', [1]),
  /** Whether it is drawn between its last two physics ticks: one of `PHYSICS_INTERPOLATION_MODE_*`. */
  physics_interpolation_mode: property.int(0),
  /** Whether its text is translated: one of `AUTO_TRANSLATE_MODE_*`. */
  auto_translate_mode: property.int(0),
  /** A note of the author's. */
  editor_description: property.string(),
  /** Emitted after `_ready`. */
  ready: signal(),
  /** Emitted when its name changes inside the tree. */
  renamed: signal(),
  /** Emitted after `_enter_tree`. */
  tree_entered: signal(),
  /** Emitted after `_exit_tree`, while it is still in the tree. */
  tree_exiting: signal(),
  /** Emitted once it has left the tree. */
  tree_exited: signal(),
  /** Emitted after a child's `tree_entered`. */
  child_entered_tree: signal<[node: Node]>('node: Node'),
  /** Emitted after a child's `tree_exiting`. */
  child_exiting_tree: signal<[node: Node]>('node: Node'),
  /** Emitted when a child is added, moved or removed. */
  child_order_changed: signal(),
  /** Emitted by `replace_by`, before the children move to the new node. */
  replacing_by: signal<[node: Node]>('node: Node'),
};
