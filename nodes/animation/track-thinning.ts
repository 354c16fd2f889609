import type { float, int } from '../../engine/numbers.ts';
import { BLEND_SHAPE_TRACK, type Track } from './track.ts';
import { by_parts } from './value-mixing.ts';

/** Removes the keys that a straight line between their neighbours gives anyway. */
export function thin_track(track: Track, velocity_error: float, angular_error: float, precision: float): void {
  if (track.type > BLEND_SHAPE_TRACK || track.interpolation !== 1 || track.update_mode === 1) return;
  const parts = (key: int): float[] => {
    const numbers: float[] = [];
    by_parts([track.value(key)], (part) => numbers.push(part));
    return numbers;
  };
  const change = (key: int): float[] => parts(key + 1).map((part, i) => part - parts(key)[i]);
  for (let key = 1; key + 1 < track.times.length; key++) {
    const [before, after] = [change(key - 1), change(key)];
    if (before.length === 0 || track.transitions[key - 1] !== 1 || track.transitions[key] !== 1) continue;
    const [first, second] = [Math.hypot(...before), Math.hypot(...after)];
    const speeds = [
      first / (track.times[key] - track.times[key - 1]),
      second / (track.times[key + 1] - track.times[key]),
    ];
    const alignment = before.reduce((sum, part, i) => sum + part * after[i], 0) / (first * second);
    const steady =
      alignment >= 1 - 2 * angular_error && Math.min(...speeds) / Math.max(...speeds) >= 1 - velocity_error;
    if (steady || Math.max(first, second) < precision) track.remove(key--);
  }
  if (track.times.length === 2 && parts(0).length > 0 && Math.hypot(...change(0)) < precision) track.remove(1);
}
