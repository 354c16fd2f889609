// Blurs a captured sky. The instance index holds the face, and above three bits the roughness in 1/1024.

@group(0) @binding(0) var source: texture_cube<f32>;
@group(0) @binding(1) var source_sampler: sampler;

const SAMPLES = 32u;

// Karis, "Real Shading in Unreal Engine 4", with each sample taken from the level that matches its solid angle
// (Colbert and Krivanek, "GPU-Based Importance Sampling").
@fragment
fn fragment_main(in: Screen) -> @location(0) vec4f {
  let normal = face_direction(in.index & 7, in.place);
  let roughness = f32(in.index >> 3) / 1024;
  if (roughness == 0) { return textureSampleLevel(source, source_sampler, normal, 0); }
  let alpha2 = pow(roughness, 4);
  let across = normalize(cross(select(vec3f(0, 1, 0), vec3f(1, 0, 0), abs(normal.y) > 0.999), normal));
  let around = mat3x3f(across, cross(normal, across), normal);
  let size = f32(textureDimensions(source).x);
  let texel_angle = 4 * 3.14159265 / (6 * size * size);
  var sum = vec4f();
  for (var i = 0u; i < SAMPLES; i++) {
    let share = (f32(i) + 0.5) / f32(SAMPLES);
    let cos2 = (1 - share) / (1 + (alpha2 - 1) * share);
    // The golden angle spreads the samples around the lobe.
    let turn = f32(i) * 2.39996323;
    let halfway = vec3f(vec2f(cos(turn), sin(turn)) * sqrt(max(1 - cos2, 0)), sqrt(cos2));
    let light = 2 * halfway.z * halfway - vec3f(0, 0, 1);
    if (light.z <= 0) { continue; }
    let spread = (1 - cos2) + cos2 * alpha2;
    let sample_angle = 4 * 3.14159265 * spread * spread / (alpha2 * f32(SAMPLES));
    let level = max(0.5 * log2(max(sample_angle / texel_angle, 1e-9)), 0);
    sum += vec4f(textureSampleLevel(source, source_sampler, around * light, level).rgb, 1) * light.z;
  }
  return sum / sum.a;
}
