import { Quaternion } from '../../engine/math/quaternion.ts';
import { clampf } from '../../engine/math/scalar.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { float } from '../../engine/numbers.ts';
import { KeyCursor } from './key-cursor.ts';
import type { Playhead } from './playhead.ts';
import { SCALE_TRACK, type Track } from './track.ts';

const stretches = /* @__PURE__ */ new Float64Array(4);
const numbers = /* @__PURE__ */ new Float64Array(4);

/** How far the root motion track moved in the last frame. */
export class RootMotion {
  position = Vector3.ZERO;
  rotation = Quaternion.IDENTITY;
  scale = Vector3.ZERO;
  readonly #cursor = new KeyCursor();

  clear(): void {
    this.position = this.scale = Vector3.ZERO;
    this.rotation = Quaternion.IDENTITY;
  }

  /** Adds what one track did. With `turn`, a rotation track, positions are measured in the direction that it faces. */
  add(track: Track, head: Playhead, weight: float, motion_scale: float, turn: Track | undefined): void {
    this.#cursor.length = head.animation.length;
    this.#cursor.loop_mode = head.animation.loop_mode;
    for (let i = 0, size = head.stretches(stretches); i < size; i += 2) {
      const from = this.#sample(track, clampf(stretches[i], head.start, head.end));
      const to = this.#sample(track, stretches[i + 1]);
      if (from instanceof Quaternion) {
        const change = from.inverse().mul(to as Quaternion);
        this.rotation = this.rotation.mul(Quaternion.IDENTITY.slerp(change, weight)).normalized();
        continue;
      }
      const change = (to as Vector3).sub(from).mul(weight);
      const facing = turn ? (this.#sample(turn, stretches[i + 1]) as Quaternion) : Quaternion.IDENTITY;
      if (track.type === SCALE_TRACK) this.scale = this.scale.add(change);
      else this.position = this.position.add(facing.xform_inv(change.mul(motion_scale)));
    }
  }

  #sample(track: Track, time: float): Vector3 | Quaternion {
    this.#cursor.time = time;
    this.#cursor.locate(track);
    this.#cursor.read_numbers(track, numbers, 0);
    return track.wrap(numbers, 0) as Vector3 | Quaternion;
  }
}
