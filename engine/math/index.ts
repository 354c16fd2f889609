export { AABB } from './aabb.ts';
export { Basis } from './basis.ts';
export { Color } from './color.ts';
export * from './elementary.ts';
export * from './euler-order.ts';
export { FastNoiseLite } from './fast-noise-lite.ts';
export * from './generic.ts';
export { Geometry2D } from './geometry-2d.ts';
export { Geometry3D } from './geometry-3d.ts';
export * from './interpolation.ts';
export { Noise } from './noise.ts';
export { Plane } from './plane.ts';
export { Projection } from './projection.ts';
export { Quaternion } from './quaternion.ts';
export * from './random.ts';
export { RandomNumberGenerator } from './random-number-generator.ts';
export { Rect2 } from './rect2.ts';
export { Rect2i } from './rect2i.ts';
export {
  absf,
  absi,
  ceilf,
  ceili,
  clampf,
  clampi,
  db_to_linear,
  deg_to_rad,
  floorf,
  floori,
  fmod,
  fposmod,
  INF,
  is_equal_approx,
  is_finite,
  is_inf,
  is_nan,
  is_zero_approx,
  linear_to_db,
  maxf,
  maxi,
  minf,
  mini,
  NAN,
  nearest_po2,
  PI,
  pingpong,
  posmod,
  rad_to_deg,
  roundf,
  roundi,
  signf,
  signi,
  snappedf,
  snappedi,
  step_decimals,
  TAU,
  wrapf,
  wrapi,
} from './scalar.ts';
export * from './side.ts';
export { Transform2D } from './transform-2d.ts';
export { Transform3D } from './transform-3d.ts';
export { Vector2 } from './vector2.ts';
export { Vector2i } from './vector2i.ts';
export { Vector3 } from './vector3.ts';
export { Vector3i } from './vector3i.ts';
export { Vector4 } from './vector4.ts';
export { Vector4i } from './vector4i.ts';
