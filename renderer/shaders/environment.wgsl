// Sky light, fog and tone mapping. `environment/environment-uniforms.ts` writes this layout.

struct SkyLight {
  // Towards the light, in sky space.
  direction: vec3f,
  // Its angular size, in radians.
  size: f32,
  color: vec3f,
  energy: f32,
}

struct Surroundings {
  to_sky: mat3x3f,
  background: vec3f,
  sky_energy: f32,
  fog_color: vec3f,
  fog_density: f32,
  fog_depth: vec3f,
  fog_sky_affect: f32,
  fog_height: f32,
  fog_height_density: f32,
  fog_sun_scatter: f32,
  fog_aerial_perspective: f32,
  exposure: f32,
  white: f32,
  agx_contrast: f32,
  sky_share: f32,
  adjustments: vec3f,
  last_level: f32,
  // The tangent of half the sky's own field of view; 0 for the camera's.
  sky_zoom: f32,
  light_count: u32,
  lights: array<SkyLight, 4>,
}

@group(0) @binding(18) var<uniform> surroundings: Surroundings;
// Each level is the sky as a rougher surface mirrors it. The last is the light on a matt one.
@group(0) @binding(19) var radiance: texture_cube<f32>;
@group(0) @binding(20) var radiance_sampler: sampler;

fn sky_radiance(direction: vec3f, blur: f32) -> vec3f {
  let level = blur * surroundings.last_level;
  return textureSampleLevel(radiance, radiance_sampler, surroundings.to_sky * direction, level).rgb * surroundings.sky_energy;
}

#if FOG || SKY_FOG
// The light that fog sends to an eye that looks in this direction.
fn fog_light(direction: vec3f, blur: f32) -> vec3f {
  var color = surroundings.fog_color;
#if FOG_AERIAL
  color = mix(color, sky_radiance(direction, blur), surroundings.fog_aerial_perspective);
#endif
#if FOG_SUN_SCATTER
  for (var i = 0u; i < frame.sun_count; i++) {
    let towards = pow(max(dot(direction, frame.suns[i].direction), 0), 8);
    color += frame.suns[i].color * (PI * towards * surroundings.fog_sun_scatter);
  }
#endif
  return color;
}
#endif

#if TONE_MAP
// Hable, "Filmic Tonemapping Operators", with Godot's constants and its exposure bias of 2.
fn filmic(x: vec3f) -> vec3f {
  return (x * (0.88 * x + 0.06) + 0.002) / (x * (0.88 * x + 0.6) + 0.06) - 0.01 / 0.3;
}

// Hill's fit to the ACES rendering and output transforms.
fn aces(x: vec3f) -> vec3f {
  return (x * (x + 0.0245786) - 0.000090537) / (x * (0.983729 * x + 0.43295) + 0.238081);
}

// Pestaluky's curve: a power toe and a Reinhard shoulder that meet, with one slope, at middle grey.
fn agx(x: vec3f) -> vec3f {
  const GREY = 0.18;
  let contrast = surroundings.agx_contrast;
  let lifted = pow(max(x, vec3f(1e-10)), vec3f(contrast));
  let toe = lifted / (lifted + (1 / GREY - 1) * pow(GREY, contrast));
  let slope = contrast * (1 - GREY);
  let above = x - GREY;
  let reach = (surroundings.white - GREY) * (surroundings.white - GREY) * contrast;
  let shoulder = GREY + slope * above * (1 + above / reach) / (1 + contrast * above);
  return select(shoulder, toe, x < vec3f(GREY));
}

fn tone_map(light: vec3f) -> vec3f {
  var color = light * surroundings.exposure;
  let white = surroundings.white;
#if TONE_REINHARD
  color *= (1 + color / (white * white)) / (1 + color);
#endif
#if TONE_FILMIC
  color = filmic(color) / filmic(vec3f(white)).x;
#endif
#if TONE_ACES
  // Godot brightens by 1.8 first.
  const INTO = mat3x3f(0.59719, 0.076, 0.0284, 0.35458, 0.90834, 0.13383, 0.04823, 0.01566, 0.83777);
  const OUT_OF = mat3x3f(1.60475, -0.10208, -0.00327, -0.53108, 1.10813, -0.07276, -0.07367, -0.00605, 1.07602);
  color = OUT_OF * aces(INTO * color * 1.8) / aces(vec3f(white * 1.8)).x;
#endif
#if TONE_AGX
  const INSET = mat3x3f(0.544815, 0.140417, 0.08881, 0.373787, 0.754138, 0.178872, 0.081398, 0.105445, 0.732318);
  const OUTSET = mat3x3f(1.964887, -0.299313, -0.164353, -0.855988, 1.326398, -0.238184, -0.108899, -0.027085, 1.402537);
  color = OUTSET * min(agx(INSET * color), vec3f(1));
#endif
#if ADJUST_COLOR
  var shown = linear_to_srgb(max(color * surroundings.adjustments.x, vec3f()));
  shown = mix(vec3f(0.5), shown, surroundings.adjustments.y);
  shown = mix(vec3f(dot(shown, vec3f(1.0 / 3))), shown, surroundings.adjustments.z);
  color = srgb_to_linear(max(shown, vec3f()));
#endif
  return max(color, vec3f());
}
#endif

#if SKY_AMBIENT
fn sky_ambient() -> vec3f {
  return mix(frame.ambient, sky_radiance(shading.normal, 1), surroundings.sky_share);
}
#endif

#if SKY_REFLECTION
fn sky_reflection() -> vec3f {
  // A rough lobe leans towards the normal, and what points into the surface is faded out.
  let mirrored = mix(reflect(-shading.to_eye, shading.normal), shading.normal, ROUGHNESS * ROUGHNESS);
  let horizon = min(1 + dot(mirrored, shading.geometric_normal), 1);
  // Karis's fit to the split-sum integral, "Physically Based Shading on Mobile".
  let fit = ROUGHNESS * vec4f(-1, -0.0275, -0.572, 0.022) + vec4f(1, 0.0425, 1.04, -0.04);
  let n_v = saturate(dot(shading.normal, shading.to_eye));
  let split = vec2f(-1.04, 1.04) * (min(fit.x * fit.x, exp2(-9.28 * n_v)) * fit.x + fit.y) + fit.zw;
  let response = split.x * shading.f0 + split.y * clamp(50 * shading.f0.g, METALLIC, 1);
  return sky_radiance(mirrored, sqrt(ROUGHNESS)) * response * (horizon * horizon);
}
#endif

#if FOG
fn apply_fog(color: vec3f) -> vec3f {
  let far = length(VERTEX);
#if FOG_DEPTH
  let depth = surroundings.fog_depth;
  let along = saturate((far - depth.x) / max(depth.y - depth.x, 1e-4));
  var amount = pow(max(along * along * (3 - 2 * along), 1e-20), depth.z) * surroundings.fog_density;
#else
  var amount = 1 - exp(-far * surroundings.fog_density);
#endif
  let below = surroundings.fog_height - shading.position.y;
  amount = max(amount, 1 - exp(min(0, -below * surroundings.fog_height_density)));
  return mix(color, fog_light(-shading.to_eye, 1 - saturate(amount)), saturate(amount));
}
#endif
