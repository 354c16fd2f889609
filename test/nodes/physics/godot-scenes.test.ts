import { expect, test } from 'vitest';
import { play, recorded_scenes } from './scene-player.ts';

/** In metres, or metres per second. */
const TOLERANCE = 0.003;

/** `line`, with each number that is close enough to Godot's replaced by Godot's, so that a diff shows only the rest. */
function snapped(line, recorded = '', tolerance = TOLERANCE) {
  const theirs = recorded.split(' ');
  return line
    .split(' ')
    .map((word, i) => (Math.abs(word - theirs[i]) <= tolerance ? theirs[i] : word))
    .join(' ');
}

async function matches_godot(scene) {
  const lines = await play(scene);
  expect(lines.map((line, i) => snapped(line, scene.recorded[i]))).toEqual(scene.recorded);
}

const scenes = recorded_scenes();
const turntable = scenes.find(({ name }) => name === 'platform turning');

test.each(scenes.filter((scene) => scene !== turntable))('$name: as in Godot', matches_godot);

// The crate strays from Godot's path by up to 9 cm: see docs/differences.md.
test.fails('platform turning: as in Godot', () => matches_godot(turntable));

test('a turning platform carries a character as in Godot', async () => {
  const without_crate = (line) => line.slice(0, line.lastIndexOf(' | '));
  const lines = (await play(turntable)).map((line, i) => snapped(line, turntable.recorded[i]));
  expect(lines.map(without_crate)).toEqual(turntable.recorded.map(without_crate));
});
