import { engine_state } from '../../engine/main/engine-state.ts';
import type { float, int } from '../../engine/numbers.ts';
import type { Node3D } from '../3d/node-3d.ts';
import { SPATIAL, update_world } from '../3d/transform-store.ts';

/** The time constant, in seconds, over which velocity is averaged: things move in ticks, and sound runs in frames. */
const VELOCITY_TIME = 0.1;

function origin_of(node: Node3D, axis: int): float {
  return node[SPATIAL].data[update_world(node[SPATIAL]) + 4 * axis + 3];
}

/** The straight line from a listener to a source. It reads the world matrices in place, so a frame allocates nothing. */
export class SoundPath {
  distance: float = 0;
  /** Of length 1, in world space; zero when both are in one place. */
  readonly direction = new Float64Array(3);

  measure(ears: Node3D, source: Node3D): void {
    const { direction } = this;
    for (let axis = 0; axis < 3; axis++) direction[axis] = origin_of(source, axis) - origin_of(ears, axis);
    this.distance = Math.sqrt(direction[0] ** 2 + direction[1] ** 2 + direction[2] ** 2);
    for (let axis = 0; axis < 3; axis++) direction[axis] /= this.distance || 1;
  }

  /** The cosine of the angle between the path and one of a node's own axes, whatever its scale. */
  along(node: Node3D, axis: int): float {
    const { data } = node[SPATIAL];
    const at = update_world(node[SPATIAL]) + axis;
    const dot = this.direction[0] * data[at] + this.direction[1] * data[at + 4] + this.direction[2] * data[at + 8];
    return dot / (Math.sqrt(data[at] ** 2 + data[at + 4] ** 2 + data[at + 8] ** 2) || 1);
  }
}

/** Follows a node from frame to frame. After a gap, or on another node, it starts again from rest. */
export class Velocity {
  readonly #position = new Float64Array(3);
  readonly #velocity = new Float64Array(3);
  #node: Node3D | null = null;
  #frame = -1;

  /** The node's speed along the path, in metres per second. */
  along(path: SoundPath, node: Node3D): float {
    const { process_frames, unscaled_process_delta: delta } = engine_state;
    const frames = node === this.#node ? process_frames - this.#frame : Number.POSITIVE_INFINITY;
    const weight = 1 - Math.exp(-delta / VELOCITY_TIME);
    let speed = 0;
    for (let axis = 0; axis < 3; axis++) {
      const position = origin_of(node, axis);
      if (frames > 1) this.#velocity[axis] = 0;
      else if (frames === 1 && delta > 0) {
        this.#velocity[axis] += ((position - this.#position[axis]) / delta - this.#velocity[axis]) * weight;
      }
      this.#position[axis] = position;
      speed += this.#velocity[axis] * path.direction[axis];
    }
    this.#node = node;
    this.#frame = process_frames;
    return speed;
  }
}
