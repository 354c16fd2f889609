import { push_error } from '../log.ts';
import { db_to_linear, linear_to_db } from '../math/index.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { emit } from '../object/connections.ts';
import { GodotObject } from '../object/godot-object.ts';
import { type Members, property, signal } from '../object/members.ts';
import { AudioBusLayout, BUSES } from './audio-bus-layout.ts';
import { audio_output } from './audio-output.ts';
import { type Bus, buses, new_bus } from './buses.ts';

const MEMBERS = {
  /** How many buses there are, Master included. */
  bus_count: property.int(1),
  /** Multiplies the speed, and with it the pitch, of every sound. */
  playback_speed_scale: property.float(1),
  /** Emitted when a bus is added, removed or moved. */
  bus_layout_changed: signal(),
  /** Emitted when a bus is renamed. */
  bus_renamed: signal<[bus_index: int, old_name: string, new_name: string]>(
    'bus_index: int',
    'old_name: StringName',
    'new_name: StringName',
  ),
};

function bus_at(index: int): Bus | undefined {
  const bus = buses.list[index];
  if (!bus) push_error(`There is no audio bus ${index}. Check the name given to get_bus_index, or call add_bus.`);
  return bus;
}

function movable_bus(index: int): boolean {
  if (index === 0) push_error('The Master bus must stay first.');
  return index !== 0 && bus_at(index) !== undefined;
}

function change_bus(index: int, change: Partial<Bus>): void {
  Object.assign(bus_at(index) ?? {}, change);
  buses.update();
}

function unused_name(wanted: string): string {
  let name = wanted;
  for (let number = 2; buses.index_of(name) >= 0; number++) name = `${wanted} ${number}`;
  return name;
}

function peak_db(index: int, side: int): float {
  const bus = bus_at(index);
  const context = audio_output.running;
  return Math.max(linear_to_db(bus && context ? buses.peak(bus, side, context) : 0), -200);
}

export interface AudioServerSingleton extends Members<typeof MEMBERS> {}

/** The class of `AudioServer`. */
export class AudioServerSingleton extends GodotObject {
  static {
    bind_class(AudioServerSingleton, 'AudioServer', MEMBERS, { abstract: true });
  }

  readonly SPEAKER_MODE_STEREO = 0;
  readonly SPEAKER_SURROUND_31 = 1;
  readonly SPEAKER_SURROUND_51 = 2;
  readonly SPEAKER_SURROUND_71 = 3;
  readonly PLAYBACK_TYPE_DEFAULT = 0;
  readonly PLAYBACK_TYPE_STREAM = 1;
  readonly PLAYBACK_TYPE_SAMPLE = 2;
  readonly PLAYBACK_TYPE_MAX = 3;

  get bus_count(): int {
    return buses.list.length;
  }

  set bus_count(count: int) {
    if (!(count >= 1 && count < 256)) {
      push_error(`Cannot set AudioServer.bus_count to ${count}: it must be from 1 to 255.`);
      return;
    }
    buses.list.splice(count);
    while (buses.list.length < count) buses.list.push({ ...new_bus(unused_name('New Bus')), send: 'Master' });
    this.#layout_changed();
  }

  get playback_speed_scale(): float {
    return buses.speed_scale;
  }

  set playback_speed_scale(scale: float) {
    if (scale > 0) buses.speed_scale = scale;
    else push_error(`Cannot set AudioServer.playback_speed_scale to ${scale}: it must be above 0.`);
  }

  /** Adds a bus, at the end unless a place after Master is given. */
  add_bus(at_position: int = -1): void {
    const index = at_position < 0 ? this.bus_count : Math.max(at_position, 1);
    buses.list.splice(index, 0, new_bus(unused_name('New Bus')));
    this.#layout_changed();
  }

  /** Removes a bus other than Master. What played on it moves to Master. */
  remove_bus(index: int): void {
    if (!movable_bus(index)) return;
    buses.list.splice(index, 1);
    this.#layout_changed();
  }

  /** Moves a bus to just before the one at `to_index`, or with -1 to the end. */
  move_bus(index: int, to_index: int): void {
    const at_end = to_index === -1 || to_index === this.bus_count;
    if (!movable_bus(index) || !(at_end || movable_bus(to_index))) return;
    const [bus] = buses.list.splice(index, 1);
    buses.list.splice(at_end ? this.bus_count : to_index - Number(to_index > index), 0, bus);
    this.#layout_changed();
  }

  /** The index of the bus of that name, or -1. */
  get_bus_index(bus_name: string): int {
    return buses.index_of(bus_name);
  }

