/**
 * Vectors in the pool for each per-instance uniform: a flag that it is set, its value, and its value as linear colour.
 * The first vector of an instance's block holds the block's length.
 */
export const PARAMETER_VECTORS = 3;

const places = /* @__PURE__ */ new Map<string, number>();

/** Where a per-instance uniform lies in every instance's block. Shaders and instances agree on it through the name. */
export function instance_parameter_place(name: string): number {
  const place = places.get(name) ?? 1 + places.size * PARAMETER_VECTORS;
  places.set(name, place);
  return place;
}
