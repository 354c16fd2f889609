import { cached_resource } from '../../io/resource-cache.ts';
import { setting } from '../../main/settings-store.ts';
import { default_actions } from './default-actions.ts';
import { OpenXRActionMap } from './openxr-action-map.ts';

/** The action map in use and which of its sets are off. They outlast sessions. */
export class ActionSettings {
  readonly inactive_sets = new Set<string>();
  /** Goes up whenever the devices must be bound again. */
  revision = 0;
  #chosen: OpenXRActionMap | null = null;
  #default: OpenXRActionMap | null = null;
  #webxr_names = false;

  get map(): OpenXRActionMap {
    const own =
      this.#chosen ?? cached_resource(setting('xr/openxr/default_action_map', 'res://openxr_action_map.tres'));
    if (own instanceof OpenXRActionMap) return own;
    if (!this.#default) {
      const { set, profiles } = default_actions(this.#webxr_names);
      this.#default = Object.assign(new OpenXRActionMap(), { action_sets: [set], interaction_profiles: profiles });
    }
    return this.#default;
  }

  /** The game's own map; null for the default. */
  get chosen(): OpenXRActionMap | null {
    return this.#chosen;
  }

  set chosen(map: OpenXRActionMap | null) {
    this.#chosen = map;
    this.revision++;
  }

  /** Adds `thumbstick`, `touchpad` and the other names of Godot's `WebXRInterface` to the default map. */
  add_webxr_names(): void {
    this.#webxr_names = true;
    this.#default = null;
    this.revision++;
  }

  set_active(set_name: string, active: boolean): void {
    if (active) this.inactive_sets.delete(set_name);
    else this.inactive_sets.add(set_name);
    this.revision++;
  }
}
