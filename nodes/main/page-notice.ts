const notices = /* @__PURE__ */ new WeakMap<HTMLCanvasElement, HTMLElement>();

/** Tells the visitor, over the canvas, why nothing is drawn. An empty text takes the notice away. */
export function show_notice(canvas: HTMLCanvasElement, text: string): void {
  notices.get(canvas)?.remove();
  if (!text) return;
  const notice = document.createElement('div');
  notice.role = 'alert';
  notice.textContent = text;
  notice.style.cssText =
    'position:absolute;z-index:1;max-width:32em;margin:1em;padding:1em;border-radius:6px;' +
    'background:#222;color:#fff;font:16px/1.4 system-ui,sans-serif';
  notices.set(canvas, notice);
  if (canvas.isConnected) canvas.before(notice);
  else document.body.prepend(notice);
}
