import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { inject, onTestFinished, TestRunner } from 'vitest';
import { type Content, read_under, serve_files } from '../../../tools/dev/file-server.ts';
import { ROOT } from '../../../tools/dev/repository.ts';
import { bundle_with, ENGINE, url_of } from './bundle.ts';
import { Problems } from './problems.ts';
import { TestPage } from './test-page.ts';

export interface PageOptions {
  /** The size of the window in CSS pixels. The canvas of `open_page` fills it. */
  width?: number;
  height?: number;
  /** Modules to add to the scope of `run`: paths from the top of the repository, or file URLs. */
  modules?: Record<string, string | URL>;
  /** What to serve from the start, by URL path. */
  files?: Record<string, Content>;
  /** Runs in the page before any of its scripts, on every load. */
  before_load?: () => void;
  /** Playwright's options, such as `deviceScaleFactor` and `hasTouch`. */
  context?: BrowserContextOptions;
}

const BLANK_PAGE = `<!doctype html><meta charset="utf-8"><title>Test</title>
<body style="margin: 0; overflow: hidden"><canvas style="display: block; width: 100vw; height: 100vh"></canvas>
<script>Object.assign(document.querySelector('canvas'), { width: innerWidth, height: innerHeight })</script>`;

/** Pages opened outside a test, which stay until their file ends. */
export const shared_pages = new Map<TestPage, () => Promise<void>>();
let browser: Promise<Browser> | undefined;

async function open(url: string, options: PageOptions, module_urls = {}, served = new Map(), on_close = () => {}) {
  browser ??= chromium.connect(inject('chromium_endpoint'));
  const viewport = { width: options.width ?? 64, height: options.height ?? 64 };
  const context = await (await browser).newContext({ viewport, ...options.context });
  const playwright = await context.newPage();
  const problems = new Problems();
  await problems.watch(playwright);
  if (options.before_load) await playwright.addInitScript(options.before_load);

  const page = new TestPage(playwright, problems, module_urls, served);
  const close = () => context.close().finally(on_close);
  if (TestRunner.getCurrentTest()) onTestFinished(() => page.check().finally(close));
  else shared_pages.set(page, close);
  await playwright.goto(url, { timeout: 80_000 });
  return page;
}

async function open_bundled(path: string, html: string[], options: PageOptions): Promise<TestPage> {
  const modules = Object.entries({ pozzo: ENGINE, ...options.modules }).map(([name, source]) => [
    name,
    source instanceof URL ? fileURLToPath(source) : resolve(ROOT, source),
  ]);
  const bundle = await bundle_with([...html, ...modules.map(([, source]) => source)]);
  const served = new Map<string, Content>(Object.entries({ '/index.html': BLANK_PAGE, ...options.files }));
  const server = await serve_files((path) => served.get(path) ?? bundle.files.get(path) ?? read_under(ROOT, path));
  const module_urls = Object.fromEntries(modules.map(([name, source]) => [name, url_of(source)]));
  return open(server.origin + path, options, module_urls, served, server.close);
}

/** Opens a page that holds one canvas, 64 x 64 unless told, with empty storage. */
export function open_page(options: PageOptions = {}): Promise<TestPage> {
  return open_bundled('/', [], options);
}

/** Opens `examples/<name>/`, 320 x 240 unless told. The `pozzo` of `run` is the one that the example uses. */
export function open_example(name: string, options: PageOptions & { query?: string } = {}): Promise<TestPage> {
  const html = join(ROOT, 'examples', name, 'index.html');
  return open_bundled(`/examples/${name}/${options.query ?? ''}`, [html], { width: 320, height: 240, ...options });
}

/** Opens a page on a server that the test started itself. The scope of `run` holds no modules there. */
export function open_url(url: string, options: Omit<PageOptions, 'modules' | 'files'> = {}): Promise<TestPage> {
  return open(url, options);
}
