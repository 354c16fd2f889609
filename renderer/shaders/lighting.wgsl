// Lights the fragment that the material described. Features join in through the `#if` hooks; see docs/rendering.md.

// The fragment in world space.
struct Shading {
  position: vec3f,
  normal: vec3f,
  // Before normal mapping.
  geometric_normal: vec3f,
  to_eye: vec3f,
  f0: vec3f,
  layers: u32,
  // The share of direct light that shadows let through, for SHADOW_TO_OPACITY.
  lit: f32,
}

var<private> shading: Shading;

fn schlick(cosine: f32) -> f32 {
  let m = 1 - cosine;
  return m * m * m * m * m;
}

// Walter et al., "Microfacet Models for Refraction through Rough Surfaces".
fn distribution_ggx(n_h: f32, alpha: f32) -> f32 {
  let k = alpha / max(1 - n_h * n_h + n_h * n_h * alpha * alpha, 1e-7);
  return k * k / PI;
}

// Hammon's fit to the height-correlated Smith term, "PBR Diffuse Lighting for GGX+Smith Microsurfaces".
fn visibility_ggx(n_l: f32, n_v: f32, alpha: f32) -> f32 {
  return 0.5 / max(mix(2 * n_l * n_v, n_l + n_v, alpha), 1e-4);
}

// Adds one light. `to_light` is a unit vector in world space. With a `color` of 1, a white matt surface that faces
// the light shows 1. `attenuation` holds falloff and shadow.
fn add_light(to_light: vec3f, color: vec3f, attenuation: f32, specular: f32, directional: bool) {
#if CUSTOM_LIGHT
  LIGHT = basis_of(view.matrix) * to_light;
  LIGHT_COLOR = color * PI;
  LIGHT_IS_DIRECTIONAL = directional;
  ATTENUATION = attenuation;
  SPECULAR_AMOUNT = specular;
  light();
#else
  let facing = dot(shading.normal, to_light);
  let halfway = normalize(to_light + shading.to_eye);
  let n_l = saturate(facing);
  let n_v = max(dot(shading.normal, shading.to_eye), 1e-4);
  let n_h = saturate(dot(shading.normal, halfway));
  let l_h = saturate(dot(to_light, halfway));
  let arriving = color * attenuation;
  var diffuse = n_l;
#if DIFFUSE_LAMBERT_WRAP
  diffuse = max(0, (facing + ROUGHNESS) / ((1 + ROUGHNESS) * (1 + ROUGHNESS)));
#endif
#if DIFFUSE_TOON
  diffuse = smoothstep(-ROUGHNESS, max(ROUGHNESS, 0.01), facing);
#endif
#if DIFFUSE_BURLEY
  // Burley, "Physically Based Shading at Disney".
  let grazing = 2 * l_h * l_h * ROUGHNESS - 0.5;
  diffuse *= (1 + grazing * schlick(n_v)) * (1 + grazing * schlick(n_l));
#endif
  DIFFUSE_LIGHT += arriving * diffuse;
#if USES_BACKLIGHT
  DIFFUSE_LIGHT += arriving * (1 - diffuse) * BACKLIGHT;
#endif
#if USES_RIM
  let rim = pow(max(1 - n_v, 1e-4), (1 - ROUGHNESS) * 16);
  DIFFUSE_LIGHT += arriving * PI * rim * RIM * mix(vec3f(1), ALBEDO, RIM_TINT);
#endif
#if SPECULAR_TOON
  let edge = (1 - ROUGHNESS) * (1 - ROUGHNESS);
  let spread = max(ROUGHNESS * 0.5, 1e-4);
  let mirrored = dot(reflect(-to_light, shading.normal), shading.to_eye);
  DIFFUSE_LIGHT += arriving * PI * specular * smoothstep(edge - spread, edge + spread, mirrored) * edge;
#else
#if !SPECULAR_DISABLED
  let alpha = max(ROUGHNESS * ROUGHNESS, 1e-3);
  let fresnel = mix(shading.f0, vec3f(saturate(50 * shading.f0.g)), schlick(l_h));
  SPECULAR_LIGHT += arriving * fresnel * (PI * specular * n_l * distribution_ggx(n_h, alpha) * visibility_ggx(n_l, n_v, alpha));
#endif
#endif
#if USES_CLEARCOAT
  // A smooth dielectric layer, with Kelemen's visibility term.
  let coat = distribution_ggx(saturate(dot(shading.geometric_normal, halfway)), mix(0.001, 0.1, CLEARCOAT_ROUGHNESS));
  let coat_fresnel = mix(0.04, 1, schlick(l_h)) * CLEARCOAT;
  SPECULAR_LIGHT += arriving * (PI * specular * n_l * coat * coat_fresnel * 0.25 / max(l_h * l_h, 1e-4));
#endif
#endif
}

fn shade() -> vec3f {
  let to_world = basis_of(view.inverse);
  shading.position = (view.inverse * vec4f(VERTEX, 1)).xyz;
  shading.normal = to_world * NORMAL;
  shading.to_eye = to_world * VIEW;
  shading.layers = instance.x & 0xffffff;
  shading.lit = 1;
#if UNSHADED
  return ALBEDO;
#else
  METALLIC = saturate(METALLIC);
  ROUGHNESS = saturate(ROUGHNESS);
  // A SPECULAR of 0.5 is the 4% of common dielectrics.
  shading.f0 = mix(vec3f(0.16 * SPECULAR * SPECULAR), ALBEDO, METALLIC);
  for (var i = 0u; i < frame.sun_count; i++) {
    let sun = frame.suns[i];
    if ((sun.mask & shading.layers) == 0) { continue; }
    var shadow = 1.0;
#if SUN_SHADOW
#if !SHADOWS_DISABLED
    shadow = sun_shadow(i);
#endif
#endif
    shading.lit *= shadow;
    add_light(sun.direction, sun.color, shadow, sun.specular, true);
  }
#if LOCAL_LIGHTS
  add_local_lights();
#endif
  var ambient = vec3f();
  var reflected = vec3f();
#if !AMBIENT_LIGHT_DISABLED
  ambient = frame.ambient;
#if SKY_AMBIENT
  ambient = sky_ambient();
#endif
#if SKY_REFLECTION
  reflected = sky_reflection();
#endif
#endif
#if SHADOW_TO_OPACITY
  ALPHA = min(ALPHA, saturate(length(ambient)) * (1 - shading.lit));
#endif
  let direct = mix(1, AO, AO_LIGHT_AFFECT);
  let diffuse = (DIFFUSE_LIGHT * direct + ambient * AO) * ALBEDO * (1 - METALLIC);
#if !SPECULAR_OCCLUSION_DISABLED
  reflected *= AO;
#endif
  return diffuse + SPECULAR_LIGHT * direct + reflected + EMISSION;
#endif
}
