import type { int } from '../../engine/numbers.ts';
import { notify } from '../../engine/object/notifications.ts';
import type { RenderScene } from '../../renderer/index.ts';
import { LOCAL_TRANSFORM_CHANGED, TRANSFORM_CHANGED } from '../main/node-notifications.ts';
import type { PhysicsInterpolation } from './physics-interpolation.ts';
import {
  IGNORE_CHANGES,
  NOTIFY_LOCAL,
  NOTIFY_WORLD,
  QUEUED_TO_DRAW,
  QUEUED_TO_NOTIFY,
  type Spatial,
  TOP_LEVEL,
  update_world,
  WORLD_STALE,
} from './transform-store.ts';

/** How many times over the handlers of one flush may move other nodes. The rest wait for the next flush. */
const MAX_ROUNDS = 8;

// Both queues keep their length between frames, so that filling them allocates nothing.
const to_draw: (Spatial | null)[] = [];
let draw_count = 0;
const to_notify: (Spatial | null)[] = [];
let notify_count = 0;
let notifying = false;

/** Set while the tree's `physics_interpolation` is on. */
export const interpolation: { active: PhysicsInterpolation | null } = { active: null };

/** Call after writing to the local matrix. */
export function local_changed(spatial: Spatial): void {
  interpolation.active?.moved(spatial);
  if ((spatial.flags & WORLD_STALE) === 0) world_changed(spatial);
  if ((spatial.flags & NOTIFY_LOCAL) !== 0) notify(spatial.state.node, LOCAL_TRANSFORM_CHANGED);
}

/** Marks the world matrices of a node and those below it as out of date, and queues whoever follows them. */
export function world_changed(spatial: Spatial): void {
  let flags = spatial.flags | WORLD_STALE;
  if (spatial.instance >= 0 && (flags & QUEUED_TO_DRAW) === 0) {
    flags |= QUEUED_TO_DRAW;
    to_draw[draw_count++] = spatial;
  }
  if ((flags & (NOTIFY_WORLD | IGNORE_CHANGES | QUEUED_TO_NOTIFY)) === NOTIFY_WORLD && spatial.state.tree) {
    flags |= QUEUED_TO_NOTIFY;
    to_notify[notify_count++] = spatial;
  }
  spatial.flags = flags;
  if (spatial.child_count === 0) return;
  const { children } = spatial.state;
  for (let i = 0; i < children.length; i++) {
    const child = children[i]?.spatial;
    if (child && (child.flags & (WORLD_STALE | TOP_LEVEL)) === 0) world_changed(child);
  }
}

/** Turns a flag on or off that decides who hears of changes. The next change is heard whatever came before. */
export function set_listening(spatial: Spatial, flag: int, enabled: boolean): void {
  spatial.flags = enabled ? spatial.flags | flag : spatial.flags & ~flag;
  if (spatial.state.tree) update_world(spatial);
}

/** Has a render instance follow the node's world transform, with no callback. A null `scene` ends that. */
export function attach_instance(spatial: Spatial, scene: RenderScene | null, instance: int): void {
  spatial.scene = scene;
  spatial.instance = scene ? instance : -1;
  if (!scene || spatial.flags & QUEUED_TO_DRAW) return;
  spatial.flags |= QUEUED_TO_DRAW;
  to_draw[draw_count++] = spatial;
}

/** Sends the node its pending `NOTIFICATION_TRANSFORM_CHANGED`, if it has one. */
export function notify_if_queued(spatial: Spatial): void {
  if ((spatial.flags & QUEUED_TO_NOTIFY) === 0) return;
  spatial.flags &= ~QUEUED_TO_NOTIFY;
  if (!spatial.state.tree) return;
  update_world(spatial);
  notify(spatial.state.node, TRANSFORM_CHANGED);
}

export function flush_transform_notifications(): void {
  if (notifying || notify_count === 0) return;
  notifying = true;
  for (let round = 0; round < MAX_ROUNDS && notify_count > 0; round++) {
    const count = notify_count;
    for (let i = 0; i < count; i++) notify_if_queued(to_notify[i] as Spatial);
    to_notify.copyWithin(0, count, notify_count).fill(null, notify_count - count, notify_count);
    notify_count -= count;
  }
  notifying = false;
}

/** Copies the world matrices that changed into the render scenes. */
export function sync_drawn_transforms(): void {
  for (let i = 0; i < draw_count; i++) {
    const spatial = to_draw[i] as Spatial;
    to_draw[i] = null;
    spatial.flags &= ~QUEUED_TO_DRAW;
    if (spatial.scene !== null) spatial.scene.set_transform(spatial.instance, spatial.data, update_world(spatial));
  }
  draw_count = 0;
}
