import type { float, int } from '../../engine/numbers.ts';
import type { Node } from '../main/node.ts';
import { Animation } from './animation.ts';
import { eased } from './easing.ts';
import type { Playheads } from './playhead.ts';
import { TRACKS } from './track-list.ts';

/** The values that properties had when an animation began, fading out so that it starts from them. */
export class Capture {
  readonly #held = new Animation();
  readonly #duration: float;
  readonly #transition: int;
  readonly #ease: int;
  #left: float = 1;

  constructor(animation: Animation, root: Node, duration: float, transition: int, ease: int) {
    this.#duration = duration;
    this.#transition = transition;
    this.#ease = ease;
    for (const { path, update_mode, enabled } of animation[TRACKS]) {
      const node =
        enabled &&
        update_mode === Animation.UPDATE_CAPTURE &&
        root.get_node_or_null(path.get_concatenated_names() || '.');
      if (!node) continue;
      const track = this.#held.add_track(Animation.TYPE_VALUE);
      this.#held.track_set_path(track, path);
      this.#held.track_insert_key(track, 0, node.get_indexed(`:${path.get_concatenated_subnames()}`));
    }
  }

  /** Takes its share of the frame from the other playheads. False once it has none left. */
  fade(heads: Playheads, delta: float): boolean {
    this.#left -= delta / this.#duration;
    if (!(this.#left > 0)) return false;
    const weight = eased(this.#left, this.#transition, this.#ease);
    for (let i = 0; i < heads.count; i++) heads.all[i].weight *= 1 - weight;
    heads.add(this.#held).weight = weight;
    return true;
  }
}
