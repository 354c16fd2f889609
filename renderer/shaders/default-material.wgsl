// What Godot shows on a surface that has no material.

fn vertex() {}

fn fragment() {
  ALBEDO = vec3f(0.6);
  ROUGHNESS = 0.8;
  METALLIC = 0.2;
}
