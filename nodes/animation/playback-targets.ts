import { fposmod, linear_to_db, pingpong } from '../../engine/math/scalar.ts';
import type { float, int } from '../../engine/numbers.ts';
import { ALIVE, CLASS_INFO } from '../../engine/object/hooks.ts';
import { restore_property, saved_properties } from '../../engine/object/saved-state.ts';
import { instantiate_with_script } from '../../engine/object/script-attachment.ts';
import type { Node } from '../main/node.ts';
import type { AnimationPlayer } from './animation-player.ts';
import { LOOP_PINGPONG, type Playhead } from './playhead.ts';
import { Target } from './target.ts';
import type { AudioKey, Track } from './track.ts';

/** Another player, which the keys of an animation track start. */
export class PlayerTarget extends Target {
  #started = false;

  play(track: Track, head: Playhead, key: int, update_only: boolean): void {
    const player = this.node as AnimationPlayer;
    const name = String(track.values[key]);
    const animation = player.has_animation(name) ? player.get_animation(name) : null;
    if (!animation) {
      if (!head.seeked) this.stop();
      return;
    }
    const { length, loop_mode } = animation;
    const passed = head.seeked ? head.time - track.times[key] : 0;
    const time = loop_mode === LOOP_PINGPONG ? pingpong(passed, length) : loop_mode ? fposmod(passed, length) : passed;
    if (update_only && !player.is_playing()) player.assigned_animation = name;
    else {
      player.play(name);
      this.#started = true;
    }
    player.seek(Math.min(time, length), head.seeked, update_only);
  }

  stop(): void {
    if (this.#started && this.node[ALIVE]) (this.node as AnimationPlayer).stop(true);
    this.#started = false;
  }
}

interface Voice {
  player: Node;
  track: Track;
  /** Seconds until its end offset cuts it off. */
  left: float;
}

/** An audio player. Each sound of an audio track plays on an internal copy of it, so that sounds can overlap. */
export class AudioTarget extends Target {
  readonly #voices: Voice[] = [];

  play(track: Track, head: Playhead, key: int, polyphony: int): void {
    const { stream, start_offset, end_offset } = track.values[key] as AudioKey;
    if (!stream || !this.node.is_inside_tree()) return;
    const from = start_offset + (head.seeked ? head.time - track.times[key] : 0);
    const length = Number(stream.call('get_length'));
    if (length > 0 && from >= length - end_offset) return;
    const info = this.node[CLASS_INFO];
    const player = instantiate_with_script(info, null) as Node;
    for (const [name, value] of saved_properties(this.node)) {
      if (info.properties.has(name) && !/^(transform|top_level|autoplay|stream)$/.test(name))
        restore_property(player, name, value);
    }
    player.set('stream', stream);
    if (this.#voices.length >= polyphony) this.#end(0);
    this.node.add_child(player, false, 2);
    player.call('play', from);
    this.#voices.push({ player, track, left: end_offset > 0 ? length - end_offset - from : Infinity });
  }

  /** Keeps the track's sounds at its blend weight, and ends those that are over. */
  follow(track: Track, head: Playhead, weight: float): void {
    for (let i = this.#voices.length - 1; i >= 0; i--) {
      const voice = this.#voices[i];
      if (voice.track !== track) continue;
      voice.left -= Math.abs(head.delta);
      if (voice.left <= 0 || head.seeked || !voice.player[ALIVE] || !voice.player.call('is_playing')) this.#end(i);
      else
        voice.player.set(
          'volume_db',
          Number(this.node.get('volume_db')) + (track.use_blend ? linear_to_db(Math.max(weight, 0)) : 0),
        );
    }
  }

  stop(): void {
    while (this.#voices.length > 0) this.#end(0);
  }

  #end(index: int): void {
    const [{ player }] = this.#voices.splice(index, 1);
    if (!player[ALIVE]) return;
    player.call('stop');
    player.queue_free();
  }
}
