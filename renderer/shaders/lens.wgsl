// Bends two eyes' images so that a viewer's lenses straighten them. `passes/lens-pass.ts` writes this layout.

struct Eye {
  // Its part of the target in clip space: left, bottom, right, top.
  place: vec4f,
  // In millimetres.
  display_size: vec2f,
  center: vec2f,
  // The tangents at the edges of its image, in the order of `place`.
  bounds: vec4f,
  // k1 to k9, each for red, green and blue.
  k: array<vec3f, 5>,
}

@group(0) @binding(0) var<uniform> eyes: array<Eye, 2>;
// The left eye's image beside the right's.
@group(0) @binding(1) var images: texture_2d<f32>;
@group(0) @binding(2) var images_sampler: sampler;

struct Point {
  @builtin(position) clip: vec4f,
  // Millimetres from the lens centre.
  @location(0) offset: vec2f,
  @location(1) @interpolate(flat) eye: u32,
}

@vertex
fn vertex_main(@builtin(vertex_index) corner: u32, @builtin(instance_index) index: u32) -> Point {
  let eye = eyes[index];
  let uv = vec2f(vec2u(corner & 1, corner >> 1));
  return Point(vec4f(mix(eye.place.xy, eye.place.zw, uv), 0, 1), eye.display_size * (uv - 0.5) - eye.center, index);
}

fn seen_at(tangents: vec2f, index: u32) -> vec3f {
  let bounds = eyes[index].bounds;
  let uv = (tangents - bounds.xy) / (bounds.zw - bounds.xy);
  if (!all(abs(uv - 0.5) <= vec2f(0.5))) { return vec3f(); }
  // Half a texel in from the sides, so that filtering never reaches the other eye.
  let margin = 1 / f32(textureDimensions(images).x);
  let across = (clamp(uv.x, margin, 1 - margin) + f32(index)) / 2;
  return textureSampleLevel(images, images_sampler, vec2f(across, 1 - uv.y), 0).rgb;
}

@fragment
fn fragment_main(in: Point) -> @location(0) vec4f {
  let k = eyes[in.eye].k;
  let r2 = dot(in.offset, in.offset);
  // The odd polynomial divided by r, which leaves no square root and no special case at the centre.
  let scale = k[0] + r2 * (k[1] + r2 * (k[2] + r2 * (k[3] + r2 * k[4])));
  let red = seen_at(in.offset * scale.r, in.eye).r;
  let green = seen_at(in.offset * scale.g, in.eye).g;
  let blue = seen_at(in.offset * scale.b, in.eye).b;
  return vec4f(red, green, blue, 1);
}
