import type { int } from '../../../engine/numbers.ts';
import { MESH_DATA, type RenderScene } from '../../../renderer/index.ts';
import { COPIES, COPY_BOUNDS, type MultiMesh } from '../../resources/meshes/multi-mesh.ts';

/** Has a render instance draw a `MultiMesh`, and follow its changes once a frame. */
export class MultiMeshLink {
  readonly #source: () => MultiMesh | null;
  #scene: RenderScene | null = null;
  #id: int = 0;
  readonly #bounds = [0.5, 0, 0, 0, 0, 0];

  constructor(source: () => MultiMesh | null) {
    this.#source = source;
  }

  attach(scene: RenderScene, id: int): void {
    this.#scene = scene;
    this.#id = id;
    scene.updaters.push(this);
  }

  detach(): void {
    this.#scene?.updaters.splice(this.#scene.updaters.indexOf(this), 1);
    this.#scene = null;
  }

  update(): void {
    const scene = this.#scene as RenderScene;
    const id = this.#id;
    const multimesh = this.#source();
    const mesh = multimesh?.mesh?.[MESH_DATA] ?? null;
    const copies = multimesh?.[COPIES] ?? null;
    const record = scene.records[id];
    if (record.mesh !== mesh) scene.set_mesh(id, mesh);
    if (record.options?.deformer !== copies) scene.edit_options(id).deformer = copies;
    if (!multimesh) return;
    const bounds = multimesh[COPY_BOUNDS]();
    let changed = record.options?.moving_bounds !== this.#bounds;
    for (let i = 0; i < 6; i++) {
      changed ||= bounds[i] !== this.#bounds[i];
      this.#bounds[i] = bounds[i];
    }
    if (changed) scene.set_bounds(id, this.#bounds);
  }
}
