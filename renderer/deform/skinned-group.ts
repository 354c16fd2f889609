import type { MeshData } from '../data/mesh-data.ts';
import { POOL_SLOT, type RenderScene } from '../scene/render-scene.ts';

/** The matrices that move a skin's vertices. */
export interface BoneSource {
  readonly count: number;
  /** Changes whenever `write` would give something else. */
  readonly version: number;
  /** Writes three rows of four numbers for each. */
  write(out: Float32Array, offset: number): void;
}

/** For each bone that moves vertices: its index, then the centre and half size of the box around them. */
const BOX_FLOATS = 7;
const bone_boxes = /* @__PURE__ */ new WeakMap<MeshData, { version: number; boxes: Float32Array }>();
const groups = /* @__PURE__ */ new WeakMap<BoneSource, SkinnedGroup>();

/** The instances that one skin moves. It keeps their matrices in the scene's pool, and their bounds around the pose. */
export class SkinnedGroup {
  readonly #scene: RenderScene;
  readonly #source: BoneSource;
  readonly #instances: number[] = [];
  readonly #bounds: Float32Array[] = [];
  #offset = 0;
  #count = 0;
  #version = Number.NaN;

  /** Skins an instance with `source`, and returns what ends that. */
  static join(scene: RenderScene, source: BoneSource, instance: number): () => void {
    const known = groups.get(source);
    const group = known && known.#scene === scene ? known : new SkinnedGroup(scene, source);
    groups.set(source, group);
    if (group.#instances.push(instance) === 1) scene.updaters.push(group);
    group.#bounds.push(new Float32Array(6));
    group.#version = Number.NaN;
    return () => group.#leave(instance);
  }

  private constructor(scene: RenderScene, source: BoneSource) {
    this.#scene = scene;
    this.#source = source;
  }

  update(): void {
    const source = this.#source;
    if (source.version === this.#version) return;
    const joined = Number.isNaN(this.#version) || source.count !== this.#count;
    const scene = this.#scene;
    const { pool } = scene;
    if (source.count !== this.#count) this.#resize(source.count);
    source.write(pool.data, this.#offset * 4);
    this.#version = source.version;
    pool.dirty.mark(this.#offset, this.#offset + this.#count * 3);
    for (let i = 0; i < this.#instances.length; i++) {
      const id = this.#instances[i];
      const { mesh } = scene.records[id];
      if (joined) scene.set_pool_offset(id, POOL_SLOT.bones, this.#offset);
      if (mesh && this.#enclose(boxes_of(mesh), this.#bounds[i])) scene.set_bounds(id, this.#bounds[i]);
    }
  }

  #resize(count: number): void {
    const { pool } = this.#scene;
    pool.free(this.#offset, this.#count * 3);
    this.#count = count;
    this.#offset = count > 0 ? pool.allocate(count * 3) : 0;
  }

  #leave(instance: number): void {
    const scene = this.#scene;
    this.#instances.splice(this.#instances.indexOf(instance), 1);
    this.#bounds.pop();
    this.#version = Number.NaN;
    scene.set_pool_offset(instance, POOL_SLOT.bones, 0);
    scene.edit_options(instance).moving_bounds = null;
    if (this.#instances.length > 0) return;
    this.#resize(0);
    scene.updaters.splice(scene.updaters.indexOf(this), 1);
  }

  /** A skinned vertex is a weighted mean of its places under each of its bones, so it lies among their moved boxes. */
  #enclose(boxes: Float32Array, out: Float32Array): boolean {
    const m = this.#scene.pool.data;
    const count = this.#count;
    for (let axis = 0; axis < 3; axis++) {
      const start = this.#offset * 4 + axis * 4;
      let low = Infinity;
      let high = -Infinity;
      for (let i = 0; i < boxes.length && boxes[i] < count; i += BOX_FLOATS) {
        const row = start + (boxes[i] | 0) * 12;
        const x = m[row];
        const y = m[row + 1];
        const z = m[row + 2];
        const middle = x * boxes[i + 1] + y * boxes[i + 2] + z * boxes[i + 3] + m[row + 3];
        const half = Math.abs(x) * boxes[i + 4] + Math.abs(y) * boxes[i + 5] + Math.abs(z) * boxes[i + 6];
        if (middle - half < low) low = middle - half;
        if (middle + half > high) high = middle + half;
      }
      out[axis] = low;
      out[axis + 3] = high;
    }
    return out[0] <= out[3];
  }
}

function boxes_of(mesh: MeshData): Float32Array {
  const known = bone_boxes.get(mesh);
  if (known?.version === mesh.version) return known.boxes;
  const extents: number[][] = [];
  for (const { positions, bones, weights } of mesh.resolve().surfaces) {
    for (let i = 0; bones && weights && i < bones.length; i++) {
      if (!(weights[i] > 0)) continue;
      const vertex = Math.floor((i * positions.length) / 3 / bones.length);
      extents[bones[i]] ??= [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
      const box = extents[bones[i]];
      for (let axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], positions[vertex * 3 + axis]);
        box[axis + 3] = Math.max(box[axis + 3], positions[vertex * 3 + axis]);
      }
    }
  }
  const axes = [0, 1, 2];
  const boxes = Float32Array.from(
    extents.flatMap((box, bone) => [
      bone,
      ...axes.map((axis) => (box[axis + 3] + box[axis]) / 2),
      ...axes.map((axis) => (box[axis + 3] - box[axis]) / 2),
    ]),
  );
  bone_boxes.set(mesh, { version: mesh.version, boxes });
  return boxes;
}
