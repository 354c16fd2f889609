import * as pozzo from 'pozzo';

const { Color, Vector2, Vector3 } = pozzo;
const make = (type, values = {}) => Object.assign(new type(), values);
const at = (x, y, z) => new Vector3(x, y, z);
const unshaded = (albedo_color) => make(pozzo.StandardMaterial3D, { albedo_color, shading_mode: 0 });

/** A sky, fog, three kinds of light with shadows, a sprite, a label and particles at rest, in front of the head. */
export function effects() {
  const sky = make(pozzo.Sky, { sky_material: new pozzo.ProceduralSkyMaterial() });
  const environment = make(pozzo.Environment, {
    background_mode: pozzo.Environment.BG_SKY,
    sky,
    fog_enabled: true,
    fog_density: 0.03,
  });
  const texture = pozzo.ImageTexture.create_from_image(
    pozzo.Image.create_from_data(1, 1, false, pozzo.Image.FORMAT_RGBA8, new Uint8Array([255, 0, 0, 255])),
  );
  const down = at(-70, 30, 0);
  return [
    make(pozzo.WorldEnvironment, { environment }),
    make(pozzo.MeshInstance3D, {
      mesh: make(pozzo.PlaneMesh, { size: new Vector2(8, 8) }),
      position: at(0, 1, 0),
    }),
    make(pozzo.MeshInstance3D, {
      mesh: make(pozzo.BoxMesh, { size: at(0.3, 0.1, 0.3) }),
      position: at(0, 1.3, -0.9),
    }),
    make(pozzo.DirectionalLight3D, { rotation_degrees: down, light_energy: 0.4, shadow_enabled: true }),
    make(pozzo.OmniLight3D, { position: at(-0.4, 1.5, -1), omni_range: 1.5, shadow_enabled: true }),
    make(pozzo.SpotLight3D, { position: at(0.6, 1.7, -0.8), rotation_degrees: down, shadow_enabled: true }),
    make(pozzo.Sprite3D, { texture, pixel_size: 0.1, billboard: 1, position: at(-0.25, 1.85, -0.5) }),
    make(pozzo.Label3D, { text: 'H', pixel_size: 0.01, modulate: new Color(0, 1, 0), position: at(0, 1.85, -0.5) }),
    make(pozzo.CPUParticles3D, {
      mesh: make(pozzo.QuadMesh, { size: new Vector2(0.1, 0.1), material: unshaded(new Color(0, 0, 1)) }),
      gravity: Vector3.ZERO,
      preprocess: 1,
      position: at(0.25, 1.85, -0.5),
    }),
  ];
}

/** An ordinary camera where one of IWER's eyes is, with its field of view. */
export function camera_at_eye(x) {
  return make(pozzo.Camera3D, { fov: 90, position: at(x, 1.6, 0), current: true });
}
