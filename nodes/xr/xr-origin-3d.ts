import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { tracking_space } from '../../engine/xr/tracking-space.ts';
import { PREPARE } from '../../engine/xr/xr-server.ts';
import { Node3D } from '../3d/node-3d.ts';
import { SPATIAL, update_world } from '../3d/transform-store.ts';
import { ENTER_TREE, EXIT_TREE } from '../main/node-notifications.ts';
import { XRServer } from './xr-server.ts';

const MEMBERS = {
  /** `XRServer.world_scale`: world units to the metre. */
  world_scale: property.float(1),
  /** Whether this is the origin that the headset is drawn from. One in the tree always is. */
  current: property.bool(false).named('is_current'),
};

/** The origins in the tree, in the order in which they entered. */
const origins: XROrigin3D[] = [];

export interface XROrigin3D extends Members<typeof MEMBERS> {}

/** The place in the world of the player's real floor. Move it to move the player; its XR children follow the devices. */
export class XROrigin3D extends Node3D {
  static {
    bind_class(XROrigin3D, 'XROrigin3D', MEMBERS);
  }

  #current = false;

  get world_scale(): float {
    return XRServer.world_scale;
  }

  set world_scale(scale: float) {
    XRServer.world_scale = scale;
  }

  get current(): boolean {
    return this.#current;
  }

  set current(current: boolean) {
    const was_current = this.#current;
    this.#current = current;
    if (!origins.includes(this)) return;
    if (current) this.#take_over();
    else if (was_current) this.#hand_over();
  }

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE) {
      XRServer[PREPARE]();
      origins.push(this);
      if (this.#current || !tracking_space.read_origin) this.#take_over();
    } else if (what === EXIT_TREE) {
      origins.splice(origins.indexOf(this), 1);
      if (this.#current) this.#hand_over();
    }
  }

  #take_over(): void {
    for (const origin of origins) origin.#current = origin === this;
    const spatial = this[SPATIAL];
    tracking_space.read_origin = (out) => {
      const at = update_world(spatial);
      for (let i = 0; i < 12; i++) out[i] = spatial.data[at + i];
    };
  }

  #hand_over(): void {
    const next = origins.find((origin) => origin !== this);
    tracking_space.fixed_origin.transform = XRServer.world_origin;
    tracking_space.read_origin = null;
    if (!next) return;
    this.#current = false;
    next.#take_over();
  }
}
