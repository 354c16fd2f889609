import type { float, int } from '../../engine/numbers.ts';
import type { Node } from '../main/node.ts';

/** Something that tracks animate. Every animation of a mixer that names it shares the one target. */
export class Target {
  readonly node: Node;
  /** The index of its path in a playhead's mask. */
  readonly path_index: int;
  /** The weight of all the playheads that animate it in this frame. */
  total: float = 0;

  constructor(node: Node, path_index: int) {
    this.node = node;
    this.path_index = path_index;
  }
}
