// Draws one level of a texture from the level above it.

@group(0) @binding(0) var above: texture_2d<f32>;
@group(0) @binding(1) var bilinear: sampler;

struct Corner {
  @builtin(position) clip: vec4f,
  @location(0) uv: vec2f,
}

@vertex
fn vertex_main(@builtin(vertex_index) index: u32) -> Corner {
  let uv = vec2f(vec2u(index & 2, (index & 1) * 2));
  return Corner(vec4f(uv.x * 2 - 1, 1 - uv.y * 2, 0, 1), uv);
}

@fragment
fn fragment_main(in: Corner) -> @location(0) vec4f {
  return textureSample(above, bilinear, in.uv);
}
