import type Jolt from 'jolt-physics/wasm';
import { warn_once } from '../log.ts';
import { jolt } from './jolt-module.ts';

/** The broad phase keeps a tree for each, so that what never moves is not sorted again every step. */
export const TREE_STATIC = 0;
export const TREE_MOVING = 1;
export const TREE_AREAS = 2;

const CAPACITY = 2048;

/**
 * Jolt gives a body one small number, where Godot has 32 layer bits and 32 mask bits. So each combination in use gets a
 * number, and a table inside Jolt says which pairs of numbers meet, with no call out to JavaScript.
 */
export class CollisionLayers {
  /** The space's `JoltInterface` owns and destroys these two. */
  readonly pairs: Jolt.ObjectLayerPairFilterTable = new jolt.ObjectLayerPairFilterTable(CAPACITY);
  readonly trees: Jolt.BroadPhaseLayerInterfaceTable = new jolt.BroadPhaseLayerInterfaceTable(CAPACITY, 3);
  /** Whether some moving body sees another that does not see it. */
  has_one_way_pairs = false;
  readonly #numbers = new Map<string, number>();
  readonly #combinations: { layer: number; mask: number }[] = [];

  constructor() {
    this.number_for(TREE_AREAS, 0, 0);
  }

  /** `mask` is zero for whatever contacts do not move. */
  number_for(tree: number, layer: number, mask: number): number {
    const key = `${tree} ${layer} ${mask}`;
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    const number = this.#combinations.length;
    if (number === CAPACITY) {
      warn_once(`A world has over ${CAPACITY} combinations of collision layer and mask; further ones do not collide.`);
      return 0;
    }
    this.#numbers.set(key, number);
    this.#combinations.push({ layer, mask });
    const tree_layer = new jolt.BroadPhaseLayer(tree);
    this.trees.MapObjectToBroadPhaseLayer(number, tree_layer);
    jolt.destroy(tree_layer);
    for (const [i, other] of this.#combinations.entries()) {
      const sees = (mask & other.layer) !== 0;
      const seen = (other.mask & layer) !== 0;
      if (sees || seen) this.pairs.EnableCollision(number, i);
      if (sees !== seen) this.has_one_way_pairs ||= tree === TREE_MOVING && this.#is_moving(i);
    }
    return number;
  }

  #is_moving(number: number): boolean {
    const { layer, mask } = this.#combinations[number];
    return this.#numbers.get(`${TREE_MOVING} ${layer} ${mask}`) === number;
  }
}
