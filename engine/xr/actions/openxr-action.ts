import { Resource } from '../../io/resource.ts';
import type { int } from '../../numbers.ts';
import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import { TYPE_PACKED_STRING_ARRAY } from '../../variant/variant-type.ts';

const MEMBERS = {
  /** The action's name for people to read. Scripts use `resource_name`. */
  localized_name: property.string(),
  /** One of the `OPENXR_ACTION_*` constants. */
  action_type: property.int(1),
  /** The devices that have the action: `/user/hand/left`, `/user/hand/right`. */
  toplevel_paths: property.array<string>(TYPE_PACKED_STRING_ARRAY),
};

export interface OpenXRAction extends Members<typeof MEMBERS> {}

/** An input, a pose or a haptic output that a game names, through `resource_name`, and binds to controls. */
export class OpenXRAction extends Resource {
  static {
    bind_class(OpenXRAction, 'OpenXRAction', MEMBERS);
  }

  /** A button. */
  static readonly OPENXR_ACTION_BOOL: int = 0;
  /** A trigger, from 0 to 1, or one axis of a stick. */
  static readonly OPENXR_ACTION_FLOAT: int = 1;
  /** A stick or a touchpad. */
  static readonly OPENXR_ACTION_VECTOR2: int = 2;
  /** A tracked point. */
  static readonly OPENXR_ACTION_POSE: int = 3;
  /** A vibration. */
  static readonly OPENXR_ACTION_HAPTIC: int = 4;
}
