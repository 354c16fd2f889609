import type { RenderScene } from './render-scene.ts';

/** Numbers that one instance gives its shaders, such as blend shape weights. They outlast its time in a scene. */
export class PoolBlock {
  values: Float32Array = new Float32Array(0);
  readonly #slot: number;
  #scene: RenderScene | null = null;
  #instance = 0;
  #offset = 0;

  /** Takes one of `POOL_SLOT`. */
  constructor(slot: number) {
    this.#slot = slot;
  }

  /** Makes room for this many numbers, keeping those that are there. */
  reserve(length: number): void {
    if (length <= this.values.length) return;
    const scene = this.#scene;
    const values = new Float32Array(Math.ceil(length / 4) * 4);
    values.set(this.values);
    this.detach();
    this.values = values;
    if (scene) this.attach(scene, this.#instance);
  }

  attach(scene: RenderScene, instance: number): void {
    this.#scene = scene;
    this.#instance = instance;
    if (this.values.length === 0) return;
    this.#offset = scene.pool.allocate(this.values.length / 4);
    scene.set_pool_offset(instance, this.#slot, this.#offset);
    this.send();
  }

  detach(): void {
    this.#scene?.pool.free(this.#offset, this.values.length / 4);
    this.#scene?.set_pool_offset(this.#instance, this.#slot, 0);
    this.#scene = null;
  }

  /** Call it after writing to `values`. */
  send(): void {
    this.#scene?.pool.data.set(this.values, this.#offset * 4);
    this.#scene?.pool.dirty.mark(this.#offset, this.#offset + this.values.length / 4);
  }
}
