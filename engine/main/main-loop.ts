import { bind_class } from '../object/bind-class.ts';
import { GodotObject } from '../object/godot-object.ts';
import { type Members, signal } from '../object/members.ts';

const MEMBERS = {
  /** Emitted when the user has answered a request for a permission. */
  on_request_permissions_result: signal<[permission: string, granted: boolean]>('permission: String', 'granted: bool'),
};

export interface MainLoop extends Members<typeof MEMBERS> {}

/** What runs the frames. `SceneTree` is the only kind. */
export class MainLoop extends GodotObject {
  static {
    bind_class(MainLoop, 'MainLoop', MEMBERS);
  }

  /** Sent when the locale or the translations change. */
  static readonly NOTIFICATION_TRANSLATION_CHANGED = 2010;
  /** Sent when the page is shown again. */
  static readonly NOTIFICATION_APPLICATION_RESUMED = 2014;
  /** Sent when the page is hidden. */
  static readonly NOTIFICATION_APPLICATION_PAUSED = 2015;
  /** Sent when the page gets the keyboard focus. */
  static readonly NOTIFICATION_APPLICATION_FOCUS_IN = 2016;
  /** Sent when the page loses the keyboard focus. */
  static readonly NOTIFICATION_APPLICATION_FOCUS_OUT = 2017;
}
