// The entry points around a material's `vertex` and `fragment`. `gpu/shader-source.ts` fills in the `$` marks.

struct Varyings {
  @builtin(position) @invariant clip: vec4f,
  @location(0) position: vec3f,
  @location(1) normal: vec3f,
  @location(2) @interpolate(flat) id: u32,
#if USES_UV
  @location(3) uvs: vec4f,
#endif
#if USES_COLOR
  @location(4) color: vec4f,
#endif
#if USES_TANGENT
  @location(5) tangent: vec3f,
  @location(6) binormal: vec3f,
#endif
  $VARYINGS
}

// `gpu/vertex-format.ts` writes the attributes.
@vertex
fn vertex_main(
  @location(0) position: vec3f,
  @location(1) normal: vec4f,
  @location(2) tangent: vec4f,
  @location(3) uvs: vec4f,
  @location(4) color: vec4f,
  @location(5) id: u32,
  @builtin(vertex_index) vertex_index: u32,
  @builtin(instance_index) copy: u32,
) -> Varyings {
  load_built_ins(id);
  load_model(id);
  VERTEX = position;
  NORMAL = normal.xyz;
  TANGENT = tangent.xyz;
  UV = uvs.xy;
  UV2 = uvs.zw;
  COLOR = color;
  // The fourth part of the normal holds where the surface starts in its buffer.
  VERTEX_ID = i32(vertex_index) - (i32(round(normal.w * 32767)) + 32767);
#if DEFORM
  deform(copy);
#endif
  BINORMAL = cross(NORMAL, TANGENT) * tangent.w;
  derive_from_model();
#if WORLD_VERTEX_COORDS
  transform_vertex(MODEL_MATRIX, MODEL_NORMAL_MATRIX);
  NORMAL = normalize(NORMAL);
  MODELVIEW_MATRIX = view.matrix;
#else
  MODELVIEW_MATRIX = view.matrix * MODEL_MATRIX;
#endif
  MODELVIEW_NORMAL_MATRIX = normal_matrix(MODELVIEW_MATRIX);
  vertex();
#if !SKIP_VERTEX_TRANSFORM
  transform_vertex(MODELVIEW_MATRIX, MODELVIEW_NORMAL_MATRIX);
#endif
#if !USES_POSITION
  POSITION = PROJECTION_MATRIX * vec4f(VERTEX, 1);
#endif
#if !DEPTH_ONLY
  POSITION.z = mix(POSITION.w, POSITION.z, Z_CLIP_SCALE);
#endif
#if CLAMP_DEPTH
  POSITION.z = min(POSITION.z, POSITION.w);
#endif
  var out: Varyings;
  out.clip = POSITION;
  out.position = VERTEX;
  out.normal = normalize(NORMAL);
  out.id = id;
#if USES_UV
  out.uvs = vec4f(UV, UV2);
#endif
#if USES_COLOR
  out.color = COLOR;
#endif
#if USES_TANGENT
  out.tangent = TANGENT;
  out.binormal = BINORMAL;
#endif
  $WRITE_VARYINGS
  return out;
}

fn transform_vertex(matrix: mat4x4f, for_normal: mat3x3f) {
  VERTEX = (matrix * vec4f(VERTEX, 1)).xyz;
  NORMAL = for_normal * NORMAL;
  TANGENT = basis_of(matrix) * TANGENT;
  BINORMAL = basis_of(matrix) * BINORMAL;
}

#if USES_TANGENT
// For a mesh without tangents, the directions in which U grows and V shrinks (Schüler, "Normal Mapping Without
// Precomputed Tangents").
fn settle_tangents() {
  let across = cross(dpdy(VERTEX), NORMAL);
  let down = cross(NORMAL, dpdx(VERTEX));
  let side = sign(dot(across, dpdx(VERTEX)));
  let u = (across * dpdx(UV.x) + down * dpdy(UV.x)) * side;
  let v = (across * dpdx(UV.y) + down * dpdy(UV.y)) * side;
  let missing = dot(TANGENT, TANGENT) == 0;
  TANGENT = select(TANGENT, u, missing);
  BINORMAL = select(BINORMAL, -v, missing);
  TANGENT *= inverseSqrt(max(dot(TANGENT, TANGENT), 1e-36));
  BINORMAL *= inverseSqrt(max(dot(BINORMAL, BINORMAL), 1e-36));
}
#endif

