// BaseMaterial3D. `materials/standard-program.ts` turns each `$map` into a read of that map.

struct Material {
  albedo: vec4f,
  emission: vec3f,
  emission_energy: f32,
  backlight: vec3f,
  specular: f32,
  uv1_scale: vec3f,
  uv1_sharpness: f32,
  uv1_offset: vec3f,
  metallic: f32,
  uv2_scale: vec3f,
  uv2_sharpness: f32,
  uv2_offset: vec3f,
  roughness: f32,
  normal_scale: f32,
  ao_light_affect: f32,
  alpha_scissor: f32,
  alpha_hash_scale: f32,
  // Strength and tint; strength and roughness.
  rim: vec2f,
  clearcoat: vec2f,
  parallax_signs: vec2f,
  parallax_layers: vec2f,
  frames: vec2f,
  fade: vec2f,
  z_clip_scale: f32,
  fov: f32,
  msdf_range: f32,
  msdf_outline: f32,
  height_scale: f32,
  grow: f32,
  alpha_edge: f32,
  ao_strength: f32,
}

@group(1) @binding(0) var<uniform> material: Material;

#if TRIPLANAR_1
var<private> place_1: vec3f;
var<private> weights_1: vec3f;
#endif
#if TRIPLANAR_2
var<private> place_2: vec3f;
var<private> weights_2: vec3f;
#endif

#if TRIPLANAR_1 || TRIPLANAR_2
fn triplanar_weights(normal: vec3f, sharpness: f32) -> vec3f {
  let weights = pow(abs(normalize(normal)) + 1e-6, vec3f(sharpness));
  return weights / (weights.x + weights.y + weights.z);
}

fn triplanar(map: texture_2d<f32>, how: sampler, p: vec3f, weights: vec3f) -> vec4f {
  return textureSample(map, how, -p.zy) * weights.x + textureSample(map, how, p.xz) * weights.y
    + textureSample(map, how, vec2f(p.x, -p.y)) * weights.z;
}
#endif

#if BILLBOARD
fn face_camera() {
  var turn = basis_of(MAIN_CAM_INV_VIEW_MATRIX);
  turn = mat3x3f(normalize(turn[0]), normalize(turn[1]), normalize(turn[2]));
#if BILLBOARD_2
  let up = vec3f(0, 1, 0);
  turn = mat3x3f(normalize(cross(up, turn[2])), up, normalize(cross(turn[0], up)));
#endif
#if BILLBOARD_3
  // A particle's custom data holds its angle in x, and how far through its frames it is in z.
  let angle = INSTANCE_CUSTOM.x;
  turn *= mat3x3f(cos(angle), -sin(angle), 0, sin(angle), cos(angle), 0, 0, 0, 1);
#if MAPPED
  let total = material.frames.x * material.frames.y;
  var index = floor(INSTANCE_CUSTOM.z * total);
#if LOOP_FRAMES
  index -= floor(index / total) * total;
#endif
  index = clamp(index, 0, total - 1);
  let row = floor((index + 0.5) / material.frames.x);
  UV = (UV + vec2f(index - row * material.frames.x, row)) / material.frames;
#endif
#endif
#if KEEP_SCALE
  for (var axis = 0; axis < 3; axis++) { turn[axis] *= length(MODEL_MATRIX[axis].xyz); }
#endif
  MODELVIEW_MATRIX = VIEW_MATRIX * mat4x4f(vec4f(turn[0], 0), vec4f(turn[1], 0), vec4f(turn[2], 0), MODEL_MATRIX[3]);
  MODELVIEW_NORMAL_MATRIX = normal_matrix(MODELVIEW_MATRIX);
}
#endif

fn vertex() {
#if SRGB_VERTEX_COLOR
  COLOR = vec4f(srgb_to_linear(COLOR.rgb), COLOR.a);
#endif
#if MAPPED
  UV = UV * material.uv1_scale.xy + material.uv1_offset.xy;
  UV2 = UV2 * material.uv2_scale.xy + material.uv2_offset.xy;
#endif
#if BILLBOARD
  face_camera();
#endif
#if FIXED_SIZE
  let size = select(-MODELVIEW_MATRIX[3].z, abs(1 / PROJECTION_MATRIX[1].y), PROJECTION_MATRIX[3].w == 1);
  for (var axis = 0; axis < 3; axis++) { MODELVIEW_MATRIX[axis] *= size; }
#endif
#if TRIPLANAR_1
#if WORLD_TRIPLANAR_1
  let space_1 = MODEL_MATRIX;
#else
  let space_1 = from_rows(vec4f(1, 0, 0, 0), vec4f(0, 1, 0, 0), vec4f(0, 0, 1, 0));
#endif
  place_1 = (space_1 * vec4f(VERTEX, 1)).xyz * material.uv1_scale + material.uv1_offset;
  weights_1 = triplanar_weights(normal_matrix(space_1) * NORMAL, material.uv1_sharpness);
#if NORMAL_MAPPED
  TANGENT = vec3f(weights_1.y + weights_1.z, 0, -weights_1.x) * basis_of(space_1);
  BINORMAL = vec3f(0, weights_1.x + weights_1.z, -weights_1.y) * basis_of(space_1);
#endif
#endif
#if TRIPLANAR_2
#if WORLD_TRIPLANAR_2
  place_2 = (MODEL_MATRIX * vec4f(VERTEX, 1)).xyz * material.uv2_scale + material.uv2_offset;
  weights_2 = triplanar_weights(MODEL_NORMAL_MATRIX * NORMAL, material.uv2_sharpness);
#else
  place_2 = VERTEX * material.uv2_scale + material.uv2_offset;
  weights_2 = triplanar_weights(NORMAL, material.uv2_sharpness);
#endif
#endif
#if GROW
  VERTEX += NORMAL * material.grow;
#endif
#if Z_CLIP
  Z_CLIP_SCALE = material.z_clip_scale;
#endif
#if FOV_OVERRIDE
  let zoom = select(1 / (tan(radians(material.fov) / 2) * PROJECTION_MATRIX[1].y), 1, IN_SHADOW_PASS);
  PROJECTION_MATRIX[0].x *= zoom;
  PROJECTION_MATRIX[1].y *= zoom;
#endif
}

