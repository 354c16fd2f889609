import { push_error } from '../log.ts';
import { db_to_linear } from '../math/index.ts';
import { randf } from '../math/random.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../object/hooks.ts';
import { type Members, property } from '../object/members.ts';
import type { PartialPropertyInfo } from '../object/property-info.ts';
import { TYPE_FLOAT, TYPE_OBJECT } from '../variant/variant-type.ts';
import { AudioStream } from './audio-stream.ts';
import { type AudioStreamPlayback, VOICE } from './audio-stream-playback.ts';

const MEMBERS = {
  /** A `PLAYBACK_*` constant: how the next stream is picked. */
  playback_mode: property.int(0),
  /** Each playing has a pitch between this and its inverse. */
  random_pitch: property.float(1),
  /** `random_pitch` in semitones. */
  random_pitch_semitones: property.float(0).transient(),
  /** Each playing is louder or quieter by up to this many decibels. */
  random_volume_offset_db: property.float(0),
  /** How many streams there are to pick from. */
  streams_count: property.int(0),
};

interface Entry {
  stream: AudioStream | null;
  weight: float;
}

const ENTRY_PROPERTY = /^stream_(\d+)\/(stream|weight)$/;

export interface AudioStreamRandomizer extends Members<typeof MEMBERS> {}

/** Plays one of several streams, with a little change of pitch and volume, so that repeats sound less alike. */
export class AudioStreamRandomizer extends AudioStream {
  static {
    bind_class(AudioStreamRandomizer, 'AudioStreamRandomizer', MEMBERS);
  }

  /** By weight, but not the same stream twice running. */
  static readonly PLAYBACK_RANDOM_NO_REPEATS = 0;
  /** By weight. */
  static readonly PLAYBACK_RANDOM = 1;
  /** In order. */
  static readonly PLAYBACK_SEQUENTIAL = 2;

  readonly #entries: Entry[] = [];
  #last: AudioStream | null = null;

  get random_pitch_semitones(): float {
    return 12 * Math.log2(this.random_pitch);
  }

  set random_pitch_semitones(semitones: float) {
    this.random_pitch = 2 ** (semitones / 12);
  }

  get streams_count(): int {
    return this.#entries.length;
  }

  set streams_count(count: int) {
    this.#entries.splice(Math.max(count, 0));
    while (this.#entries.length < count) this.add_stream(-1, null);
  }

  /** Inserts a stream; with a negative index, at the end. */
  add_stream(index: int, stream: AudioStream | null, weight: float = 1): void {
    this.#entries.splice(index < 0 ? this.streams_count : index, 0, { stream, weight });
    this.emit_changed();
  }

  /** Removes a stream. */
  remove_stream(index: int): void {
    if (this.#entry(index)) this.#entries.splice(index, 1);
    this.emit_changed();
  }

  /** Moves a stream to just before the one at `index_to`. */
  move_stream(index_from: int, index_to: int): void {
    if (!this.#entry(index_from)) return;
    const [{ stream, weight }] = this.#entries.splice(index_from, 1);
    this.add_stream(index_to - Number(index_to > index_from), stream, weight);
  }

  /** The stream at that place. */
  get_stream(index: int): AudioStream | null {
    return this.#entry(index)?.stream ?? null;
  }

  /** Replaces the stream at that place. */
  set_stream(index: int, stream: AudioStream | null): void {
    this.#change(index, { stream });
  }

  /** How likely the stream is, against the others. */
  get_stream_probability_weight(index: int): float {
    return this.#entry(index)?.weight ?? 0;
  }

  /** Sets how likely the stream is, against the others. */
  set_stream_probability_weight(index: int, weight: float): void {
    this.#change(index, { weight });
  }

  /** The length of the stream that was picked last. */
  override get_length(): float {
    return this.#last?.get_length() ?? 0;
  }

  override is_monophonic(): boolean {
    return this.#entries.some(({ stream }) => stream?.is_monophonic());
  }

  override is_meta_stream(): boolean {
    return true;
  }

  override instantiate_playback(): AudioStreamPlayback | null {
    const in_order = this.playback_mode === AudioStreamRandomizer.PLAYBACK_SEQUENTIAL;
    this.#last = in_order ? this.#next_in_order() : this.#next_by_weight();
    const playback = this.#last?.instantiate_playback();
    if (!playback) return null;
    playback[VOICE].pitch *= Math.max(this.random_pitch, 1) ** (2 * randf() - 1);
    playback[VOICE].volume *= db_to_linear(Math.max(this.random_volume_offset_db, 0) * (2 * randf() - 1));
    return playback;
  }

  override [GET](name: string): unknown {
    const [, index, field] = ENTRY_PROPERTY.exec(name) ?? [];
    return field ? this.#entries[Number(index)]?.[field as keyof Entry] : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const [, index, field] = ENTRY_PROPERTY.exec(name) ?? [];
    if (field) this.#change(Number(index), { [field]: value });
    return Boolean(field) || super[SET](name, value);
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const entries = this.#entries.flatMap((_, index) => [
      { name: `stream_${index}/stream`, type: TYPE_OBJECT, class_name: 'AudioStream' },
      { name: `stream_${index}/weight`, type: TYPE_FLOAT },
    ]);
    return [...super[PROPERTY_LIST](), ...entries];
  }

  #next_in_order(): AudioStream | null {
    const streams = [...new Set(this.#entries.flatMap(({ stream }) => stream ?? []))];
    return streams[((this.#last ? streams.indexOf(this.#last) : -1) + 1) % streams.length] ?? null;
  }

  #next_by_weight(): AudioStream | null {
    const all = this.#entries.filter(({ stream, weight }) => stream && weight > 0);
    const others = all.filter(({ stream }) => stream !== this.#last);
    const pool = this.playback_mode === AudioStreamRandomizer.PLAYBACK_RANDOM || others.length === 0 ? all : others;
    let left = randf() * pool.reduce((sum, { weight }) => sum + weight, 0);
    for (const { stream, weight } of pool) {
      left -= weight;
      if (left < 0) return stream;
    }
    return pool.at(-1)?.stream ?? null;
  }

  #entry(index: int): Entry | undefined {
    const entry = this.#entries[index];
    if (!entry) push_error(`There is no stream ${index} in ${this[DESCRIBE]()}: it has ${this.streams_count}.`);
    return entry;
  }

  #change(index: int, change: Partial<Entry>): void {
    Object.assign(this.#entry(index) ?? {}, change);
    this.emit_changed();
  }
}
