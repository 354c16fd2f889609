@group(1) @binding(0) var<uniform> energy: vec4f;

fn sky() {
  var level = 0.0;
  if (AT_CUBEMAP_PASS) {
    // A texel of the cube covers several of the panorama, and a small sun must not slip between them.
    level = log2(max(length(dpdy(EYEDIR)) * f32(textureDimensions(panorama).y) / PI, 1));
  }
  COLOR = textureSampleLevel(panorama, panorama_sampler, SKY_COORDS, level).rgb * energy.x;
}
