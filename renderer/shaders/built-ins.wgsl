// The variables that a material's functions read and write, under the names and in the spaces of Godot's shaders.

#if DEPTH_ONLY
const IN_SHADOW_PASS = true;
#else
const IN_SHADOW_PASS = false;
#endif
var<private> TIME: f32;
var<private> VIEW_INDEX: i32;
var<private> EYE_OFFSET: vec3f;
var<private> VIEWPORT_SIZE: vec2f;
var<private> VIEW_MATRIX: mat4x4f;
var<private> INV_VIEW_MATRIX: mat4x4f;
var<private> MAIN_CAM_INV_VIEW_MATRIX: mat4x4f;
var<private> PROJECTION_MATRIX: mat4x4f;
var<private> INV_PROJECTION_MATRIX: mat4x4f;
var<private> MODEL_MATRIX: mat4x4f;
var<private> MODEL_NORMAL_MATRIX: mat3x3f;
var<private> NODE_POSITION_WORLD: vec3f;
var<private> NODE_POSITION_VIEW: vec3f;
var<private> CAMERA_POSITION_WORLD: vec3f;
var<private> CAMERA_DIRECTION_WORLD: vec3f;

// In model space for `vertex`, and in view space for `fragment`.
var<private> VERTEX: vec3f;
var<private> NORMAL: vec3f;
var<private> TANGENT: vec3f;
var<private> BINORMAL: vec3f;
var<private> UV: vec2f;
var<private> UV2: vec2f;
var<private> COLOR: vec4f;

// For `vertex`.
var<private> MODELVIEW_MATRIX: mat4x4f;
var<private> MODELVIEW_NORMAL_MATRIX: mat3x3f;
var<private> POSITION: vec4f;
var<private> Z_CLIP_SCALE = 1.0;
var<private> VERTEX_ID: i32;
var<private> INSTANCE_ID: i32;
var<private> INSTANCE_CUSTOM: vec4f;

// For `fragment`.
var<private> VIEW: vec3f;
var<private> FRAGCOORD: vec4f;
var<private> SCREEN_UV: vec2f;
var<private> FRONT_FACING: bool;
var<private> DEPTH: f32;
var<private> ALBEDO = vec3f(1);
var<private> ALPHA = 1.0;
var<private> ALPHA_SCISSOR_THRESHOLD: f32;
var<private> ALPHA_ANTIALIASING_EDGE: f32;
var<private> ALPHA_HASH_SCALE = 1.0;
var<private> METALLIC: f32;
var<private> SPECULAR = 0.5;
var<private> ROUGHNESS = 1.0;
var<private> EMISSION: vec3f;
var<private> NORMAL_MAP = vec3f(0.5, 0.5, 1);
var<private> NORMAL_MAP_DEPTH = 1.0;
var<private> AO = 1.0;
var<private> AO_LIGHT_AFFECT: f32;
var<private> RIM: f32;
var<private> RIM_TINT: f32;
var<private> CLEARCOAT: f32;
var<private> CLEARCOAT_ROUGHNESS: f32;
var<private> BACKLIGHT: vec3f;

// For `light`.
var<private> LIGHT: vec3f;
var<private> LIGHT_COLOR: vec3f;
var<private> LIGHT_IS_DIRECTIONAL: bool;
var<private> ATTENUATION: f32;
var<private> SPECULAR_AMOUNT: f32;
var<private> DIFFUSE_LIGHT: vec3f;
var<private> SPECULAR_LIGHT: vec3f;

// `RenderScene` describes these three.
@group(0) @binding(2) var<storage> transforms: array<vec4f>;
@group(0) @binding(3) var<storage> details: array<vec4u>;
@group(0) @binding(4) var<storage> pool: array<vec4f>;

var<private> instance: vec4u;

// The inverse transpose up to scale: the cofactors, with the sign of the determinant.
fn normal_matrix(m: mat4x4f) -> mat3x3f {
  let x = cross(m[1].xyz, m[2].xyz);
  let scale = sign(dot(x, m[0].xyz) + 1e-30) * inverseSqrt(max(dot(x, x), 1e-30));
  return mat3x3f(x, cross(m[2].xyz, m[0].xyz), cross(m[0].xyz, m[1].xyz)) * scale;
}

fn load_built_ins(id: u32) {
  instance = details[id];
  TIME = frame.time;
  VIEW_INDEX = i32(view.index);
  EYE_OFFSET = view.eye_offset;
  VIEWPORT_SIZE = view.size;
  VIEW_MATRIX = view.matrix;
  INV_VIEW_MATRIX = view.inverse;
  MAIN_CAM_INV_VIEW_MATRIX = frame.camera;
  PROJECTION_MATRIX = view.projection;
  INV_PROJECTION_MATRIX = view.inverse_projection;
  CAMERA_POSITION_WORLD = view.inverse[3].xyz;
  CAMERA_DIRECTION_WORLD = view.inverse[2].xyz;
#if LOAD_UNIFORMS
  load_uniforms();
#endif
}

fn load_model(id: u32) {
  MODEL_MATRIX = from_rows(transforms[id * 3], transforms[id * 3 + 1], transforms[id * 3 + 2]);
}

fn derive_from_model() {
  MODEL_NORMAL_MATRIX = normal_matrix(MODEL_MATRIX);
  NODE_POSITION_WORLD = MODEL_MATRIX[3].xyz;
  NODE_POSITION_VIEW = (view.matrix * MODEL_MATRIX[3]).xyz;
}
