import { warn_once } from '../../../engine/log.ts';
import { EPSILON } from '../../../engine/math/comparison.ts';
import type { float, int } from '../../../engine/numbers.ts';
import { DESCRIBE } from '../../../engine/object/hooks.ts';
import type { Playheads } from '../playhead.ts';
import type { TargetSet } from '../target-set.ts';
import type { AnimationNode } from './animation-node.ts';
import type { AnimationTree } from './animation-tree.ts';

/** `node[PROCESS_RUN](run)`: blends the node's inputs or children for one frame, and leaves its timing in `run`. */
export const PROCESS_RUN: unique symbol = Symbol('process_run');
/** `node[FILTERS]`: the track paths that the node filters. */
export const FILTERS: unique symbol = Symbol('filters');

export const FILTER_IGNORE = 0;
export const FILTER_PASS = 1;
export const FILTER_STOP = 2;
export const FILTER_BLEND = 3;

/** What every node of a tree shares during a frame. */
export interface TreeFrame {
  readonly tree: AnimationTree;
  heads: Playheads;
  targets: TargetSet;
}

/** One use of an `AnimationNode` in one tree. Nodes are shared resources, so all that changes is kept here. */
export class NodeRun {
  readonly node: AnimationNode;
  /** Such as `parameters/walk/`. */
  readonly path: string;
  readonly children = new Map<string, NodeRun>();
  /** The children in order. */
  readonly list: NodeRun[] = [];
  inputs: (NodeRun | undefined)[] = [];
  /** The parameters, by their names after `path`. */
  values: Record<string, unknown> = {};
  /** What the node remembers between frames besides its parameters. */
  memory: unknown = null;
  frame!: TreeFrame;

  // What it is asked to do. A node may change these before it blends.
  step: float = 0;
  /** The time to jump to, or -1 to play on. */
  seek: float = -1;
  /** Whether the jump was asked for from outside, as opposed to a restart. */
  external = false;
  weight: float = 1;
  mask: Float64Array | null = null;

  // Where it has got to.
  length: float = 0;
  position: float = 0;
  delta: float = 0;
  loops = false;
  /** Whether another step like the last would pass the end. */
  ending = false;
  endless = false;

  #own_mask = new Float64Array(0);

  constructor(node: AnimationNode, path: string) {
    this.node = node;
    this.path = path;
  }

  /** Whether it is being started again from the beginning. */
  get restarts(): boolean {
    return this.seek === 0 && !this.external;
  }

  /** The seconds left. A loop has no end unless `break_loop` is set. */
  remaining(break_loop: boolean): float {
    if (this.endless || (this.loops && !break_loop)) return Infinity;
    const left = this.length - this.position;
    return (this.loops && this.ending) || left < EPSILON ? 0 : left;
  }

  /** Takes another's timing as its own. */
  follow(other: NodeRun | undefined): void {
    this.length = other?.length ?? 0;
    this.position = other?.position ?? 0;
    this.delta = other?.delta ?? 0;
    this.loops = other?.loops ?? false;
    this.ending = other?.ending ?? false;
    this.endless = other?.endless ?? false;
  }

  /** Blends one of the inputs. */
  input(index: int, weight: float, filter: int, sync: boolean, seek: float = this.seek): NodeRun | undefined {
    const input = this.inputs[index];
    if (input) this.blend(input, weight, filter, sync, seek);
    else this.complain(`nothing is connected to its input "${this.node.get_input_name(index)}". Call connect_node.`);
    return input;
  }

  /** Runs another node at a share of this one's weight. Without `sync`, one that has no weight stands still. */
  blend(other: NodeRun, weight: float, filter: int = FILTER_IGNORE, sync = true, seek: float = this.seek): NodeRun {
    other.frame = this.frame;
    other.seek = seek;
    other.external = this.external;
    let heard: boolean;
    if (filter !== FILTER_IGNORE && this.node.filter_enabled) heard = this.#filter(other, weight, filter);
    else {
      other.weight = this.weight * weight;
      other.mask = this.mask;
      heard = Math.abs(other.weight) >= EPSILON;
    }
    other.step = heard || sync || seek >= 0 ? this.step : 0;
    other.node[PROCESS_RUN](other);
    return other;
  }

  /** Warns, once, that the node cannot do its work. */
  complain(problem: string): void {
    warn_once(`"${this.path}" in ${this.frame.tree[DESCRIBE]()} cannot play: ${problem}`);
  }

  #filter(other: NodeRun, weight: float, filter: int): boolean {
    const { paths } = this.frame.targets;
    if (other.#own_mask.length !== paths.size) other.#own_mask = new Float64Array(paths.size);
    const mask = other.#own_mask;
    mask.fill(filter === FILTER_PASS ? 0 : filter === FILTER_STOP ? weight : 1);
    const filters = this.node[FILTERS];
    for (let i = 0; i < filters.length; i++) {
      const index = paths.get(filters[i]);
      if (index !== undefined) mask[index] = filter === FILTER_STOP ? 0 : weight;
    }
    let heard = false;
    for (let i = 0; i < mask.length; i++) {
      if (this.mask) mask[i] *= this.mask[i];
      heard ||= Math.abs(mask[i] * this.weight) >= EPSILON;
    }
    other.weight = heard ? this.weight : 0;
    other.mask = mask;
    return heard;
  }
}
