import { bind_class } from '../../object/bind-class.ts';
import { type Members, property } from '../../object/members.ts';
import { RefCounted } from '../../object/ref-counted.ts';
import { TRACKER_UNKNOWN } from './tracker-types.ts';

const MEMBERS = {
  /** One of `XRServer`'s `TRACKER_*` constants. */
  type: property.int(TRACKER_UNKNOWN).named('get_tracker_type', 'set_tracker_type'),
  /** The name by which nodes find the tracker: `head`, `left_hand`, `right_hand`... */
  name: property.string_name('Unknown').named('get_tracker_name', 'set_tracker_name'),
  /** Words for people to read. */
  description: property.string().named('get_tracker_desc', 'set_tracker_desc'),
};

export interface XRTracker extends Members<typeof MEMBERS> {}

/** Something that an XR system tracks. Register it with `XRServer.add_tracker`. */
export class XRTracker extends RefCounted {
  static {
    bind_class(XRTracker, 'XRTracker', MEMBERS, { abstract: true });
  }
}
