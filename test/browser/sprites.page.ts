import * as pozzo from 'pozzo';

const { Camera3D, Color, Image, ImageTexture, Node3D, Vector3 } = pozzo;
const TYPES = { Sprite3D: pozzo.Sprite3D, Label3D: pozzo.Label3D, CPUParticles3D: pozzo.CPUParticles3D };

/** A sheet of two by two pixels: red, green, then blue, white. */
export function sheet() {
  const bytes = new Uint8Array([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255]);
  return ImageTexture.create_from_image(Image.create_from_data(2, 2, false, Image.FORMAT_RGBA8, bytes));
}

/** Starts a world in which the canvas shows two metres from top to bottom. */
export async function stage(canvas) {
  const scene = new Node3D();
  const camera = new Camera3D();
  camera.set_orthogonal(2, 0.1, 20);
  camera.position = new Vector3(0, 0, 5);
  scene.add_child(camera);
  const tree = await pozzo.start({ canvas, scene, manual: true });
  const holder = new Node3D();
  scene.add_child(holder);
  return {
    red: new Color(1, 0, 0),
    clear() {
      for (const child of holder.get_children()) child.free();
    },
    add(type, x, y, properties) {
      const node = Object.assign(new TYPES[type](), { position: new Vector3(x, y, 0) }, properties);
      holder.add_child(node);
      return node;
    },
    /** Steps until the pipelines, which compile in the background, have had time to arrive. */
    async draw(gpu_idle) {
      for (let frame = 0; frame < 8; frame++) {
        tree.step(1 / 60);
        await gpu_idle();
        await new Promise((resolve) => setTimeout(resolve, 30));
      }
    },
  };
}
