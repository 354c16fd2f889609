import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { capture_console, running_tree } from '../main/running-tree.ts';
import { AnimationPlayerCase } from './cases/animation-player.ts';
import { AnimationTracksCase } from './cases/animation-tracks.ts';
import { AnimationTreeCase } from './cases/animation-tree.ts';
import { CurvesCase } from './cases/curves.ts';
import { PathFollowCase } from './cases/path-follow.ts';
import { TimersTweensCase } from './cases/timers-tweens.ts';
import { TweenStepsCase } from './cases/tween-steps.ts';

const NUMBER = /-?\d+(?:\.\d+)?(?:e-?\d+)?/g;

/** Godot computes in single precision, so numbers only have to be close. */
function same_line(ours, godots) {
  const [mine, theirs] = [ours, godots].map((line) => line.match(NUMBER) ?? []);
  const same_words = ours.replace(NUMBER, '#') === godots.replace(NUMBER, '#');
  return same_words && mine.every((number, i) => Math.abs(number - theirs[i]) < 0.002);
}

test.each([
  ['curves', CurvesCase],
  ['animation-tracks', AnimationTracksCase],
  ['tween-steps', TweenStepsCase],
  ['timers-tweens', TimersTweensCase],
  ['animation-player', AnimationPlayerCase],
  ['animation-tree', AnimationTreeCase],
  ['path-follow', PathFollowCase],
])('%s prints what Godot prints', async (name, Case) => {
  const { lines } = capture_console();
  const tree = await running_tree(new Case());
  for (let frame = 0; frame < 130; frame++) tree.step(1 / 60);
  const recorded = readFileSync(new URL(`../../godot/cases/${name}.out`, import.meta.url), 'utf8');
  const expected = recorded.replace(/\n$/, '').split('\n');
  const matched = lines.map((line, i) => (same_line(line, expected[i] ?? '') ? expected[i] : line));
  expect(matched.join('\n')).toBe(expected.join('\n'));
});
