import { Resource } from '../../io/resource.ts';
import type { int } from '../../numbers.ts';
import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import type { OpenXRAction } from './openxr-action.ts';

const MEMBERS = {
  /** The set's name for people to read. Scripts use `resource_name`. */
  localized_name: property.string(),
  /** Where active sets bind the same control, only those with the highest priority get it. */
  priority: property.int(0),
  /** The actions in the set. */
  actions: property.array<OpenXRAction>(),
};

export interface OpenXRActionSet extends Members<typeof MEMBERS> {}

/** Actions that are switched on and off together, with `OpenXRInterface.set_action_set_active`. */
export class OpenXRActionSet extends Resource {
  static {
    bind_class(OpenXRActionSet, 'OpenXRActionSet', MEMBERS);
  }

  /** How many actions the set has. */
  get_action_count(): int {
    return this.actions.length;
  }

  /** Adds an action, unless the set has it. */
  add_action(action: OpenXRAction): void {
    if (!this.actions.includes(action)) this.actions = [...this.actions, action];
  }

  /** Removes an action. */
  remove_action(action: OpenXRAction): void {
    this.actions = this.actions.filter((each) => each !== action);
  }
}
