import type { Resource } from '../../engine/io/resource.ts';
import { print, push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import type { ObjectClass, Script } from '../../engine/object/class-info.ts';
import { run_callback } from '../../engine/object/coroutine.ts';
import { DESCRIBE, EXTRAS, NOTIFY } from '../../engine/object/hooks.ts';
import type { Members } from '../../engine/object/members.ts';
import { extras_of } from '../../engine/object/object-extras.ts';
import type { StringName } from '../../engine/variant/marks.ts';
import { NodePath, type NodePathLike } from '../../engine/variant/node-path.ts';
import { start_tween } from '../animation/running-tweens.ts';
import type { Tween } from '../animation/tween.ts';
import { queue_delete } from './delete-queue.ts';
import { call_ready, NodeCallbacks } from './node-callbacks.ts';
import { add_child, dismantle, move_child, remove_child, state_of } from './node-children.ts';
import { duplicate_branch } from './node-duplicate.ts';
import { propagate, propagate_notification } from './node-lifecycle.ts';
import * as lookup from './node-lookup.ts';
import { NODE_MEMBERS } from './node-members.ts';
import { add_sibling, rename, reparent, replace_by } from './node-moves.ts';
import { name_of } from './node-names.ts';
import * as what from './node-notifications.ts';
import { claim_unique_name, release_unique_name, set_owner } from './node-owner.ts';
import { kind_of, path_between, path_text, resolve_path } from './node-paths.ts';
import { list_for_processing, set_priority, set_process_mode } from './node-processing.ts';
import { draw_branches, list_paths, search_above, search_below } from './node-search.ts';
import * as states from './node-state.ts';
import { STATE } from './node-state.ts';
import type { SceneTree } from './scene-tree.ts';
import type { Viewport } from './viewport.ts';
import type { Window } from './window.ts';

export interface Node extends Members<typeof NODE_MEMBERS> {}

/** The building block of a scene: it has a name, children, and callbacks that run while it is in the tree. */
export class Node extends NodeCallbacks {
  static {
    bind_class(Node, 'Node', NODE_MEMBERS);
  }

  get name(): StringName {
    return name_of(this[STATE]);
  }

  set name(name: string) {
    rename(this[STATE], name);
  }

  get unique_name_in_owner(): boolean {
    return (this[STATE].flags & states.UNIQUE_NAME) !== 0;
  }

  set unique_name_in_owner(unique: boolean) {
    const state = this[STATE];
    release_unique_name(state);
    state.flags = unique ? state.flags | states.UNIQUE_NAME : state.flags & ~states.UNIQUE_NAME;
    claim_unique_name(state);
  }

  get owner(): Node | null {
    return this[STATE].owner?.node ?? null;
  }

  set owner(owner: Node | null) {
    set_owner(this[STATE], owner ? state_of(owner, 'owner') : null);
  }

  get process_mode(): int {
    return this[STATE].extras?.process_mode ?? 0;
  }

  set process_mode(mode: int) {
    set_process_mode(this[STATE], mode);
  }

  get process_priority(): int {
    return this[STATE].extras?.process_priority ?? 0;
  }

  set process_priority(priority: int) {
    set_priority(this[STATE], 'process_priority', priority);
  }

  get process_physics_priority(): int {
    return this[STATE].extras?.physics_priority ?? 0;
  }

  set process_physics_priority(priority: int) {
    set_priority(this[STATE], 'physics_priority', priority);
  }

  /** Adds a child after the others. A name that is taken is replaced, by a readable one with `force_readable_name`. */
  add_child(node: Node, force_readable_name: boolean = false, internal: int = 0): void {
    add_child(this[STATE], state_of(node, 'add_child'), force_readable_name, internal);
  }

  /** Adds a node to this one's parent, just after this one. */
  add_sibling(sibling: Node, force_readable_name: boolean = false): void {
    add_sibling(this[STATE], state_of(sibling, 'add_sibling'), force_readable_name);
  }

  /** Takes a child out without freeing it. */
  remove_child(node: Node): void {
    remove_child(this[STATE], state_of(node, 'remove_child'));
  }

  /** Moves a child to another index. A negative one counts from the end. */
  move_child(child_node: Node, to_index: int): void {
    move_child(this[STATE], state_of(child_node, 'move_child'), to_index);
  }

  /** Moves the node to another parent. A node with a transform stays where it is, unless told otherwise. */
  reparent(new_parent: Node, _keep_global_transform: boolean = true): void {
    reparent(this[STATE], state_of(new_parent, 'reparent'));
  }

  /** Puts another node in this one's place, and hands it the children. This one is not freed. */
  replace_by(node: Node, keep_groups: boolean = false): void {
    replace_by(this[STATE], state_of(node, 'replace_by'), keep_groups);
  }

  /** A copy of the node and its children, sharing their resources. `flags` are the `DUPLICATE_*` constants. */
  duplicate(flags: int = 15): this {
    return duplicate_branch(this[STATE], flags) as this;
  }

  /** Frees the node and its children at the end of the current physics tick or frame. */
  queue_free(): void {
    queue_delete(this);
  }

  /** The parent, or null. */
  get_parent(): Node | null {
    return this[STATE].parent?.node ?? null;
  }

  /** The child at an index. A negative one counts from the end. One that is out of range is reported. */
  get_child(idx: int, include_internal: boolean = false): Node | null {
    return lookup.get_child(this[STATE], idx, include_internal);
  }

  /** How many children it has. */
  get_child_count(include_internal: boolean = false): int {
    const { children, holes, extras } = this[STATE];
    return children.length - holes - (include_internal || !extras ? 0 : extras.front + extras.back);
  }

  /** The children, in a new array. */
  get_children(include_internal: boolean = false): Node[] {
    return (include_internal ? states.children_of : states.ordinary_children)(this[STATE]).map(({ node }) => node);
  }

  /** Its place among its parent's children, or -1. */
  get_index(include_internal: boolean = false): int {
    return lookup.get_index(this[STATE], include_internal);
  }

  /** The node at a path. A missing one is reported and gives null; with a class, a missing or wrong one throws. */
  get_node(path: NodePathLike): Node | null;
  get_node<T extends Node>(path: NodePathLike, type: ObjectClass<T>): T;
  get_node(path: NodePathLike, type?: ObjectClass<Node>): Node | null {
    return lookup.get_node(this[STATE], path, type);
  }

  /** The node at a path, if there is one and it is of the class given; otherwise null. */
  get_node_or_null<T extends Node = Node>(path: NodePathLike, type?: ObjectClass<T>): T | null {
    const node = resolve_path(this[STATE], path)?.node;
    return node && (!type || node instanceof type) ? (node as T) : null;
  }

  /** Whether the path leads to a node. */
  has_node(path: NodePathLike): boolean {
    return resolve_path(this[STATE], path) !== null;
  }

  /** The node at a path, the last resource that its subnames lead through, and the subnames left over. */
  get_node_and_resource(path: NodePathLike): [node: Node | null, resource: Resource | null, rest: NodePath] {
    return lookup.get_node_and_resource(this[STATE], path);
  }

  /** Whether the path leads to a node, and its subnames to something in it. */
  has_node_and_resource(path: NodePathLike): boolean {
    return this.get_node_and_resource(path)[0] !== null;
  }

  /** The first descendant whose name fits a pattern with `*` and `?`. With `owned`, it must have an owner. */
  find_child(pattern: string, recursive: boolean = true, owned: boolean = true): Node | null {
    return search_below(this[STATE], { pattern, type: '', recursive, owned, limit: 1 })[0] ?? null;
  }

  /** Every such descendant, of a class or of the class of that name if one is given. */
  find_children<T extends Node = Node>(
    pattern: string,
    type: string | ObjectClass<T> = '',
    recursive: boolean = true,
    owned: boolean = true,
  ): T[] {
    return search_below(this[STATE], { pattern, type, recursive, owned, limit: Infinity }) as T[];
  }

  /** The nearest ancestor whose name fits a pattern. */
  find_parent(pattern: string): Node | null {
    return search_above(this[STATE], pattern);
  }

  /** Whether `node` is below this one. */
  is_ancestor_of(node: Node): boolean {
    return states.is_ancestor(this[STATE], state_of(node, 'is_ancestor_of'));
  }

  /** Whether this one comes after `node` in the tree. */
  is_greater_than(node: Node): boolean {
    const pair = [this[STATE], state_of(node, 'is_greater_than')] as const;
    return pair.every((one) => lookup.require_tree(one, 'is_greater_than')) && states.compare_tree_order(...pair) > 0;
  }

  /** The path from the root of the tree. */
  get_path(): NodePath {
    return new NodePath(lookup.require_tree(this[STATE], 'get_path') ? path_text(this[STATE]) : '');
  }

  /** A new tween, which waits while this node cannot process and ends when it is freed. */
  create_tween(): Tween {
    return start_tween().bind_node(this);
  }

  /** The path from this node to another. */
  get_path_to(node: Node, use_unique_path: boolean = false): NodePath {
    return path_between(this[STATE], state_of(node, 'get_path_to'), use_unique_path);
  }

  /** Whether it is in the running tree. */
  is_inside_tree(): boolean {
    return this[STATE].tree !== null;
  }

  /** The tree that it is in. Outside the tree this is reported and gives null, so check `is_inside_tree` if unsure. */
  get_tree(): SceneTree {
    lookup.require_tree(this[STATE], 'get_tree');
    return (this[STATE].tree?.scene_tree ?? null) as SceneTree;
  }

  /** The nearest viewport, which may be this node. It is null outside the tree. */
  get_viewport(): Viewport {
    return this[STATE].viewport as Viewport;
  }

  /** The root of the tree. It is null outside the tree. */
  get_window(): Window {
    return (this[STATE].tree?.scene_tree.root ?? null) as Window;
  }

  /** Puts the node in a group. `PackedScene.pack` keeps only `persistent` groups. */
  add_to_group(group: string, persistent: boolean = false): void {
    if (!group) push_error(`Cannot add ${this[DESCRIBE]()} to a group with no name.`);
    if (!group || this.is_in_group(group)) return;
    const extras = states.node_extras(this[STATE]);
    extras.groups ??= new Map();
    extras.groups.set(group, persistent);
    this[STATE].tree?.set_member(group, this[STATE], true);
  }

  /** Takes the node out of a group. */
  remove_from_group(group: string): void {
    if (this[STATE].extras?.groups?.delete(group)) this[STATE].tree?.set_member(group, this[STATE], false);
  }

  /** Whether it is in the group. */
  is_in_group(group: string): boolean {
    return this[STATE].extras?.groups?.has(group) ?? false;
  }

  /** The groups that it is in. */
  get_groups(): StringName[] {
    return [...(this[STATE].extras?.groups?.keys() ?? [])];
  }

  /** Calls a method on the node and on each descendant that has it, children first unless `parent_first`. */
  propagate_call(method: string, args: readonly unknown[] = [], parent_first: boolean = false): void {
    const call = ({ node }: states.NodeState): void => {
      if (node.has_method(method)) run_callback(node, () => node.callv(method, args), method);
    };
    propagate(this[STATE], call, parent_first);
  }

  /** Sends a notification to the node and all below it. */
  propagate_notification(what: int): void {
    propagate_notification(this[STATE], what);
  }

  /** A line for the node and each descendant, with its path from here. */
  get_tree_string(): string {
    return list_paths(this[STATE]);
  }

  /** The names of the node and its descendants, drawn as branches. */
  get_tree_string_pretty(): string {
    return draw_branches(this[STATE]);
  }

  /** Prints `get_tree_string`. */
  print_tree(): void {
    print(this.get_tree_string());
  }

  /** Prints `get_tree_string_pretty`. */
  print_tree_pretty(): void {
    print(this.get_tree_string_pretty());
  }

  /** Whether its mode, or the one it inherits, asks for physics interpolation. */
  is_physics_interpolated(): boolean {
    return lookup.inherited_switch(this[STATE], 'physics_interpolation_mode');
  }

  /** Whether it asks for physics interpolation, and the tree has that on. */
  is_physics_interpolated_and_enabled(): boolean {
    return (this[STATE].tree?.scene_tree.physics_interpolation ?? false) && this.is_physics_interpolated();
  }

  /** Call after a teleport, so that the node and its children are not drawn sliding to the new place. */
  reset_physics_interpolation(): void {
    if (this[STATE].tree) propagate_notification(this[STATE], what.RESET_PHYSICS_INTERPOLATION);
  }

  /** Whether its mode, or the one it inherits, lets its text be translated. */
  can_auto_translate(): boolean {
    return lookup.inherited_switch(this[STATE], 'auto_translate_mode');
  }

  /** Like `tr`, if `can_auto_translate`. */
  atr(message: string, context: string = ''): string {
    return this.can_auto_translate() ? this.tr(message, context) : message;
  }

  /** Like `tr_n`, if `can_auto_translate`. */
  atr_n(message: string, plural_message: string, n: int, context: string = ''): string {
    if (this.can_auto_translate()) return this.tr_n(message, plural_message, n, context);
    return n === 1 ? message : plural_message;
  }

  /** Makes it use its parent's translation domain again. */
  set_translation_domain_inherited(): void {
    extras_of(this).translation_domain = null;
  }

  override get_translation_domain(): string {
    return this[EXTRAS]?.translation_domain ?? this[STATE].parent?.node.get_translation_domain() ?? '';
  }

  /** False: there is no editor. */
  is_part_of_edited_scene(): boolean {
    return false;
  }

  /** Does nothing outside Godot's editor, and so nothing here. */
  update_configuration_warnings(): void {}

  override set_script(script: Script | null): void {
    super.set_script(script);
    if (this[STATE].tree) list_for_processing(this[STATE].tree, this[STATE]);
  }

  override _to_string(): string {
    return (this.name && `${this.name}:`) + super._to_string();
  }

  override [NOTIFY](notification: int): void {
    if (notification === what.READY) call_ready(this);
    else if (notification === what.PREDELETE) dismantle(this[STATE]);
    else if (notification === what.PROCESS) run_callback(this, this._process, '_process', engine_state.process_delta);
    else if (notification === what.PHYSICS_PROCESS) {
      run_callback(this, this._physics_process, '_physics_process', engine_state.physics_delta);
    }
  }

  override [DESCRIBE](): string {
    return `"${path_text(this[STATE])}" (${kind_of(this[STATE])})`;
  }
}
