import { Resource } from '../../io/resource.ts';
import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import { TYPE_PACKED_STRING_ARRAY } from '../../variant/variant-type.ts';
import type { OpenXRAction } from './openxr-action.ts';

const MEMBERS = {
  /** The action that the control drives. */
  action: property.object<OpenXRAction>('OpenXRAction'),
  /** The control, such as `/user/hand/left/input/trigger/value`. */
  binding_path: property.string(),
  /** More controls. Action maps from before Godot 4.4 list theirs here. */
  paths: property.array<string>(TYPE_PACKED_STRING_ARRAY),
  /** Thresholds and the like, applied to the control. */
  binding_modifiers: property.array<Resource>().unsupported('the control is read as it is.'),
};

export interface OpenXRIPBinding extends Members<typeof MEMBERS> {}

/** Ties an action to a control of one kind of controller. */
export class OpenXRIPBinding extends Resource {
  static {
    bind_class(OpenXRIPBinding, 'OpenXRIPBinding', MEMBERS);
  }
}
