import { readdirSync, readFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { ensure_chromium, OFFLINE_FLAGS, SOFTWARE_GPU_FLAGS } from '../../tools/dev/chromium.ts';
import { install_missing } from '../../tools/dev/install.mjs';
import { ROOT } from '../../tools/dev/repository.ts';
import { measure, type Run } from './measure.ts';
import { failures, milliseconds, type Row, tables } from './report.ts';
import { PEERS, type Workload } from './workload.ts';

const BENCH = join(ROOT, 'test/bench');
const WORKLOADS: Workload[] = Object.values(
  import.meta.glob('./workloads/*.ts', { eager: true, import: 'default' }),
).flat();

function contenders_of(workload: Workload): string[] {
  const files = readdirSync(join(BENCH, 'workloads', workload.pages));
  const names = workload.contenders ?? files.flatMap((file) => file.match(/^(.+)\.page\.ts$/)?.[1] ?? []);
  return [...new Set(['pozzo', ...PEERS, ...names])].filter((name) => names.includes(name));
}

const KNOWN = {
  engines: [...new Set(WORKLOADS.flatMap(contenders_of))],
  workloads: WORKLOADS.map((workload) => workload.name),
};

const USAGE = `Usage: npm run bench -- [--engines A,B] [--workloads A,B] [--frames 60] [--warmup 30]

  --engines    Any of ${KNOWN.engines.join(', ')}
  --workloads  Any of ${KNOWN.workloads.join(', ')}
  --frames     How many frames to time
  --warmup     How many frames to run first`;

function parse(args: string[]) {
  const text = { type: 'string' };
  const options = { engines: text, workloads: text, frames: text, warmup: text, help: { type: 'boolean' } };
  try {
    const { values } = parseArgs({ args, options });
    const [engines, workloads] = ['engines', 'workloads'].map((flag) => {
      const chosen = values[flag]?.split(',') ?? KNOWN[flag];
      const unknown = chosen.find((name) => !KNOWN[flag].includes(name));
      if (unknown !== undefined) throw new Error(`--${flag} does not know '${unknown}'.`);
      return chosen;
    });
    const [frames, warmup] = [values.frames ?? 60, values.warmup ?? 30].map(Number);
    if (![frames, warmup].every((count) => Number.isInteger(count) && count > 0)) {
      throw new Error('--frames and --warmup take a whole number above 0.');
    }
    return { engines, workloads, frames, warmup, help: values.help };
  } catch (error) {
    throw new Error(`${error.message}\n\n${USAGE}`);
  }
}

async function run_workload(run: Run, workload: Workload, engines: string[]): Promise<Row> {
  const results = new Map();
  for (const name of contenders_of(workload).filter((name) => engines.includes(name))) {
    const source = join(BENCH, 'workloads', workload.pages, `${name}.page.ts`);
    const result = await measure(run, workload, name, source).catch((error) => error);
    results.set(name, result);
    const spread = result.quartiles_ms?.map(milliseconds).join(' to ');
    const outcome = spread ? `${milliseconds(result.median_ms)} ms (quartiles ${spread})` : 'failed';
    console.log(`${workload.name}, ${name}: ${outcome}`);
  }
  return { workload, results };
}

/** `npm run bench`: measures, prints the tables, and exits with 1 if a check fails or a target is missed. */
export async function main(args: string[]): Promise<void> {
  const { engines, workloads, frames, warmup, help } = parse(args);
  if (help) return console.log(USAGE);
  if (engines.some((name) => !name.startsWith('pozzo'))) install_missing(BENCH);
  const browser = await chromium.launch({
    executablePath: ensure_chromium(),
    args: [...SOFTWARE_GPU_FLAGS, ...OFFLINE_FLAGS],
  });
  const peers = Object.entries(JSON.parse(readFileSync(join(BENCH, 'package.json'), 'utf8')).dependencies);
  console.log(`Chromium ${browser.version()} on SwiftShader; ${peers.map((peer) => peer.join(' ')).join(', ')}`);
  console.log(
    `${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}; ${frames} frames after ${warmup}\n`,
  );

  const rows: Row[] = [];
  for (const workload of WORKLOADS.filter(({ name }) => workloads.includes(name))) {
    rows.push(await run_workload({ browser, frames, warmup }, workload, engines));
  }
  await browser.close();

  console.log(`\n${tables(rows)}\n\nThe pictures are in test/output/bench.`);
  for (const line of rows.flatMap(failures)) {
    console.error(`FAILED ${line}`);
    process.exitCode = 1;
  }
}
