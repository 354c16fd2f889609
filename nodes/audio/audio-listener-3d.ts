import type { Transform3D } from '../../engine/math/transform-3d.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY } from '../../engine/object/hooks.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { Node3D } from '../3d/node-3d.ts';
import { type Listeners, listeners_of } from './viewport-listeners.ts';

const MEMBERS = {
  /** The viewport hears from here rather than from its camera. */
  current: property.bool(false).named('is_current', null),
  /** A `DOPPLER_TRACKING_*` constant: whether the listener's own movement bends the pitch. */
  doppler_tracking: property.int(0),
};

export interface AudioListener3D extends Members<typeof MEMBERS> {}

/** Ears that are apart from the camera, as on the hero of a third-person game. */
export class AudioListener3D extends Node3D {
  static {
    bind_class(AudioListener3D, 'AudioListener3D', MEMBERS);
  }

  static readonly DOPPLER_TRACKING_DISABLED = 0;
  static readonly DOPPLER_TRACKING_IDLE_STEP = 1;
  static readonly DOPPLER_TRACKING_PHYSICS_STEP = 2;

  /** Null outside the tree. */
  #listeners: Listeners | null = null;
  /** Outside the tree: whether to take over on entering it. */
  #wanted = false;

  get current(): boolean {
    return this.#listeners ? this.#listeners.current === this : this.#wanted;
  }

  set current(current: boolean) {
    if (current) this.make_current();
    else this.clear_current();
  }

  /** Makes the viewport hear from here. */
  make_current(): void {
    this.#wanted = true;
    if (this.#listeners) this.#listeners.current = this;
  }

  /** Hands hearing to another listener of the viewport, or back to the camera. */
  clear_current(): void {
    this.#wanted = false;
    if (this.#listeners?.current !== this) return;
    this.#listeners.current = [...this.#listeners.all].find((other) => other !== this) ?? null;
  }

  /** The global transform, without scale. */
  get_listener_transform(): Transform3D {
    return this.global_transform.orthonormalized();
  }

  override [NOTIFY](what: int): void {
    if (what === Node3D.NOTIFICATION_ENTER_TREE) {
      const viewport = this.get_viewport();
      this.#listeners = viewport && listeners_of(viewport);
      // As in Godot, a viewport's first listener takes over unasked.
      if (this.#listeners?.all.add(this).size === 1 || this.#wanted) this.make_current();
    } else if (what === Node3D.NOTIFICATION_EXIT_TREE) {
      const was_current = this.current;
      this.clear_current();
      this.#listeners?.all.delete(this);
      this.#listeners = null;
      this.#wanted = was_current;
    }
  }
}
