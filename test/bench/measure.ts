import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { serve_files } from '../../tools/dev/file-server.ts';
import { Picture } from '../browser/harness/picture.ts';
import { Problems } from '../browser/harness/problems.ts';
import { build_page } from './build-page.ts';
import type { Workload } from './workload.ts';

export interface Measurement {
  median_ms: number;
  /** The middle half of the frames lies between these. */
  quartiles_ms: [number, number];
  gzipped_bytes: number;
}

export interface Run {
  browser: Browser;
  warmup: number;
  frames: number;
}

/** Isolation raises the resolution of `performance.now()` from 100 to 5 microseconds. */
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** Runs in the page. */
async function time_frames([first, last]) {
  const times = [];
  for (let number = first; number <= last; number++) {
    await new Promise(requestAnimationFrame);
    const begun = performance.now();
    globalThis.scene.frame(number);
    // Work that the frame queued as microtasks counts too.
    await null;
    times.push(performance.now() - begun);
    // A software GPU shares the cores with the page, so it finishes before the next frame is timed.
    await globalThis.gpu_idle();
  }
  return times;
}

/** Times one contender on one workload, in a page of its own. Throws if it reports an error or draws wrongly. */
export async function measure(run: Run, workload: Workload, contender: string, source: string): Promise<Measurement> {
  const files = await build_page(source);
  const fetched = new Set<string>();
  const server = await serve_files((path) => {
    if (files.has(path)) fetched.add(path);
    return files.get(path);
  }, ISOLATED);
  const page = await run.browser.newPage({ viewport: { width: workload.size, height: workload.size } });
  const problems = new Problems();

  async function check(frames: number): Promise<void> {
    const picture = Picture.from_png(await page.screenshot({ timeout: 120_000 }));
    picture.save(`bench/${workload.name}-${contender}`);
    problems.check();
    workload.check({ picture, frames, result: await page.evaluate('scene.result?.()') });
  }

  try {
    await problems.watch(page);
    await page.goto(server.origin);
    await page.evaluate(`(async () => {
      const canvas = Object.assign(document.querySelector('canvas'), { width: innerWidth, height: innerHeight });
      globalThis.scene = await (await import('/page.js')).create(canvas, ${JSON.stringify(workload.settings)});
    })()`);
    const last = run.warmup + run.frames;
    await page.evaluate(time_frames, [1, run.warmup]);
    await check(run.warmup);
    const times = (await page.evaluate(time_frames, [run.warmup + 1, last])).sort((a, b) => a - b);
    await check(last);
    const quantile = (share: number) => times[Math.round(share * (times.length - 1))];
    const gzipped_bytes = [...fetched].reduce((sum, path) => sum + gzipSync(files.get(path)).length, 0);
    return { median_ms: quantile(0.5), quartiles_ms: [quantile(0.25), quantile(0.75)], gzipped_bytes };
  } finally {
    await page.close();
    server.close();
  }
}
