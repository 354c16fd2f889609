// Draws a mesh once for each entry of a MultiMesh: its rows, then its colour and custom data if it has them.

@group(2) @binding(0) var<storage> copies: array<vec4f>;

fn deform(copy: u32) {
  var at = copy * $STRIDE;
#if FLAT_COPIES
  MODEL_MATRIX *= from_rows(copies[at], copies[at + 1], vec4f(0, 0, 1, 0));
  at += 2;
#else
  MODEL_MATRIX *= from_rows(copies[at], copies[at + 1], copies[at + 2]);
  at += 3;
#endif
#if COPY_COLORS
  COLOR *= copies[at];
  at++;
#endif
#if COPY_CUSTOM
  INSTANCE_CUSTOM = copies[at];
#endif
  INSTANCE_ID = i32(copy);
}
