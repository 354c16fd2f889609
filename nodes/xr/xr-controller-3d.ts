import { Vector2 } from '../../engine/math/vector2.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { Callable } from '../../engine/object/callable.ts';
import { emit } from '../../engine/object/connections.ts';
import type { Members } from '../../engine/object/members.ts';
import {
  INPUT_SIGNALS,
  type XRInputValue,
  type XRPositionalTracker,
} from '../../engine/xr/trackers/xr-positional-tracker.ts';
import { LINK, TRACKER_BOUND, XRNode3D } from './xr-node-3d.ts';

export interface XRController3D extends Members<typeof INPUT_SIGNALS> {}

/** Follows a controller or a hand, and gives its inputs by action name: `trigger_click`, `grip`, `primary`... */
export class XRController3D extends XRNode3D {
  static {
    bind_class(XRController3D, 'XRController3D', INPUT_SIGNALS);
  }

  readonly #relays = Object.keys(INPUT_SIGNALS).map((name) => ({
    name,
    relay: new Callable(this, (...args: unknown[]) => emit(this, name, ...args)),
  }));

  /** The input's value in its own type, or null if the device lacks it. */
  get_input(name: string): XRInputValue | null {
    return this[LINK].tracker?.get_input(name) ?? null;
  }

  /** Whether a button is down, or any other input is away from rest. */
  is_button_pressed(name: string): boolean {
    const value = this.get_input(name);
    return value instanceof Vector2 ? !value.equals(Vector2.ZERO) : Boolean(value);
  }

  /** A trigger's value, or 1 for a button that is down. */
  get_float(name: string): float {
    const value = this.get_input(name);
    return value instanceof Vector2 ? 0 : Number(value);
  }

  /** A stick's position, with +Y forward. A button or a trigger is given as `x`. */
  get_vector2(name: string): Vector2 {
    const value = this.get_input(name);
    return value instanceof Vector2 ? value : value ? new Vector2(Number(value), 0) : Vector2.ZERO;
  }

  /** One of `XRPositionalTracker`'s `TRACKER_HAND_*` constants. */
  get_tracker_hand(): int {
    return this[LINK].tracker?.hand ?? 0;
  }

  override [TRACKER_BOUND](previous: XRPositionalTracker | null): void {
    for (const { name, relay } of this.#relays) {
      previous?.disconnect(name, relay);
      this[LINK].tracker?.connect(name, relay);
    }
    super[TRACKER_BOUND](previous);
  }
}
