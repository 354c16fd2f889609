// `ProceduralSkyMaterial` writes this layout.
struct ProceduralSky {
  top: vec3f,
  sky_power: f32,
  sky_horizon: vec3f,
  sun_power: f32,
  bottom: vec3f,
  ground_power: f32,
  ground_horizon: vec3f,
  sun_edge: f32,
  cover: vec3f,
  energy: f32,
}

@group(1) @binding(0) var<uniform> material: ProceduralSky;

fn eased(x: f32, power: f32) -> f32 {
  return pow(clamp(x, 1e-20, 1), power);
}

fn sky() {
  if (EYEDIR.y < 0) {
    COLOR = mix(material.bottom, material.ground_horizon, eased(1 + EYEDIR.y, material.ground_power));
  } else {
    COLOR = mix(material.top, material.sky_horizon, eased(1 - EYEDIR.y, material.sky_power));
    for (var i = 0u; i < surroundings.light_count; i++) {
      let sun = surroundings.lights[i];
      let halo = (dot(sun.direction, EYEDIR) - material.sun_edge) / max(cos(sun.size) - material.sun_edge, 1e-6);
      if (halo > 0) { COLOR = mix(COLOR, sun.color * sun.energy, eased(halo, material.sun_power)); }
    }
    let clouds = textureSampleLevel(sky_cover, sky_cover_sampler, SKY_COORDS, 0);
    COLOR += clouds.rgb * clouds.a * material.cover;
  }
  COLOR *= material.energy;
}
