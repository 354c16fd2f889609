import type { Page } from 'playwright-core';
import type * as Pozzo from 'pozzo';
import type { Content } from '../../../tools/dev/file-server.ts';
import { Picture } from './picture.ts';
import type { Problems } from './problems.ts';

/** What a function that runs in the page is given. Each entry of the `modules` option is added under its key. */
export interface PageScope {
  pozzo: typeof Pozzo;
  canvas: HTMLCanvasElement;
  /** An object that lasts from one `run` to the next, until the page reloads. */
  // biome-ignore lint/suspicious/noExplicitAny: each test keeps what it likes here.
  state: Record<string, any>;
  /** Resolves when every device has finished its work and reported its errors. */
  gpu_idle(): Promise<void>;
  // biome-ignore lint/suspicious/noExplicitAny: the modules are known only to the test.
  [module: string]: any;
}

/** A page open in Chromium. */
export class TestPage {
  /** Playwright's page, for the mouse, the keyboard and locators. */
  readonly playwright: Page;
  readonly #problems: Problems;
  readonly #module_urls: Record<string, string>;
  readonly #served: Map<string, Content>;

  constructor(page: Page, problems: Problems, module_urls: Record<string, string>, served: Map<string, Content>) {
    this.playwright = page;
    this.#problems = problems;
    this.#module_urls = module_urls;
    this.#served = served;
  }

  /** The lines that the page has logged. */
  get logs(): string[] {
    return this.#problems.logs;
  }

  /** The warnings that the page has logged. They fail no test. */
  get warnings(): string[] {
    return this.#problems.warnings;
  }

  /** Runs `code` in the page, as if after a click. It travels as text, so it sees its two arguments and no more. */
  async run<Result, Argument>(
    code: (scope: PageScope, argument: Argument) => Result | Promise<Result>,
    argument?: Argument,
  ): Promise<Result> {
    if (/__vite_ssr_|__vi_import_/.test(String(code))) {
      throw new Error("A function given to run() cannot use the test file's imports. Take them from its scope.");
    }
    const imports = Object.entries(this.#module_urls).map(([name, url]) => `'${name}': await import('${url}'),`);
    const source = `async (argument) => (${code})({
      ${imports.join('')} canvas: document.querySelector('canvas'), state: (globalThis.test_state ??= {}), gpu_idle,
    }, argument)`;
    // Playwright sends a function by its text; building it here keeps Vitest from rewriting the `import()` calls.
    return this.playwright.evaluate(new Function(`return ${source}`)(), argument);
  }

  /** Serves bytes, text or a Node request handler at `path` on the page's origin. Returns the full URL. */
  serve(path: string, content: Content): string {
    const url = new URL(path, this.playwright.url());
    this.#served.set(decodeURIComponent(url.pathname), content);
    return url.href;
  }

  /** What the first element matching `selector` shows, overlays included. With a name, also saved to `test/output`. */
  async screenshot(name?: string, selector = 'canvas'): Promise<Picture> {
    const clip = await this.playwright.evaluate(async (selector) => {
      await globalThis.gpu_idle();
      const element = document.querySelector(selector);
      if (!element) throw new Error(`Nothing on the page matches '${selector}'.`);
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x, y, width, height };
    }, selector);
    const picture = Picture.from_png(await this.playwright.screenshot({ clip, caret: 'initial' }));
    return name ? picture.save(name) : picture;
  }

  /** Loads the page again. Its storage and what `serve` was given stay. */
  async reload(): Promise<void> {
    await this.#settle();
    await this.playwright.reload();
  }

  /** Allows errors that contain this text or match this pattern, and fails the test if none comes. */
  expect_error(pattern: string | RegExp): void {
    this.#problems.expect(pattern);
  }

  /** Throws if the page has reported an unexpected error. Runs by itself when a test ends. */
  async check(): Promise<void> {
    await this.#settle();
    this.#problems.check();
  }

  async #settle(): Promise<void> {
    // A page that has crashed, closed or hung cannot answer; what it said before still counts.
    const idle = this.playwright.evaluate('gpu_idle().then(() => new Promise((done) => setTimeout(done)))');
    await Promise.race([idle.catch(() => {}), new Promise((resolve) => setTimeout(resolve, 30_000).unref())]);
  }
}
