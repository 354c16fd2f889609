/** Offsets from the base surface, added in proportion to the shape's weight. Three floats per vertex each. */
export interface BlendShapeData {
  readonly positions: Float32Array;
  readonly normals?: Float32Array | null;
  readonly tangents?: Float32Array | null;
}

/**
 * The vertices of one draw. Front faces wind clockwise, and UV (0, 0) is a texture's top left corner.
 * A surface is never edited: put a new one in its mesh.
 */
export interface SurfaceData {
  readonly primitive: GPUPrimitiveTopology;
  /** Three floats per vertex. */
  readonly positions: Float32Array;
  /** Three floats per vertex. */
  readonly normals?: Float32Array | null;
  /** Four floats per vertex; the binormal is `cross(normal, xyz) * w`. */
  readonly tangents?: Float32Array | null;
  /** Four floats per vertex, from 0 to 1. */
  readonly colors?: Float32Array | null;
  /** Two floats per vertex. */
  readonly uvs?: Float32Array | null;
  /** Two floats per vertex. */
  readonly uv2s?: Float32Array | null;
  /** Four or eight skin bind indices per vertex. */
  readonly bones?: ArrayLike<number> | null;
  /** One weight for each entry of `bones`. */
  readonly weights?: Float32Array | null;
  readonly indices?: Uint16Array | Uint32Array | Int32Array | null;
  readonly blend_shapes?: readonly BlendShapeData[] | null;
}
