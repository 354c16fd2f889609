import { bind_class } from '../../object/bind-class.ts';
import { TRACKER_CONTROLLER } from './tracker-types.ts';
import { XRPositionalTracker } from './xr-positional-tracker.ts';

/** A controller, or a hand that stands in for one. */
export class XRControllerTracker extends XRPositionalTracker {
  static {
    bind_class(XRControllerTracker, 'XRControllerTracker');
  }

  constructor() {
    super();
    this.type = TRACKER_CONTROLLER;
  }
}
