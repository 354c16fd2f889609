import type { Measurement } from './measure.ts';
import { PEERS, type Workload } from './workload.ts';

/** A workload's outcome: what each contender measured, or why it has no figure. */
export interface Row {
  workload: Workload;
  results: Map<string, Measurement | Error>;
}

export function milliseconds(value: number): string {
  return value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1);
}

/** How many times faster Pozzo was than the fastest peer, when both were measured. */
export function speedup({ results }: Row): number | undefined {
  const peers = PEERS.flatMap((peer) => results.get(peer)?.median_ms ?? []);
  const pozzo = results.get('pozzo')?.median_ms;
  return pozzo === undefined || peers.length === 0 ? undefined : Math.min(...peers) / pozzo;
}

/** A line for each contender that failed and each target that was missed. */
export function failures(row: Row): string[] {
  const { name, speedup: needed, budget_ms } = row.workload;
  const failed = [...row.results].filter(([, result]) => result instanceof Error);
  const lines = failed.map(([contender, error]) => `${name}, ${contender}: ${error.message}`);
  const pozzo = row.results.get('pozzo')?.median_ms;
  if (speedup(row) < needed) lines.push(`${name}: ${speedup(row).toFixed(2)}x the best peer, short of ${needed}x.`);
  if (pozzo > budget_ms) lines.push(`${name}: ${milliseconds(pozzo)} ms, over the budget of ${budget_ms} ms.`);
  return lines;
}

function markdown(lines: string[][]): string {
  const widths = lines[0].map((_, column) => Math.max(3, ...lines.map((cells) => cells[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const format = (cells: string[]) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [lines[0], rule, ...lines.slice(1)].map(format).join('\n');
}

/** The times, then the sizes, as Markdown tables. */
export function tables(rows: Row[]): string {
  const names = [...new Set(rows.flatMap((row) => [...row.results.keys()]))];
  const cells = ({ results }: Row, show: (result: Measurement) => string) =>
    names
      .map((name) => results.get(name))
      .map((result) => (result instanceof Error ? 'failed' : result ? show(result) : ''));
  const times = rows.map((row) => [
    row.workload.title,
    ...cells(row, (result) => milliseconds(result.median_ms)),
    speedup(row) === undefined ? '' : `${speedup(row).toFixed(1)}x`,
    row.workload.speedup ? `${row.workload.speedup}x` : row.workload.budget_ms ? `${row.workload.budget_ms} ms` : '',
  ]);
  const sizes = rows
    .filter((row) => row.workload.weigh)
    .map((row) => [row.workload.title, ...cells(row, (result) => (result.gzipped_bytes / 1000).toFixed(1))]);
  const parts = [markdown([['Median ms a frame', ...names, 'Against best peer', 'Target'], ...times])];
  if (sizes.length > 0) parts.push(markdown([['Gzipped kB fetched', ...names], ...sizes]));
  return parts.join('\n\n');
}
