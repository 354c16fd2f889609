import { push_error } from '../../engine/log.ts';
import type { SurfaceData } from '../data/surface-data.ts';
import type { Deformer, DeformerBinding } from '../gpu/deformer.ts';
import code from '../shaders/pose.wgsl?raw';

const HEADER = 4;

function bind(device: GPUDevice, { positions, bones, weights, blend_shapes }: SurfaceData): DeformerBinding | null {
  const vertices = positions.length / 3;
  const pairs = bones && weights ? bones.length : 0;
  const shapes = blend_shapes ?? [];
  if (pairs + shapes.length === 0 || vertices === 0) return null;
  const size = (HEADER + pairs * 2 + shapes.length * vertices * 9) * 4;
  if (size > device.limits.maxStorageBufferBindingSize) {
    push_error(
      `${shapes.length} blend shapes of ${vertices} vertices are too many to draw. Remove some, or split the mesh.`,
    );
    return null;
  }
  const buffer = device.createBuffer({ size, usage: GPUBufferUsage.STORAGE, mappedAtCreation: true });
  const bytes = buffer.getMappedRange();
  new Uint32Array(bytes).set([vertices, shapes.length, pairs / vertices, pairs * 2]);
  const values = new Float32Array(bytes, HEADER * 4);
  for (let i = 0; bones && weights && i < pairs; i++) {
    values[i * 2] = weights[i] ? bones[i] : 0;
    values[i * 2 + 1] = weights[i];
  }
  shapes.forEach((shape, index) => {
    [shape.positions, shape.normals, shape.tangents].forEach((offsets, part) => {
      const start = pairs * 2 + index * vertices * 9 + part * 3;
      for (let i = 0; offsets && i < positions.length; i++) values[start + Math.floor(i / 3) * 6 + i] = offsets[i];
    });
  });
  buffer.unmap();
  const defines = [pairs > 0 ? 'BONES' : '', shapes.length > 0 ? 'SHAPES' : ''];
  return { code, defines, buffer, release: () => buffer.destroy() };
}

/** Applies an instance's blend shape weights and bone matrices. All instances share it, so a crowd is one draw. */
export const POSE_DEFORMER: Deformer = { bind };
