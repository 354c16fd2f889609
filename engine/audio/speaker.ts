import { engine_state } from '../main/engine-state.ts';
import { add_frame_hook } from '../main/frame-hooks.ts';
import type { float, int } from '../numbers.ts';
import { audio_output } from './audio-output.ts';
import type { AudioStream } from './audio-stream.ts';
import { type AudioStreamPlayback, VOICE } from './audio-stream-playback.ts';
import { buses } from './buses.ts';
import { Dial } from './dial.ts';

/** What a player puts between its voices and its bus. */
export interface Insert {
  readonly input: AudioNode;
  readonly output: AudioNode;
}

/** The speakers that have something to play. */
const active: Speaker[] = [];
/** Those of them in which a sound ended this frame. Their signals may free or start other players. */
const ended: Speaker[] = [];

function advance_speakers(): void {
  for (let i = 0; i < active.length; i++)
    if (active[i].advance(engine_state.unscaled_process_delta)) ended.push(active[i]);
  for (let speaker = ended.shift(); speaker; speaker = ended.shift()) speaker.on_finished();
}

function sound_speakers(): void {
  let kept = 0;
  for (let i = 0; i < active.length; i++) if (active[i].sound()) active[kept++] = active[i];
  active.length = kept;
}

function forget_speakers(): void {
  for (const speaker of active) speaker.stop();
  sound_speakers();
}

/** The sounds of one player, and their way to a bus. They start at the end of the frame, once the player is in place. */
export abstract class Speaker {
  /** The oldest first. */
  readonly playbacks: AudioStreamPlayback[] = [];
  /** What `tune` sets: a linear factor, a speed and a name. */
  protected volume: float = 1;
  protected speed: float = 1;
  protected bus = 'Master';
  #paused = false;
  #listed = false;
  #graph: { input: GainNode; level: Dial; output: AudioNode; target: AudioNode | null } | null = null;

  abstract on_finished(): void;

  /** Reads the player's settings, once a frame while it plays. */
  protected abstract tune(): void;

  /** Makes the nodes that follow the volume, if any. */
  protected make_insert(_context: AudioContext): Insert | null {
    return null;
  }

  /** Forgets the nodes that `make_insert` made. */
  protected release_insert(): void {}

  get paused(): boolean {
    return this.#paused && this.playbacks.length > 0;
  }

  set paused(paused: boolean) {
    this.#paused = paused;
    if (paused) for (const playback of this.playbacks) playback[VOICE].silence();
  }

  /** Starts a sound, and ends the oldest ones beyond `polyphony`. */
  start(stream: AudioStream, from: float, polyphony: int): void {
    const playback = stream.instantiate_playback();
    if (!playback) return;
    const kept = stream.is_monophonic() ? 0 : Math.max(polyphony, 1) - 1;
    while (this.playbacks.length > kept) this.playbacks.shift()?.stop();
    this.playbacks.push(playback);
    playback.start(from);
    this.#paused = false;
    audio_output.open();
    if (!this.#listed) active.push(this);
    this.#listed = true;
    add_frame_hook('process_start', advance_speakers);
    add_frame_hook('before_draw', sound_speakers);
    add_frame_hook('quit', forget_speakers);
    this.tune();
    playback[VOICE].set_speed(this.speed * buses.speed_scale);
  }

  stop(): void {
    for (const playback of this.playbacks.splice(0)) playback.stop();
  }

  /** Says whether a sound ended. */
  advance(delta: float): boolean {
    const count = this.playbacks.length;
    for (let i = count - 1; i >= 0 && !this.#paused; i--) {
      const voice = this.playbacks[i][VOICE];
      voice.advance(delta);
      if (!voice.playing) this.playbacks.splice(i, 1);
    }
    return this.playbacks.length < count;
  }

  /** Hands the settings to the device, and says whether there is still something to play. */
  sound(): boolean {
    this.#listed = this.playbacks.length > 0;
    // The next sound gets fresh nodes, or it would glide from the last one's level and place.
    if (!this.#listed) {
      this.#graph = null;
      this.release_insert();
    }
    if (!this.#listed || this.#paused) return this.#listed;
    const context = audio_output.running;
    const input = context && this.#input(context);
    this.tune();
    this.#graph?.level.set(this.volume);
    if (context) this.#route(context);
    for (let i = 0; i < this.playbacks.length; i++) {
      const voice = this.playbacks[i][VOICE];
      voice.set_speed(this.speed * buses.speed_scale);
      if (context && input) voice.sound(context, input);
    }
    return true;
  }

  #input(context: AudioContext): AudioNode {
    if (this.#graph?.input.context === context) return this.#graph.input;
    const input = new GainNode(context);
    const insert = this.make_insert(context);
    if (insert) input.connect(insert.input);
    this.#graph = { input, level: new Dial(input.gain, context), output: insert?.output ?? input, target: null };
    return input;
  }

  #route(context: AudioContext): void {
    const target = buses.input(this.bus, context);
    if (!this.#graph || this.#graph.target === target) return;
    this.#graph.output.disconnect();
    this.#graph.target = this.#graph.output.connect(target);
  }
}
