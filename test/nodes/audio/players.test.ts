import { afterEach, beforeEach, describe, expect, type MockInstance, test, vi } from 'vitest';
import * as pozzo from '../../../index.ts';
import { loudness } from '../../../nodes/audio/attenuation.ts';

const { AudioServer, AudioStreamPlayer, AudioStreamPlayer3D, AudioStreamRandomizer, AudioStreamWAV } = pozzo;

let tree: pozzo.SceneTree;
let error: MockInstance;

const silence = (seconds, fields = {}) =>
  Object.assign(new AudioStreamWAV(), { mix_rate: 100, data: new Uint8Array(seconds * 100), ...fields });

function add(type, fields) {
  const node = Object.assign(new type(), fields);
  tree.root.add_child(node);
  return node;
}

/** Frames of a tenth of a second. */
function step(frames) {
  for (let i = 0; i < frames; i++) tree.step(0.1);
}

function finishes(player) {
  const frames = [];
  player.finished.connect(() => frames.push(pozzo.Engine.get_process_frames() + 1));
  return frames;
}

beforeEach(async () => {
  tree = await pozzo.start({ manual: true });
  error = vi.spyOn(console, 'error').mockImplementation(() => {});
});

afterEach(() => {
  tree.quit();
  AudioServer.set_bus_layout(new pozzo.AudioBusLayout());
  expect(error).not.toHaveBeenCalled();
  error.mockRestore();
});

function take_error() {
  return error.mock.calls.splice(0).join();
}

describe.each([AudioStreamPlayer, AudioStreamPlayer3D])('headless player %#', (type) => {
  test('finishes once, on time, whatever the time scale', () => {
    pozzo.Engine.time_scale = 0.25;
    const player = add(type, { stream: silence(1), pitch_scale: 2, autoplay: true });
    const frames = finishes(player);
    step(2);
    expect(player.get_playback_position()).toBeCloseTo(0.4);
    step(8);
    expect([frames, player.playing, player.get_playback_position()]).toEqual([[5], false, 0]);
  });

  test('holds its place while the tree is paused and while it is outside the tree', () => {
    const player = add(type, { stream: silence(1) });
    player.play(0.2);
    tree.paused = true;
    step(3);
    expect([player.playing, player.stream_paused]).toEqual([false, true]);
    tree.paused = false;
    tree.root.remove_child(player);
    step(3);
    tree.root.add_child(player);
    step(1);
    expect(player.get_playback_position()).toBeCloseTo(0.3);
  });

  test('may be freed, or played again, by a finished signal', () => {
    const [first, second] = [0, 1].map(() => add(type, { stream: silence(0.2), autoplay: true }));
    const frames = finishes(first);
    first.finished.connect(() => first.play());
    first.finished.connect(() => second.free(), pozzo.CONNECT_ONE_SHOT);
    step(6);
    expect(frames).toEqual([2, 4, 6]);
  });
});

test('stop, seek and a new stream do not emit finished', () => {
  const player = add(AudioStreamPlayer, { stream: silence(1), autoplay: true });
  const frames = finishes(player);
  player.seek(0.7);
  step(1);
  expect(player.get_playback_position()).toBeCloseTo(0.8);
  player.stream = silence(1);
  player.seek(0.5);
  step(12);
  expect([frames, player.has_stream_playback()]).toEqual([[], false]);
});

test('a sound beyond max_polyphony ends the oldest', () => {
  const player = add(AudioStreamPlayer, { stream: silence(0.5), max_polyphony: 2 });
  const frames = finishes(player);
  for (let i = 0; i < 3; i++) {
    player.play();
    step(1);
  }
  step(6);
  expect(frames).toEqual([6, 7]);
});

test.each([
  [AudioStreamWAV.LOOP_FORWARD, 0.3],
  [AudioStreamWAV.LOOP_PINGPONG, 0.5],
  [AudioStreamWAV.LOOP_BACKWARD, 0.5],
])('loop mode %i goes on for ever', (loop_mode, position) => {
  const player = add(AudioStreamPlayer, {
    stream: silence(1, { loop_mode, loop_begin: 20, loop_end: 60 }),
    autoplay: true,
  });
  step(15);
  expect(player.get_playback_position()).toBeCloseTo(position);
});

