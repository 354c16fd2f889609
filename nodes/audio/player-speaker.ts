import type { AudioStreamPlayback } from '../../engine/audio/audio-stream-playback.ts';
import { buses } from '../../engine/audio/buses.ts';
import { Speaker } from '../../engine/audio/speaker.ts';
import { push_error } from '../../engine/log.ts';
import { db_to_linear } from '../../engine/math/index.ts';
import type { float, int } from '../../engine/numbers.ts';
import { emit } from '../../engine/object/connections.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import { is_instance_valid } from '../../engine/object/lifetime.ts';
import type { Members } from '../../engine/object/members.ts';
import { store } from '../../engine/object/stored-property.ts';
import { Node } from '../main/node.ts';
import type { PLAYER_MEMBERS } from './player-members.ts';

type Player = Node & Members<typeof PLAYER_MEMBERS>;

/** Does the work of a player node. */
export class PlayerSpeaker<T extends Player = Player> extends Speaker {
  protected readonly player: T;
  /** The name that the player was given, whether or not there is such a bus yet. */
  wanted_bus = 'Master';
  #pitch_scale: float = 1;

  constructor(player: T) {
    super();
    this.player = player;
  }

  get playing(): boolean {
    return this.playbacks.length > 0 && !this.paused;
  }

  set playing(playing: boolean) {
    if (playing) this.play(0);
    else this.stop();
  }

  get bus_name(): string {
    return buses.index_of(this.wanted_bus) < 0 ? 'Master' : this.wanted_bus;
  }

  play(from: float): void {
    const { player } = this;
    if (!player.is_inside_tree())
      push_error(`Cannot play ${player[DESCRIBE]()} outside the tree. Call add_child first.`);
    else if (player.stream) this.start(player.stream, from, player.max_polyphony);
  }

  seek(to: float): void {
    if (!this.playing) return;
    this.stop();
    this.play(to);
  }

  position(): float {
    return this.playbacks.at(-1)?.get_playback_position() ?? 0;
  }

  latest(): AudioStreamPlayback | null {
    const playback = this.playbacks.at(-1) ?? null;
    if (!playback) push_error(`There is no playback: ${this.player[DESCRIBE]()} is not playing. Call play first.`);
    return playback;
  }

  notify(what: int): void {
    if (what === Node.NOTIFICATION_PREDELETE) this.stop();
    else if (what === Node.NOTIFICATION_EXIT_TREE) this.paused = true;
    else if (what === Node.NOTIFICATION_UNPAUSED) this.paused = false;
    else if (what === Node.NOTIFICATION_PAUSED) this.paused ||= !this.player.can_process();
    else if (what === Node.NOTIFICATION_ENTER_TREE) {
      if (this.player.autoplay) this.play(0);
      this.paused = !this.player.can_process();
    }
  }

  property_changed(name: string): void {
    if (name === 'stream') this.stop();
    if (name !== 'pitch_scale') return;
    const given = this.player.pitch_scale;
    if (given > 0 && Number.isFinite(given)) this.#pitch_scale = given;
    else push_error(`Cannot set the pitch_scale of ${this.player[DESCRIBE]()} to ${given}: it must be above 0.`);
    store(this.player, name, this.#pitch_scale);
  }

  override on_finished(): void {
    if (is_instance_valid(this.player)) emit(this.player, 'finished');
  }

  protected override tune(): void {
    this.volume = db_to_linear(this.player.volume_db);
    this.speed = this.#pitch_scale;
    this.bus = this.wanted_bus;
  }
}
