import type { Picture } from '../browser/harness/picture.ts';

/** One row of the benchmark. Each file in `workloads/` exports a list of them as its default. */
export interface Workload {
  name: string;
  title: string;
  /** The folder in `workloads/` that has a `<contender>.page.ts` for each contender. */
  pages: string;
  /** The contenders to run. Default: every page in the folder. */
  contenders?: string[];
  /** Handed to each page's `create`. */
  settings: object;
  /** The side of the square canvas, in pixels. */
  size: number;
  /** How many times faster than the best peer Pozzo must be. */
  speedup?: number;
  /** The most that Pozzo's median frame may take, for work that the peers do not do. */
  budget_ms?: number;
  /** Whether to report the gzipped bytes that each page fetched. */
  weigh?: boolean;
  /** Throws unless the page shows what it should after `frames` frames. `result` is from the scene's `result()`. */
  check(seen: { picture: Picture; frames: number; result: unknown }): void;
}

/** What a page's `create(canvas, settings)` resolves to. */
export interface Scene {
  /** Runs the script and draws. Frames are numbered from 1. */
  frame(number: number): void;
  result?(): unknown;
}

/** The contenders that Pozzo is held against. Any other, such as a hand-tuned variant, is shown for reference. */
export const PEERS = ['three', 'babylon', 'playcanvas'];
