import { GodotObject } from '../../engine/object/godot-object.ts';

/** The constants of `Node`, which inherits them. This is no engine class, and reflection does not see it. */
export abstract class NodeConstants extends GodotObject {
  /** Sent on entering the tree, parents first. */
  static readonly NOTIFICATION_ENTER_TREE = 10;
  /** Sent just before leaving the tree, children first. */
  static readonly NOTIFICATION_EXIT_TREE = 11;
  /** Never sent: `NOTIFICATION_CHILD_ORDER_CHANGED` took its place. */
  static readonly NOTIFICATION_MOVED_IN_PARENT = 12;
  /** Sent when the node and its children are first in the tree. */
  static readonly NOTIFICATION_READY = 13;
  /** Sent when the node stops processing because of a pause or its process mode. */
  static readonly NOTIFICATION_PAUSED = 14;
  /** Sent when it can process again. */
  static readonly NOTIFICATION_UNPAUSED = 15;
  /** Sent on each physics tick while `set_physics_process` is on. */
  static readonly NOTIFICATION_PHYSICS_PROCESS = 16;
  /** Sent on each frame while `set_process` is on. */
  static readonly NOTIFICATION_PROCESS = 17;
  /** Sent on getting a parent. */
  static readonly NOTIFICATION_PARENTED = 18;
  /** Sent on losing the parent. */
  static readonly NOTIFICATION_UNPARENTED = 19;
  /** Sent to the root of a scene that has just been instantiated. */
  static readonly NOTIFICATION_SCENE_INSTANTIATED = 20;
  /** Godot sends this when a drag between controls begins. */
  static readonly NOTIFICATION_DRAG_BEGIN = 21;
  /** Godot sends this when that drag ends. */
  static readonly NOTIFICATION_DRAG_END = 22;
  /** Sent when the node or an ancestor is renamed. */
  static readonly NOTIFICATION_PATH_RENAMED = 23;
  /** Sent when a child is added, moved or removed. */
  static readonly NOTIFICATION_CHILD_ORDER_CHANGED = 24;
  /** Sent on each frame while `set_process_internal` is on. */
  static readonly NOTIFICATION_INTERNAL_PROCESS = 25;
  /** Sent on each physics tick while `set_physics_process_internal` is on. */
  static readonly NOTIFICATION_INTERNAL_PHYSICS_PROCESS = 26;
  /** Sent on every entry into the tree, once the children have entered. */
  static readonly NOTIFICATION_POST_ENTER_TREE = 27;
  /** Sent when the process mode in force becomes `PROCESS_MODE_DISABLED`. */
  static readonly NOTIFICATION_DISABLED = 28;
  /** Sent when it stops being that. */
  static readonly NOTIFICATION_ENABLED = 29;
  /** Sent when the mouse enters the canvas. */
  static readonly NOTIFICATION_WM_MOUSE_ENTER = 1002;
  /** Sent when the mouse leaves the canvas. */
  static readonly NOTIFICATION_WM_MOUSE_EXIT = 1003;
  /** Sent when the page gets the keyboard focus. */
  static readonly NOTIFICATION_WM_WINDOW_FOCUS_IN = 1004;
  /** Sent when the page loses the keyboard focus. */
  static readonly NOTIFICATION_WM_WINDOW_FOCUS_OUT = 1005;
  /** Godot sends this for a window's close button. A page has none. */
  static readonly NOTIFICATION_WM_CLOSE_REQUEST = 1006;
  /** Godot sends this for Android's back button. A page has none. */
  static readonly NOTIFICATION_WM_GO_BACK_REQUEST = 1007;
  /** Sent to the root when the canvas changes size. */
  static readonly NOTIFICATION_WM_SIZE_CHANGED = 1008;
  /** Sent by `reset_physics_interpolation`. */
  static readonly NOTIFICATION_RESET_PHYSICS_INTERPOLATION = 2001;
  /** Sent when the locale or the translations change. */
  static readonly NOTIFICATION_TRANSLATION_CHANGED = 2010;
  /** Sent when the page is shown again. */
  static readonly NOTIFICATION_APPLICATION_RESUMED = 2014;
  /** Sent when the page is hidden. */
  static readonly NOTIFICATION_APPLICATION_PAUSED = 2015;
  /** Sent with `NOTIFICATION_WM_WINDOW_FOCUS_IN`. */
  static readonly NOTIFICATION_APPLICATION_FOCUS_IN = 2016;
  /** Sent with `NOTIFICATION_WM_WINDOW_FOCUS_OUT`. */
  static readonly NOTIFICATION_APPLICATION_FOCUS_OUT = 2017;
  /** Godot's editor sends this before it saves a scene. */
  static readonly NOTIFICATION_EDITOR_PRE_SAVE = 9001;
  /** Godot's editor sends this after it has saved a scene. */
  static readonly NOTIFICATION_EDITOR_POST_SAVE = 9002;
  /** Processes when its parent does. */
  static readonly PROCESS_MODE_INHERIT = 0;
  /** Processes unless the tree is paused. */
  static readonly PROCESS_MODE_PAUSABLE = 1;
  /** Processes only while the tree is paused. */
  static readonly PROCESS_MODE_WHEN_PAUSED = 2;
  /** Processes whether or not the tree is paused. */
  static readonly PROCESS_MODE_ALWAYS = 3;
  /** Never processes. */
  static readonly PROCESS_MODE_DISABLED = 4;
  /** Runs on the thread that its parent runs on. */
  static readonly PROCESS_THREAD_GROUP_INHERIT = 0;
  /** Runs on the main thread, as every node does here. */
  static readonly PROCESS_THREAD_GROUP_MAIN_THREAD = 1;
  /** Asks for a thread of its own, which is not supported. */
  static readonly PROCESS_THREAD_GROUP_SUB_THREAD = 2;
  /** Is interpolated when its parent is. */
  static readonly PHYSICS_INTERPOLATION_MODE_INHERIT = 0;
  /** Is interpolated while the tree's `physics_interpolation` is on. */
  static readonly PHYSICS_INTERPOLATION_MODE_ON = 1;
  /** Is never interpolated. */
  static readonly PHYSICS_INTERPOLATION_MODE_OFF = 2;
  /** `duplicate` keeps the connections made with `CONNECT_PERSIST`. */
  static readonly DUPLICATE_SIGNALS = 1;
  /** `duplicate` keeps groups. */
  static readonly DUPLICATE_GROUPS = 2;
  /** `duplicate` keeps scripts. */
  static readonly DUPLICATE_SCRIPTS = 4;
  /** `duplicate` keeps the owners inside instances of scene files. */
  static readonly DUPLICATE_USE_INSTANTIATION = 8;
  /** `duplicate` also copies the script's fields that are not saved. */
  static readonly DUPLICATE_INTERNAL_STATE = 16;
  /** What `duplicate` keeps unless told otherwise. */
  static readonly DUPLICATE_DEFAULT = 15;
  /** An ordinary child. */
  static readonly INTERNAL_MODE_DISABLED = 0;
  /** A child that `get_children` leaves out, placed before the ordinary ones. */
  static readonly INTERNAL_MODE_FRONT = 1;
  /** A child that `get_children` leaves out, placed after the ordinary ones. */
  static readonly INTERNAL_MODE_BACK = 2;
  /** Translates its text when its parent does. */
  static readonly AUTO_TRANSLATE_MODE_INHERIT = 0;
  /** Translates its text. */
  static readonly AUTO_TRANSLATE_MODE_ALWAYS = 1;
  /** Does not translate its text. */
  static readonly AUTO_TRANSLATE_MODE_DISABLED = 2;
}
