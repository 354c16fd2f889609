import type { Accessor } from '@gltf-transform/core';

/** The stored value that stands for 1 in a normalized accessor, by component type. */
const FULL_SCALE: Record<number, number> = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535 };

const converted = new WeakMap<Accessor, Float32Array>();

/** An accessor's values as floats. Primitives that share an accessor share the array, so never edit it. */
export function floats_of(accessor: Accessor): Float32Array {
  const stored = accessor.getArray() ?? [];
  if (stored instanceof Float32Array) return stored;
  let floats = converted.get(accessor);
  if (!floats) {
    floats = new Float32Array(stored);
    const scale = accessor.getNormalized() && FULL_SCALE[accessor.getComponentType()];
    for (let i = 0; scale && i < floats.length; i++) floats[i] = Math.max(floats[i] / scale, -1);
    converted.set(accessor, floats);
  }
  return floats;
}
