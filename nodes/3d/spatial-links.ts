import { engine_state } from '../../engine/main/engine-state.ts';
import { emit } from '../../engine/object/connections.ts';
import { notify } from '../../engine/object/notifications.ts';
import { ENTER_WORLD, EXIT_WORLD, VISIBILITY_CHANGED } from '../main/node-notifications.ts';
import type { NodeState } from '../main/node-state.ts';
import { interpolation, world_changed } from './transform-queues.ts';
import { HIDDEN, HIDDEN_IN_TREE, type Spatial, WORLD_STALE } from './transform-store.ts';

/** Hangs a node that enters the tree from its parent, if that is a `Node3D`. */
export function enter_world(spatial: Spatial): void {
  spatial.parent = spatial.state.parent?.spatial ?? null;
  if (spatial.parent) spatial.parent.child_count++;
  inherit_visibility(spatial);
  world_changed(spatial);
  interpolation.active?.add(spatial, engine_state.physics_frames);
  notify(spatial.state.node, ENTER_WORLD);
}

export function exit_world(spatial: Spatial): void {
  notify(spatial.state.node, EXIT_WORLD, true);
  if (spatial.parent) spatial.parent.child_count--;
  spatial.parent = null;
  spatial.flags |= WORLD_STALE;
}

function inherit_visibility(spatial: Spatial): void {
  const hidden = spatial.flags & HIDDEN || (spatial.parent?.flags ?? 0) & HIDDEN_IN_TREE;
  spatial.flags = hidden ? spatial.flags | HIDDEN_IN_TREE : spatial.flags & ~HIDDEN_IN_TREE;
}

export function set_visible(spatial: Spatial, visible: boolean): void {
  if (((spatial.flags & HIDDEN) === 0) === Boolean(visible)) return;
  spatial.flags ^= HIDDEN;
  if (!spatial.state.tree) return;
  spread_visibility(spatial);
  announce_visibility(spatial.state);
}

function spread_visibility(spatial: Spatial): void {
  inherit_visibility(spatial);
  if (spatial.child_count === 0) return;
  for (const child of spatial.state.children) if (child?.spatial?.parent) spread_visibility(child.spatial);
}

function announce_visibility(state: NodeState): void {
  notify(state.node, VISIBILITY_CHANGED);
  emit(state.node, 'visibility_changed');
  // Handlers may add and remove children here, so the parent does not count as busy.
  if (!state.spatial?.child_count) return;
  for (const child of [...state.children]) {
    if (child?.spatial?.parent === state.spatial && !(child.spatial.flags & HIDDEN)) announce_visibility(child);
  }
}