// Interleaved gradient noise (Jimenez, "Next Generation Post Processing in Call of Duty: Advanced Warfare").
fn dither(pixel: vec2f) -> f32 {
  return fract(52.9829189 * fract(dot(pixel, vec2f(0.06711056, 0.00583715))));
}

fn run_material(in: Varyings, front: bool) {
  load_built_ins(in.id);
  load_model(in.id);
  derive_from_model();
  VERTEX = in.position;
  NORMAL = normalize(in.normal);
  VIEW = select(-normalize(VERTEX), vec3f(0, 0, 1), view.projection[3].w == 1);
  FRAGCOORD = vec4f(in.clip.xy - view.corner, in.clip.zw);
  SCREEN_UV = FRAGCOORD.xy / view.size;
  FRONT_FACING = front;
  DEPTH = in.clip.z;
#if USES_UV
  UV = in.uvs.xy;
  UV2 = in.uvs.zw;
#endif
#if USES_COLOR
  COLOR = in.color;
#endif
  let side = select(-1.0, 1.0, front);
#if USES_TANGENT
  TANGENT = in.tangent;
  BINORMAL = in.binormal;
  settle_tangents();
  TANGENT *= side;
  BINORMAL *= side;
#endif
  NORMAL *= side;
#if !DEPTH_ONLY
  shading.geometric_normal = basis_of(view.inverse) * NORMAL;
#endif
  $READ_VARYINGS
  fragment();
#if OPAQUE_PART
  if (ALPHA < select(0.99, 0.1, IN_SHADOW_PASS)) { discard; }
#endif
#if ALPHA_TO_COVERAGE
  // Sharpened to the width of a pixel (Golus, "Anti-aliased Alpha Test: The Esoteric Alpha To Coverage").
  ALPHA = (ALPHA - saturate(ALPHA_SCISSOR_THRESHOLD + ALPHA_ANTIALIASING_EDGE)) / max(fwidth(ALPHA), 1e-4) + 0.5;
#else
#if ALPHA_SCISSOR
  if (ALPHA < ALPHA_SCISSOR_THRESHOLD) { discard; }
#endif
#if ALPHA_HASH
  if (ALPHA <= dither(floor(FRAGCOORD.xy / ALPHA_HASH_SCALE))) { discard; }
#endif
#endif
}

#if DEPTH_ONLY
@fragment
fn fragment_main(in: Varyings, @builtin(front_facing) front: bool) {
  run_material(in, front);
}
#else
struct Output {
  @location(0) color: vec4f,
#if USES_DEPTH
  @builtin(frag_depth) depth: f32,
#endif
}

@fragment
fn fragment_main(in: Varyings, @builtin(front_facing) front: bool) -> Output {
  run_material(in, front);
#if USES_NORMAL_MAP
  // Rebuilding z lets two-channel maps work.
  let slope = NORMAL_MAP.xy * 2 - 1;
  let mapped = TANGENT * slope.x + BINORMAL * slope.y + NORMAL * sqrt(max(0, 1 - dot(slope, slope)));
  NORMAL = mix(NORMAL, mapped, NORMAL_MAP_DEPTH);
#endif
  NORMAL = normalize(NORMAL);
#if ALPHA_SCISSOR || ALPHA_HASH
#if !ALPHA_TO_COVERAGE
  ALPHA = 1;
#endif
#endif
  var color = shade();
#if FOG
#if !FOG_DISABLED
  color = apply_fog(color);
#endif
#endif
#if FILTER_FRAGMENT
  color = filter_fragment(color);
#endif
  var out: Output;
  out.color = vec4f(display_color(color), 1);
#if BLENDED || ALPHA_TO_COVERAGE
  out.color.a = saturate(ALPHA) * (1 - f32(instance.x >> 24) / 255);
#endif
#if USES_DEPTH
  out.depth = DEPTH;
#endif
  return out;
}
#endif
