import { Resource } from '../../io/resource.ts';
import type { int } from '../../numbers.ts';
import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import type { OpenXRIPBinding } from './openxr-ip-binding.ts';

const MEMBERS = {
  /** The kind of controller, such as `/interaction_profiles/oculus/touch_controller`. */
  interaction_profile_path: property.string(),
  /** What each of its controls does. */
  bindings: property.array<OpenXRIPBinding>(),
  /** Direction pads and the like, made from its controls. */
  binding_modifiers: property.array<Resource>().unsupported('the controls are read as they are.'),
};

export interface OpenXRInteractionProfile extends Members<typeof MEMBERS> {}

/** The bindings for one kind of controller. */
export class OpenXRInteractionProfile extends Resource {
  static {
    bind_class(OpenXRInteractionProfile, 'OpenXRInteractionProfile', MEMBERS);
  }

  /** How many bindings the profile has. */
  get_binding_count(): int {
    return this.bindings.length;
  }

  /** The binding at that index, or null. */
  get_binding(index: int): OpenXRIPBinding | null {
    return this.bindings[index] ?? null;
  }
}