#if PARALLAX
fn depth_below() -> f32 {
#if DEPTH_MAP
  return $heightmap_texture.r;
#else
  return 1 - $heightmap_texture.r;
#endif
}

// Moves UV to where the line of sight meets the height map.
fn apply_parallax() {
  let eye = normalize(VIEW * mat3x3f(TANGENT, -BINORMAL, NORMAL));
  let shift = eye.xy * material.parallax_signs * material.height_scale * 0.01;
#if DEEP_PARALLAX
  let layer = 1 / max(mix(material.parallax_layers.y, material.parallax_layers.x, abs(eye.z)), 1);
  var reached = 0.0;
  var gap = depth_below();
  var previous_gap = gap;
  while (gap > 0 && reached < 1) {
    UV -= shift * layer;
    reached += layer;
    previous_gap = gap;
    gap = depth_below() - reached;
  }
  UV += shift * layer * saturate(-gap / max(previous_gap - gap, 1e-6));
#else
  UV -= shift * depth_below();
#endif
}
#endif

fn fragment() {
#if PARALLAX
  apply_parallax();
#endif
  var albedo = $albedo_texture;
#if MSDF
  // Chlumský, "Shape Decomposition for Multi-channel Distance Fields": the median is the distance to the edge.
  let median = max(min(albedo.r, albedo.g), min(max(albedo.r, albedo.g), albedo.b));
  let span = max(dot(material.msdf_range / vec2f(textureDimensions(albedo_texture)), 0.5 / fwidth(UV)), 1);
  albedo = vec4f(1, 1, 1, saturate((median - 0.5 + min(material.msdf_outline / material.msdf_range, 0.45)) * span + 0.5));
#endif
#if FORCE_SRGB
  albedo = vec4f(srgb_to_linear(albedo.rgb), albedo.a);
#endif
#if VERTEX_COLOR
  albedo *= COLOR;
#endif
  albedo *= material.albedo;
  ALBEDO = albedo.rgb;
#if TRANSPARENT
  ALPHA = albedo.a;
  ALPHA_SCISSOR_THRESHOLD = material.alpha_scissor;
  ALPHA_HASH_SCALE = material.alpha_hash_scale;
  ALPHA_ANTIALIASING_EDGE = material.alpha_edge;
#endif
  SPECULAR = material.specular;
#if ORM
  let orm = $orm_texture;
  ROUGHNESS = orm.g;
  METALLIC = orm.b;
#else
  let orm = $ao_texture;
  ROUGHNESS = material.roughness * $roughness_texture.r;
  METALLIC = material.metallic * $metallic_texture.r;
#endif
#if OCCLUDED
  AO = mix(1, orm.r, material.ao_strength);
  AO_LIGHT_AFFECT = material.ao_light_affect;
#endif
#if EMISSIVE
#if MULTIPLY_EMISSION
  EMISSION = material.emission * $emission_texture.rgb * material.emission_energy;
#else
  EMISSION = (material.emission + $emission_texture.rgb) * material.emission_energy;
#endif
#endif
#if NORMAL_MAPPED
  NORMAL_MAP = $normal_texture.rgb;
  NORMAL_MAP_DEPTH = material.normal_scale;
#endif
#if RIM_LIT
  let rim = material.rim * $rim_texture.rg;
  RIM = rim.x;
  RIM_TINT = rim.y;
#endif
#if COATED
  let coat = material.clearcoat * $clearcoat_texture.rg;
  CLEARCOAT = coat.x;
  CLEARCOAT_ROUGHNESS = coat.y;
#endif
#if BACKLIT
  BACKLIGHT = material.backlight + $backlight_texture.rgb;
#endif
#if DETAIL
  let detail = $detail_albedo;
  let cover = detail.a * $detail_mask.r;
#if DETAIL_0
  ALBEDO = mix(ALBEDO, detail.rgb, cover);
#endif
#if DETAIL_1
  ALBEDO += detail.rgb * cover;
#endif
#if DETAIL_2
  ALBEDO -= detail.rgb * cover;
#endif
#if DETAIL_3
  ALBEDO *= mix(vec3f(1), detail.rgb, cover);
#endif
#if NORMAL_MAPPED
  NORMAL_MAP = mix(NORMAL_MAP, $detail_normal.rgb, cover);
#endif
#endif
#if DISTANCE_FADE
#if DISTANCE_FADE_3
  let away = length(NODE_POSITION_VIEW);
#else
  let away = length(VERTEX);
#endif
  let along = saturate((away - material.fade.x) / (material.fade.y - material.fade.x));
  let shown = along * along * (3 - 2 * along);
#if DISTANCE_FADE_1
  ALPHA *= shown;
#else
  if (!IN_SHADOW_PASS && shown <= dither(FRAGCOORD.xy)) { discard; }
#endif
#endif
}
