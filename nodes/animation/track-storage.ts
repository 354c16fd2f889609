import type { float, int } from '../../engine/numbers.ts';
import { dictionary_fields, to_dictionary } from '../../engine/variant/dictionary-fields.ts';
import { NodePath, type NodePathLike } from '../../engine/variant/node-path.ts';
import { AUDIO_TRACK, BEZIER_TRACK, METHOD_TRACK, TRACK_NAMES, type Track, VALUE_TRACK } from './track.ts';

/** The settings that scene files save after `tracks/N/`, and the fields that hold them. */
const SETTINGS: Record<string, keyof Track | undefined> = {
  imported: 'imported',
  enabled: 'enabled',
  path: 'path',
  interp: 'interpolation',
  loop_wrap: 'loop_wrap',
  use_blend: 'use_blend',
};

interface SavedKeys {
  times: ArrayLike<float>;
  transitions: ArrayLike<float>;
  update: int;
  values: unknown[];
  points: ArrayLike<float>;
  clips: unknown[];
}

function has_flat_keys(track: Track): boolean {
  return track.stride > 0 && track.type !== BEZIER_TRACK;
}

/** The names under which a track is saved, in the order in which to set them. */
export function track_fields(track: Track): string[] {
  const names = ['type', 'imported', 'enabled', 'path', 'interp', 'loop_wrap', 'keys'];
  return track.type === AUDIO_TRACK ? [...names, 'use_blend'] : names;
}

/** One of `track_fields`, as scene files hold it. */
export function read_track(track: Track, field: string): unknown {
  if (field === 'type') return TRACK_NAMES[track.type];
  if (field !== 'keys') return SETTINGS[field] && track[SETTINGS[field]];
  const { stride, numbers } = track;
  const times = [...track.times];
  const transitions = [...track.transitions];
  if (has_flat_keys(track)) {
    return times.flatMap((time, key) => [time, transitions[key], ...numbers.slice(key * stride, (key + 1) * stride)]);
  }
  if (stride) return to_dictionary({ handle_modes: new Int32Array(times.length), points: [...numbers], times });
  const values = times.map((_, key) => track.value(key));
  if (track.type === METHOD_TRACK) return to_dictionary({ times, transitions, values });
  if (track.type === VALUE_TRACK) return to_dictionary({ times, transitions, update: track.update_mode, values });
  return to_dictionary({ clips: values, times });
}

/** Sets one of `track_fields` other than the type, and says whether the value has the right shape. */
export function write_track(track: Track, field: string, value: unknown): boolean {
  if (field === 'keys') return has_flat_keys(track) ? write_flat_keys(track, value) : write_keys(track, value);
  const setting = SETTINGS[field];
  return !!setting && Reflect.set(track, setting, field === 'path' ? NodePath.from(value as NodePathLike) : value);
}

function write_flat_keys(track: Track, value: unknown): boolean {
  const flat = value as ArrayLike<float> | null;
  const width = track.stride + 2;
  if (!flat || flat.length % width !== 0) return false;
  Object.assign(track, { times: [], transitions: [], numbers: [] });
  for (let at = 0; at < flat.length; at += width) {
    track.times.push(flat[at]);
    track.transitions.push(flat[at + 1]);
    for (let i = 2; i < width; i++) track.numbers.push(flat[at + i]);
  }
  return true;
}

function write_keys(track: Track, value: unknown): boolean {
  const { times, transitions, update = 0, values, points = [], clips } = dictionary_fields<SavedKeys>(value);
  const keys = values ?? clips ?? [];
  if (!times || (track.stride ? points.length / track.stride : keys.length) !== times.length) return false;
  track.times = Array.from(times);
  track.transitions = track.times.map((_, key) => transitions?.[key] ?? 1);
  track.numbers = Array.from(points);
  track.values = [];
  track.update_mode = update;
  if (keys.every((key, index) => track.set_value(index, key))) return true;
  Object.assign(track, { times: [], transitions: [], values: [] });
  return false;
}
