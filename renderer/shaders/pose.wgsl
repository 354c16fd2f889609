// Blend shapes, then skinning. `deform/pose-deformer.ts` writes the buffer; weights and matrices are in the pool.

struct Pose {
  vertices: u32,
  shapes: u32,
  influences: u32,
  // Where the shapes' offsets start in `values`. Before them lie each vertex's bones, as pairs of index and weight.
  shapes_start: u32,
  values: array<f32>,
}

@group(2) @binding(0) var<storage> pose: Pose;

fn pose_vector(at: u32) -> vec3f {
  return vec3f(pose.values[at], pose.values[at + 1], pose.values[at + 2]);
}

fn deform(copy: u32) {
  let index = u32(VERTEX_ID);
#if SHAPES
  for (var shape = 0u; shape < pose.shapes && instance.z != 0; shape++) {
    let weight = pool[instance.z + shape / 4][shape % 4];
    if (weight == 0) { continue; }
    let at = pose.shapes_start + (shape * pose.vertices + index) * 9;
    VERTEX += pose_vector(at) * weight;
    NORMAL += pose_vector(at + 3) * weight;
    TANGENT += pose_vector(at + 6) * weight;
  }
#endif
#if BONES
  if (instance.y == 0) { return; }
  var rows = mat3x4f();
  for (var i = 0u; i < pose.influences; i++) {
    let at = (index * pose.influences + i) * 2;
    let bone = instance.y + u32(pose.values[at]) * 3;
    rows += mat3x4f(pool[bone], pool[bone + 1], pool[bone + 2]) * pose.values[at + 1];
  }
  VERTEX = vec4f(VERTEX, 1) * rows;
  NORMAL = vec4f(NORMAL, 0) * rows;
  TANGENT = vec4f(TANGENT, 0) * rows;
#endif
}
