import { Resource } from '../../io/resource.ts';
import type { int } from '../../numbers.ts';
import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import { default_actions } from './default-actions.ts';
import type { OpenXRActionSet } from './openxr-action-set.ts';
import type { OpenXRInteractionProfile } from './openxr-interaction-profile.ts';

const MEMBERS = {
  /** The game's actions, in sets. */
  action_sets: property.array<OpenXRActionSet>(),
  /** Their bindings, for each kind of controller. */
  interaction_profiles: property.array<OpenXRInteractionProfile>(),
};

export interface OpenXRActionMap extends Members<typeof MEMBERS> {}

/** A game's XR actions and the controls that drive them. Give it to `OpenXRInterface.action_map`. */
export class OpenXRActionMap extends Resource {
  static {
    bind_class(OpenXRActionMap, 'OpenXRActionMap', MEMBERS);
  }

  /** Adds the set `godot`, with `trigger`, `grip`, `primary` and the other default actions, and their bindings. */
  create_default_action_sets(): void {
    const { set, profiles } = default_actions(false);
    this.add_action_set(set);
    for (const profile of profiles) {
      const known = this.find_interaction_profile(profile.interaction_profile_path);
      if (known) known.bindings = [...known.bindings, ...profile.bindings];
      else this.add_interaction_profile(profile);
    }
  }

  /** How many action sets the map has. */
  get_action_set_count(): int {
    return this.action_sets.length;
  }

  /** The set at that index, or null. */
  get_action_set(idx: int): OpenXRActionSet | null {
    return this.action_sets[idx] ?? null;
  }

  /** The set with that `resource_name`, or null. */
  find_action_set(name: string): OpenXRActionSet | null {
    return this.action_sets.find((set) => set.resource_name === name) ?? null;
  }

  /** Adds a set, unless the map has it. */
  add_action_set(action_set: OpenXRActionSet): void {
    if (!this.action_sets.includes(action_set)) this.action_sets = [...this.action_sets, action_set];
  }

  /** Removes a set. */
  remove_action_set(action_set: OpenXRActionSet): void {
    this.action_sets = this.action_sets.filter((set) => set !== action_set);
  }

  /** How many interaction profiles the map has. */
  get_interaction_profile_count(): int {
    return this.interaction_profiles.length;
  }

  /** The profile at that index, or null. */
  get_interaction_profile(idx: int): OpenXRInteractionProfile | null {
    return this.interaction_profiles[idx] ?? null;
  }

  /** The profile with that `interaction_profile_path`, or null. */
  find_interaction_profile(name: string): OpenXRInteractionProfile | null {
    return this.interaction_profiles.find((profile) => profile.interaction_profile_path === name) ?? null;
  }

  /** Adds a profile, unless the map has it. */
  add_interaction_profile(interaction_profile: OpenXRInteractionProfile): void {
    if (this.interaction_profiles.includes(interaction_profile)) return;
    this.interaction_profiles = [...this.interaction_profiles, interaction_profile];
  }

  /** Removes a profile. */
  remove_interaction_profile(interaction_profile: OpenXRInteractionProfile): void {
    this.interaction_profiles = this.interaction_profiles.filter((profile) => profile !== interaction_profile);
  }
}
