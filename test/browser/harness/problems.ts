import type { Page } from 'playwright-core';

/** Runs in the page before its own scripts. Reports every device's errors, and defines `gpu_idle`. */
function watch_devices() {
  const devices = new Set<WeakRef<GPUDevice>>();
  const report = console.error.bind(console);
  globalThis.gpu_idle = async () => {
    for (const reference of devices) {
      const device = reference.deref();
      if (!device) continue;
      // An error scope's answer queues behind the errors of earlier calls.
      device.pushErrorScope('validation');
      await Promise.allSettled([device.popErrorScope(), device.queue.onSubmittedWorkDone()]);
    }
  };
  if (!globalThis.GPUAdapter) return;
  const request_device = GPUAdapter.prototype.requestDevice;
  GPUAdapter.prototype.requestDevice = async function (descriptor) {
    const device = await request_device.call(this, descriptor);
    const reference = new WeakRef(device);
    devices.add(reference);
    device.addEventListener('uncapturederror', (event) => report(`WebGPU error: ${event.error.message}`));
    device.lost.then(({ reason, message }) => {
      devices.delete(reference);
      if (reason !== 'destroyed') report(`WebGPU device lost: ${message}`);
    });
    return device;
  };
}

/** Collects what a page says, and what went wrong in it. */
export class Problems {
  readonly logs: string[] = [];
  readonly warnings: string[] = [];
  #errors: string[] = [];
  #expected: (string | RegExp)[] = [];

  async watch(page: Page): Promise<void> {
    page.on('console', (message) => {
      const text = message.text();
      if (message.type() === 'error') {
        this.#errors.push(text.startsWith('Failed to load resource') ? `${text} ${message.location().url}` : text);
      } else if (/^WebGL: [A-Z_]+:|GL_INVALID_/.test(text)) this.#errors.push(text);
      else (message.type() === 'warning' ? this.warnings : this.logs).push(text);
    });
    page.on('pageerror', (error) => this.#errors.push(`Uncaught ${error.stack || error.message}`));
    page.on('crash', () => this.#errors.push('The page crashed.'));
    await page.addInitScript(watch_devices);
  }

  expect(pattern: string | RegExp): void {
    this.#expected.push(pattern);
  }

  /** Throws unless the errors since the last check are the expected ones. */
  check(): void {
    const errors = this.#errors.splice(0);
    const expected = this.#expected.splice(0);
    const matches = (error, pattern) => (typeof pattern === 'string' ? error.includes(pattern) : pattern.test(error));
    const unexpected = errors.filter((error) => !expected.some((pattern) => matches(error, pattern)));
    const missing = expected.filter((pattern) => !errors.some((error) => matches(error, pattern)));
    const lines = [
      ...[...new Set(unexpected)].slice(0, 8).map((error) => `The page reported: ${error}`),
      ...missing.map((pattern) => `The page never reported the expected error: ${pattern}`),
    ];
    if (lines.length > 0) throw new Error(lines.join('\n\n'));
  }
}
