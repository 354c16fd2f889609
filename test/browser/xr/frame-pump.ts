/** Takes over the page's animation frames and their time, so that a test decides when each one runs. */
export class FramePump {
  /** The seconds that each frame stands for. */
  delta = 1 / 72;
  #now = performance.now();
  // Far above the browser's own handles, which may still be cancelled.
  #last_handle = 1e6;
  #waiting = new Map<number, FrameRequestCallback>();

  constructor() {
    const cancel = cancelAnimationFrame.bind(globalThis);
    globalThis.requestAnimationFrame = (callback) => {
      this.#waiting.set(++this.#last_handle, callback);
      return this.#last_handle;
    };
    globalThis.cancelAnimationFrame = (handle) => void (this.#waiting.delete(handle) || cancel(handle));
  }

  /** Runs frames, and lets promises and timers settle after each. */
  async run(count: number): Promise<void> {
    for (let i = 0; i < count; i++) {
      this.#now += this.delta * 1000;
      // IWER stamps its frames with this.
      performance.now = () => this.#now;
      try {
        for (const [handle, callback] of [...this.#waiting]) if (this.#waiting.delete(handle)) callback(this.#now);
      } finally {
        Reflect.deleteProperty(performance, 'now');
      }
      await next_task();
    }
  }
}

function next_task(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  }).finally(() => port1.close());
}
