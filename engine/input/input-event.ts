import { Resource } from '../io/resource.ts';
import type { Transform2D } from '../math/transform-2d.ts';
import type { Vector2 } from '../math/vector2.ts';
import { bind_class } from '../object/bind-class.ts';
import { type Members, property } from '../object/members.ts';

const MEMBERS = {
  /** Which gamepad or other device the event came from. In an action's binding, -1 stands for any. */
  device: property.int(0),
};

export interface InputEvent extends Members<typeof MEMBERS> {}

/** Something that the player did. */
export class InputEvent extends Resource {
  static {
    bind_class(InputEvent, 'InputEvent', MEMBERS, { abstract: true });
  }

  /** The `device` of a mouse event made from a touch, or of a touch made from the mouse. */
  static readonly DEVICE_ID_EMULATION = -1;

  /** The event in another coordinate system. One without a position is returned as it is. */
  xformed_by(_xform: Transform2D, _local_ofs?: Vector2): this {
    return this;
  }
}
