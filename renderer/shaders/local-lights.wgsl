// Omni and spot lights. `lights/local-lights.ts` writes the lights, and `lights/light-bins.ts` the bins.

struct LocalLight {
  position: vec3f,
  range: f32,
  color: vec3f,
  specular: f32,
  // Where a spot points, and the cosine of its half angle; below -1 for an omni light.
  direction: vec3f,
  cone: f32,
  decay: f32,
  cone_power: f32,
  mask: u32,
  // Its first shadow map, or -1.
  layer: f32,
  // In texels.
  bias: f32,
  normal_bias: f32,
  opacity: f32,
  blur: f32,
  // The side of a shadow texel at a distance of one metre.
  texel: f32,
  // One, or six for the faces of a cube.
  maps: f32,
}

struct LightBins {
  // World to head space.
  to_head: mat4x4f,
  words: u32,
  // A bit for each light that touches a slice of the view: 64 slices across, 64 up and 64 deep.
  bits: array<u32>,
}

@group(0) @binding(8) var<storage> local_lights: array<LocalLight>;
@group(0) @binding(9) var<storage> light_bins: LightBins;
@group(0) @binding(10) var local_maps: texture_depth_2d_array;
@group(0) @binding(11) var local_sampler: sampler_comparison;
@group(0) @binding(16) var<uniform> local_matrices: array<mat4x4f, 32>;

#if LOCAL_SHADOWS
fn local_shadow(lamp: LocalLight, to_light: vec3f, away: f32) -> f32 {
  let point = shading.position + local_lift(to_light, lamp.bias, lamp.normal_bias) * (lamp.texel * away);
  var layer = i32(lamp.layer);
  if (lamp.maps > 1) {
    let ray = point - lamp.position;
    let size = abs(ray);
    let axis = select(select(2, 1, size.y > size.z), 0, size.x > max(size.y, size.z));
    layer += axis * 2 + i32(ray[axis] < 0);
  }
  let clip = local_matrices[layer] * vec4f(point, 1);
  return mix(1, local_filter(layer, clip.xyz / clip.w, lamp.blur), lamp.opacity);
}
#endif

fn add_local_light(lamp: LocalLight) {
  let offset = lamp.position - shading.position;
  let away = max(length(offset), 1e-4);
  if (away >= lamp.range || (lamp.mask & shading.layers) == 0) { return; }
  let to_light = offset / away;
  // A power law, brought smoothly to zero at the range (Karis, "Real Shading in Unreal Engine 4").
  let near = away * away / (lamp.range * lamp.range);
  var attenuation = (1 - near * near) * (1 - near * near) * pow(away, -lamp.decay);
  if (lamp.cone >= -1) {
    let rim = (1 + dot(to_light, lamp.direction)) / max(1 - lamp.cone, 1e-6);
    if (rim >= 1) { return; }
    attenuation *= 1 - pow(max(rim, 1e-4), lamp.cone_power);
  }
#if LOCAL_SHADOWS
#if !SHADOWS_DISABLED
  if (lamp.layer >= 0) {
    let lit = local_shadow(lamp, to_light, away);
    shading.lit *= lit;
    attenuation *= lit;
  }
#endif
#endif
  add_light(to_light, lamp.color, attenuation, lamp.specular, false);
}

fn add_local_lights() {
  let place = (light_bins.to_head * vec4f(shading.position, 1)).xyz;
  let depth = max(-place.z, 1e-4);
  let slant = place.xy / (depth + abs(place.xy));
  let slices = vec3u(clamp(vec3f(slant * 32 + 32, log2(depth) * 6 + 12), vec3f(), vec3f(63)));
  let first = (slices + vec3u(0, 64, 128)) * light_bins.words;
  for (var word = 0u; word < light_bins.words; word++) {
    var bits = light_bins.bits[first.x + word] & light_bins.bits[first.y + word] & light_bins.bits[first.z + word];
    for (; bits != 0; bits &= bits - 1) {
      add_local_light(local_lights[word * 32 + firstTrailingBit(bits)]);
    }
  }
}
