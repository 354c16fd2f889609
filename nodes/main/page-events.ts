import { emit } from '../../engine/object/connections.ts';
import { notify } from '../../engine/object/notifications.ts';
import { Node } from './node.ts';
import type { SceneTree } from './scene-tree.ts';

/** Turns what happens to the page into Godot's notifications and signals. Returns a function that stops it. */
export function follow_page(tree: SceneTree, canvas: HTMLCanvasElement): () => void {
  const { root } = tree;
  const listeners = new AbortController();
  const page = canvas.ownerDocument;
  const on = (target: EventTarget | null, type: string, listener: () => void): void =>
    target?.addEventListener(type, listener, { signal: listeners.signal });
  const tell_window = (what: number, signal: string): void => {
    root.propagate_notification(what);
    emit(root, signal);
  };
  on(page.defaultView, 'focus', () => {
    notify(tree, Node.NOTIFICATION_APPLICATION_FOCUS_IN);
    tell_window(Node.NOTIFICATION_WM_WINDOW_FOCUS_IN, 'focus_entered');
  });
  on(page.defaultView, 'blur', () => {
    notify(tree, Node.NOTIFICATION_APPLICATION_FOCUS_OUT);
    tell_window(Node.NOTIFICATION_WM_WINDOW_FOCUS_OUT, 'focus_exited');
  });
  on(page, 'visibilitychange', () => {
    notify(tree, page.hidden ? Node.NOTIFICATION_APPLICATION_PAUSED : Node.NOTIFICATION_APPLICATION_RESUMED);
  });
  on(canvas, 'mouseenter', () => tell_window(Node.NOTIFICATION_WM_MOUSE_ENTER, 'mouse_entered'));
  on(canvas, 'mouseleave', () => tell_window(Node.NOTIFICATION_WM_MOUSE_EXIT, 'mouse_exited'));
  root.size_changed.connect(() => notify(root, Node.NOTIFICATION_WM_SIZE_CHANGED));
  return () => listeners.abort();
}
