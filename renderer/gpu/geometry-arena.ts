import { push_error } from '../../engine/log.ts';
import type { SurfaceData } from '../data/surface-data.ts';
import { RangeAllocator } from '../scene/range-allocator.ts';
import { LAST_BASE_VERTEX, pack_vertices, VERTEX_SIZE } from './vertex-format.ts';

/** A closed mesh has about six indices to a vertex. */
const INDICES_PER_VERTEX = 6;
const FIRST_BLOCK_VERTICES = 4096;

/** A pair of buffers that many surfaces share, so that drawing one after another binds nothing. */
export interface GeometryBlock {
  readonly order: number;
  readonly vertices: GPUBuffer;
  readonly indices: GPUBuffer;
  readonly vertex_ranges: RangeAllocator;
  readonly index_ranges: RangeAllocator;
}

/** Where a surface lies. It has no block when there is nothing to draw. */
export interface GpuSurface {
  readonly block: GeometryBlock | null;
  readonly base_vertex: number;
  readonly first_index: number;
  readonly index_count: number;
  destroy(): void;
}

const NOTHING: GpuSurface = { block: null, base_vertex: 0, first_index: 0, index_count: 0, destroy(): void {} };

/** Holds the vertices and indices of all surfaces. */
export class GeometryArena {
  readonly #device: GPUDevice;
  readonly #blocks: GeometryBlock[] = [];
  #made = 0;

  constructor(device: GPUDevice) {
    this.#device = device;
  }

  get bytes(): number {
    return this.#blocks.reduce((sum, block) => sum + block.vertices.size + block.indices.size, 0);
  }

  upload(surface: SurfaceData): GpuSurface {
    const vertex_count = Math.floor(surface.positions.length / 3);
    const index_count = surface.indices?.length ?? vertex_count;
    if (vertex_count === 0 || index_count === 0) return NOTHING;
    const limit = this.#device.limits.maxBufferSize;
    if (vertex_count * VERTEX_SIZE > limit || index_count * 4 > limit) {
      push_error(`A surface of ${vertex_count} vertices and ${index_count} indices is too large to draw. Split it.`);
      return NOTHING;
    }
    for (let i = 0; ; i++) {
      const block = this.#blocks[i] ?? this.#add_block(vertex_count, index_count);
      const vertex_limit = Math.min(block.vertices.size / VERTEX_SIZE, LAST_BASE_VERTEX + vertex_count);
      const base_vertex = block.vertex_ranges.allocate(vertex_count, vertex_limit);
      if (base_vertex < 0) continue;
      const first_index = block.index_ranges.allocate(index_count, block.indices.size / 4);
      if (first_index < 0) {
        block.vertex_ranges.free(base_vertex, vertex_count);
        continue;
      }
      const indices = new Uint32Array(index_count);
      if (surface.indices) indices.set(surface.indices);
      else for (let index = 0; index < index_count; index++) indices[index] = index;
      const { queue } = this.#device;
      queue.writeBuffer(block.vertices, base_vertex * VERTEX_SIZE, pack_vertices(surface, base_vertex));
      queue.writeBuffer(block.indices, first_index * 4, indices);
      const destroy = (): void => {
        block.vertex_ranges.free(base_vertex, vertex_count);
        block.index_ranges.free(first_index, index_count);
        if (block.vertex_ranges.end > 0) return;
        block.vertices.destroy();
        block.indices.destroy();
        this.#blocks.splice(this.#blocks.indexOf(block), 1);
      };
      return { block, base_vertex, first_index, index_count, destroy };
    }
  }

  #add_block(vertex_count: number, index_count: number): GeometryBlock {
    const usual = Math.min(FIRST_BLOCK_VERTICES * 4 ** this.#blocks.length, LAST_BASE_VERTEX);
    const buffer = (size: number, usage: number): GPUBuffer =>
      this.#device.createBuffer({ size, usage: usage | GPUBufferUsage.COPY_DST });
    const block = {
      order: this.#made++,
      vertices: buffer(Math.max(usual, vertex_count) * VERTEX_SIZE, GPUBufferUsage.VERTEX),
      indices: buffer(Math.max(usual * INDICES_PER_VERTEX, index_count) * 4, GPUBufferUsage.INDEX),
      vertex_ranges: new RangeAllocator(),
      index_ranges: new RangeAllocator(),
    };
    this.#blocks.push(block);
    return block;
  }
}