test('misuse is reported with the remedy', () => {
  const player = Object.assign(new AudioStreamPlayer(), { stream: silence(1) });
  player.play();
  expect(take_error()).toContain('add_child');
  player.pitch_scale = 0;
  expect([take_error(), player.pitch_scale]).toEqual([expect.stringContaining('above 0'), 1]);
  AudioServer.set_bus_volume_db(AudioServer.get_bus_index('Musik'), -6);
  expect(take_error()).toContain('get_bus_index');
});

test('a generator drains at its mix rate', () => {
  const stream = Object.assign(new pozzo.AudioStreamGenerator(), { mix_rate: 1000, buffer_length: 0.5 });
  const playback = add(AudioStreamPlayer, { stream, autoplay: true }).get_stream_playback();
  expect(playback.push_buffer(Array(512).fill(pozzo.Vector2.ONE))).toBe(false);
  expect(playback.push_buffer(Array(511).fill(pozzo.Vector2.ONE))).toBe(true);
  step(2);
  expect([playback.get_frames_available(), playback.get_skips()]).toEqual([200, 0]);
  step(4);
  expect([playback.get_frames_available(), playback.get_skips(), playback.is_playing()]).toEqual([511, 1, true]);
});

test('a randomizer picks as its mode says, and varies the pitch within its range', () => {
  pozzo.seed(1);
  const stream = Object.assign(new AudioStreamRandomizer(), { random_pitch: 2 });
  for (const seconds of [1, 2, 3]) stream.add_stream(-1, silence(seconds), seconds === 3 ? 0 : 1);
  const player = add(AudioStreamPlayer, { stream: stream.duplicate() });
  const play = () => {
    player.play();
    step(1);
    return { length: player.stream.get_length(), pitch: player.get_playback_position() * 10 };
  };
  const picks = Array.from({ length: 20 }, play);
  expect(picks.map(({ length }) => length).join('')).toMatch(/^((12)+|(21)+)$/);
  expect(new Set(picks.map(({ pitch }) => Math.floor(Math.log2(pitch))))).toEqual(new Set([-1, 0]));
  player.stream.playback_mode = AudioStreamRandomizer.PLAYBACK_SEQUENTIAL;
  expect('123123123').toContain(Array.from({ length: 5 }, () => play().length).join(''));
});

test('buses are named as in Godot, and a layout brings them back', () => {
  for (const at of [-1, -1, 0]) AudioServer.add_bus(at);
  const names = () => Array.from({ length: AudioServer.bus_count }, (_, index) => AudioServer.get_bus_name(index));
  expect(names()).toEqual(['Master', 'New Bus 3', 'New Bus', 'New Bus 2']);
  const player = add(AudioStreamPlayer, { bus: 'Music' });
  expect(player.bus).toBe('Master');
  AudioServer.set_bus_name(1, 'Music');
  AudioServer.move_bus(1, 3);
  const layout = AudioServer.generate_bus_layout().duplicate();
  AudioServer.bus_count = 1;
  AudioServer.set_bus_layout(layout);
  expect([names(), player.duplicate().bus]).toEqual([['Master', 'New Bus', 'Music', 'New Bus 2'], 'Music']);
});

test.each([
  [{}, 20, 1 / 2],
  [{}, 0, 10 ** (3 / 20)],
  [{ attenuation_model: 1 }, 20, 1 / 4],
  [{ attenuation_model: 2 }, 10 * Math.E, 1 / 10],
  [{ attenuation_model: 3, max_distance: 40 }, 30, 1 / 4],
  [{ max_distance: 40 }, 41, 0],
])('with %o, the loudness at %d m is %d', (fields, distance, wanted) => {
  expect(loudness(add(AudioStreamPlayer3D, fields), distance)).toBeCloseTo(wanted, 4);
});

test('a source that comes nearer plays faster', () => {
  add(pozzo.AudioListener3D, {});
  const player = add(AudioStreamPlayer3D, { stream: silence(9), doppler_tracking: 1, autoplay: true });
  const positions = Array.from({ length: 20 }, (_, frame) => {
    player.position = new pozzo.Vector3(500 - 3.43 * frame, 0, 0);
    step(1);
    return player.get_playback_position();
  });
  expect(positions[19] - positions[18]).toBeCloseTo(0.1 / 0.9, 4);
});

test('one listener is current at a time', () => {
  const [first, second] = [0, 1].map(() => add(pozzo.AudioListener3D, {}));
  expect([first.is_current(), second.is_current()]).toEqual([true, false]);
  second.make_current();
  expect([first.is_current(), second.is_current()]).toEqual([false, true]);
  second.free();
  expect(first.is_current()).toBe(true);
});
