/** The browser's user agent; empty when headless. */
export function user_agent(): string {
  return typeof document === 'undefined' ? '' : navigator.userAgent;
}

/** Whether the page runs on one of Apple's systems, where shortcuts use Command instead of Ctrl. */
export function is_apple(): boolean {
  return /Macintosh|iPhone|iPad/.test(user_agent());
}
