// The entry point around a sky material's `sky`, and the variables that it reads and writes, under Godot's names.

#if CUBEMAP_PASS
const AT_CUBEMAP_PASS = true;
#else
const AT_CUBEMAP_PASS = false;
#endif
const AT_HALF_RES_PASS = false;
const AT_QUARTER_RES_PASS = false;
var<private> TIME: f32;
var<private> POSITION: vec3f;
var<private> EYEDIR: vec3f;
var<private> SKY_COORDS: vec2f;
var<private> SCREEN_UV: vec2f;
var<private> FRAGCOORD: vec4f;
var<private> COLOR: vec3f;
var<private> ALPHA = 1.0;
$DECLARE_LIGHTS

@fragment
fn fragment_main(in: Screen) -> @location(0) vec4f {
#if CUBEMAP_PASS
  EYEDIR = face_direction(in.index, in.place);
#else
  let near = view.inverse_projection * vec4f(in.place, 1, 1);
  var ray = near.xyz / near.w;
  // A parallel view has no directions of its own to spread over the sky.
  let zoom = select(surroundings.sky_zoom, 0.7673, surroundings.sky_zoom == 0 && view.projection[3].w == 1);
  if (zoom > 0) { ray = vec3f(in.place * vec2f(view.size.x / view.size.y, 1) * zoom, -1); }
  let direction = normalize(basis_of(view.inverse) * ray);
  EYEDIR = surroundings.to_sky * direction;
#endif
  TIME = frame.time;
  POSITION = frame.camera[3].xyz;
  FRAGCOORD = in.clip;
  SCREEN_UV = in.place * vec2f(0.5, -0.5) + 0.5;
  SKY_COORDS = vec2f(fract(atan2(EYEDIR.x, -EYEDIR.z) / (2 * PI)), acos(clamp(EYEDIR.y, -1, 1)) / PI);
  $READ_LIGHTS
#if LOAD_UNIFORMS
  load_uniforms();
#endif
  sky();
#if CUBEMAP_PASS
  // Within what a half float holds.
  return vec4f(clamp(COLOR, vec3f(), vec3f(60000)), 1);
#else
  var color = COLOR;
#if !PLAIN_BACKGROUND
  color *= surroundings.sky_energy;
#endif
#if SKY_FOG
#if !FOG_DISABLED
  color = mix(color, fog_light(direction, 0), surroundings.fog_sky_affect);
#endif
#endif
  color = display_color(color);
#if USE_DEBANDING
  // Up to half a stored step either way (Roberts' R2 sequence).
  let noise = (fract(dot(in.clip.xy, vec2f(0.7548777, 0.5698403))) - 0.5) / 255;
#if ENCODE_SRGB
  color += noise;
#else
  color = srgb_to_linear(max(linear_to_srgb(color) + noise, vec3f()));
#endif
#endif
  return vec4f(color, 1);
#endif
}
