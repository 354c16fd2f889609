// Reads a shadow map. `$` stands for the prefix of one set of maps, since a scene may have two.

// How much light reaches a point, given in the map's clip space. Depth is reversed.
fn $filter(layer: i32, clip: vec3f, blur: f32) -> f32 {
  let uv = clip.xy * vec2f(0.5, -0.5) + 0.5;
  // Four bilinear comparisons on a turned grid cover about three texels each way.
  let reach = vec2f(0.75, 0.25) * blur / f32(textureDimensions($maps).x);
  let across = vec2f(-reach.y, reach.x);
  let depth = max(clip.z, 1e-6);
  return 0.25 * (
    textureSampleCompareLevel($maps, $sampler, uv + reach, layer, depth) +
    textureSampleCompareLevel($maps, $sampler, uv - reach, layer, depth) +
    textureSampleCompareLevel($maps, $sampler, uv + across, layer, depth) +
    textureSampleCompareLevel($maps, $sampler, uv - across, layer, depth));
}

// How far to lift a point off its surface, in texels, so that the surface does not shade itself.
fn $lift(to_light: vec3f, bias: f32, normal_bias: f32) -> vec3f {
  let facing = dot(shading.geometric_normal, to_light);
  return to_light * bias + shading.geometric_normal * (normal_bias * sqrt(max(1 - facing * facing, 0)));
}