  /** The bus's name. */
  get_bus_name(bus_idx: int): string {
    return bus_at(bus_idx)?.name ?? '';
  }

  /** Renames a bus other than Master. A name that is taken gets a number. */
  set_bus_name(bus_idx: int, name: string): void {
    const old_name = bus_at(bus_idx)?.name ?? name;
    if (bus_idx === 0 || old_name === name) return;
    buses.list[bus_idx].name = '';
    change_bus(bus_idx, { name: unused_name(name) });
    emit(this, 'bus_renamed', bus_idx, old_name, this.get_bus_name(bus_idx));
  }

  /** The bus's volume in decibels. */
  get_bus_volume_db(bus_idx: int): float {
    return bus_at(bus_idx)?.volume_db ?? 0;
  }

  /** Sets the bus's volume in decibels. */
  set_bus_volume_db(bus_idx: int, volume_db: float): void {
    change_bus(bus_idx, { volume_db });
  }

  /** The name of the earlier bus that this one feeds; any other name means Master. */
  get_bus_send(bus_idx: int): string {
    return bus_at(bus_idx)?.send ?? '';
  }

  /** Sets the name of the earlier bus that this one feeds; any other name means Master. */
  set_bus_send(bus_idx: int, send: string): void {
    change_bus(bus_idx, { send });
  }

  /** Whether the bus is silenced. */
  is_bus_mute(bus_idx: int): boolean {
    return bus_at(bus_idx)?.mute ?? false;
  }

  /** Sets whether the bus is silenced. */
  set_bus_mute(bus_idx: int, mute: boolean): void {
    change_bus(bus_idx, { mute });
  }

  /** Whether the bus silences all but itself, other solo buses and those that they feed. */
  is_bus_solo(bus_idx: int): boolean {
    return bus_at(bus_idx)?.solo ?? false;
  }

  /** Sets whether the bus silences all but itself, other solo buses and those that they feed. */
  set_bus_solo(bus_idx: int, solo: boolean): void {
    change_bus(bus_idx, { solo });
  }

  /** The bus's volume as a factor. */
  get_bus_volume_linear(bus_idx: int): float {
    return db_to_linear(this.get_bus_volume_db(bus_idx));
  }

  /** Sets the bus's volume as a factor. */
  set_bus_volume_linear(bus_idx: int, volume_linear: float): void {
    this.set_bus_volume_db(bus_idx, linear_to_db(volume_linear));
  }

  /** The bus's recent peak on the left, in decibels; -200 for silence. */
  get_bus_peak_volume_left_db(bus_idx: int, _channel: int): float {
    return peak_db(bus_idx, 0);
  }

  /** The bus's recent peak on the right, in decibels; -200 for silence. */
  get_bus_peak_volume_right_db(bus_idx: int, _channel: int): float {
    return peak_db(bus_idx, 1);
  }

  /** How many pairs of channels the bus has: one. */
  get_bus_channels(bus_idx: int): int {
    return bus_at(bus_idx) ? 1 : 0;
  }

  /** A copy of the buses. */
  generate_bus_layout(): AudioBusLayout {
    const layout = new AudioBusLayout();
    layout[BUSES] = structuredClone(buses.list);
    return layout;
  }

  /** Replaces the buses. */
  set_bus_layout(bus_layout: AudioBusLayout): void {
    buses.list = structuredClone(bus_layout[BUSES]);
    buses.list[0].name = 'Master';
    this.#layout_changed();
  }

  /** The output's samples per second. */
  get_mix_rate(): float {
    return audio_output.open()?.sampleRate ?? 44100;
  }

  /** Seconds from mixing a sample to hearing it, as far as the browser knows. */
  get_output_latency(): float {
    const context = audio_output.running;
    return context ? context.baseLatency + (context.outputLatency ?? 0) : 0;
  }

  /** 0: `get_playback_position` is read from the audio clock, so it needs no correction. */
  get_time_since_last_mix(): float {
    return 0;
  }

  /** Seconds until a sound that starts now is mixed, at most. */
  get_time_to_next_mix(): float {
    return audio_output.running?.baseLatency ?? 0;
  }

  /** Always `SPEAKER_MODE_STEREO`. */
  get_speaker_mode(): int {
    return this.SPEAKER_MODE_STEREO;
  }

  /** "WebAudio", or "Dummy" when headless. */
  get_driver_name(): string {
    return audio_output.open() ? 'WebAudio' : 'Dummy';
  }

  #layout_changed(): void {
    buses.update();
    emit(this, 'bus_layout_changed');
  }
}

/** The audio buses and the output. The buses outlast `quit`. */
export const AudioServer: AudioServerSingleton = /* @__PURE__ */ new AudioServerSingleton();
