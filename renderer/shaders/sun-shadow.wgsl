// Cascaded shadows of directional lights. `lights/sun-shadows.ts` writes this layout.

struct SunShadow {
  // How far from the camera each cascade ends, and the side of its texels in metres.
  ends: vec4f,
  texels: vec4f,
  first_layer: f32,
  cascades: f32,
  fade_begin: f32,
  blends: f32,
  bias: f32,
  normal_bias: f32,
  opacity: f32,
  blur: f32,
}

@group(0) @binding(12) var sun_maps: texture_depth_2d_array;
@group(0) @binding(13) var sun_sampler: sampler_comparison;
@group(0) @binding(14) var<uniform> sun_matrices: array<mat4x4f, 32>;
@group(0) @binding(15) var<uniform> sun_shadows: array<SunShadow, 8>;

fn read_cascade(sun: u32, cascade: i32) -> f32 {
  let shadow = sun_shadows[sun];
  let layer = i32(shadow.first_layer) + cascade;
  let lift = sun_lift(frame.suns[sun].direction, shadow.bias, shadow.normal_bias) * shadow.texels[cascade];
  let clip = (sun_matrices[layer] * vec4f(shading.position + lift, 1)).xyz;
  if (max(abs(clip.x), abs(clip.y)) > 1) { return 1; }
  return sun_filter(layer, clip, shadow.blur);
}

fn sun_shadow(sun: u32) -> f32 {
  let shadow = sun_shadows[sun];
  let last = i32(shadow.cascades) - 1;
  // Measured from the head, so that both eyes choose the same cascade.
  let depth = dot(frame.camera[3].xyz - shading.position, normalize(frame.camera[2].xyz));
  if (last < 0 || depth >= shadow.ends[max(last, 0)]) { return 1; }
  let cascade = min(i32(dot(step(shadow.ends, vec4f(depth)), vec4f(1))), last);
  var lit = read_cascade(sun, cascade);
  // The next cascade overlaps the last tenth of this one.
  let overlap = saturate(10 * depth / shadow.ends[cascade] - 9) * shadow.blends;
  if (cascade < last && overlap > 0) { lit = mix(lit, read_cascade(sun, cascade + 1), overlap); }
  let fade = saturate((depth - shadow.fade_begin) / max(shadow.ends[last] - shadow.fade_begin, 1e-4));
  return mix(1, lit, shadow.opacity * (1 - fade));
}
