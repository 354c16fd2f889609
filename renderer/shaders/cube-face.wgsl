// One triangle over a whole target, which is a view or the face of a cube that the instance index names.

struct Screen {
  @builtin(position) clip: vec4f,
  @location(0) place: vec2f,
  @location(1) @interpolate(flat) index: u32,
}

@vertex
fn vertex_main(@builtin(vertex_index) corner: u32, @builtin(instance_index) index: u32) -> Screen {
  let place = vec2f(f32(corner & 1) * 4 - 1, f32(corner >> 1) * 4 - 1);
  return Screen(vec4f(place, 0, 1), place, index);
}

fn face_direction(face: u32, p: vec2f) -> vec3f {
  var directions = array(
    vec3f(1, p.y, -p.x), vec3f(-1, p.y, p.x),
    vec3f(p.x, 1, -p.y), vec3f(p.x, -1, p.y),
    vec3f(p.x, p.y, 1), vec3f(-p.x, p.y, -1),
  );
  return normalize(directions[face]);
}
