// What every shader of a scene can read. `passes/view-set.ts` and `passes/frame-uniforms.ts` write these layouts.

struct View {
  // World to view space, and back.
  matrix: mat4x4f,
  inverse: mat4x4f,
  // Depth is reversed: 1 at the near plane, 0 at the far one.
  projection: mat4x4f,
  inverse_projection: mat4x4f,
  // The view's rectangle in its target, in pixels.
  corner: vec2f,
  size: vec2f,
  // From the middle of the head to this eye, in view space.
  eye_offset: vec3f,
  index: f32,
}

struct Sun {
  // Towards the light, in world space.
  direction: vec3f,
  specular: f32,
  color: vec3f,
  mask: u32,
}

struct Frame {
  // Camera to world; between the eyes in stereo, and the same in shadow passes.
  camera: mat4x4f,
  ambient: vec3f,
  time: f32,
  sun_count: u32,
  suns: array<Sun, 8>,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var<uniform> frame: Frame;

const PI = 3.14159265359;

// IEC 61966-2-1.
fn srgb_to_linear(color: vec3f) -> vec3f {
  return select(pow((color + 0.055) / 1.055, vec3f(2.4)), color / 12.92, color < vec3f(0.04045));
}

fn linear_to_srgb(color: vec3f) -> vec3f {
  return select(1.055 * pow(color, vec3f(1 / 2.4)) - 0.055, color * 12.92, color < vec3f(0.0031308));
}

// Turns linear light into what the target stores.
fn display_color(light: vec3f) -> vec3f {
  var color = max(light, vec3f());
#if TONE_MAP
  color = tone_map(color);
#endif
#if ENCODE_SRGB
  color = linear_to_srgb(color);
#endif
  return color;
}

fn basis_of(m: mat4x4f) -> mat3x3f {
  return mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz);
}

fn from_rows(x: vec4f, y: vec4f, z: vec4f) -> mat4x4f {
  return transpose(mat4x4f(x, y, z, vec4f(0, 0, 0, 1)));
}
