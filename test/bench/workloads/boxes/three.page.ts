import {
  BoxGeometry,
  Color,
  DirectionalLight,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  Scene,
  SRGBColorSpace,
  WebGPURenderer,
} from 'three/webgpu';
import { boxes, CAMERA, COLORS, eye, LIGHT, SIZES, TURN } from './layout.ts';

export async function create(canvas, { moving }) {
  const renderer = await new WebGPURenderer({ canvas, antialias: false, alpha: false }).init();
  if (!renderer.backend.isWebGPUBackend) throw new Error('three.js fell back to WebGL.');
  const scene = new Scene();
  const camera = new PerspectiveCamera(CAMERA.fov, 1, CAMERA.near, CAMERA.far);
  const light = new DirectionalLight(0xffffff, Math.PI);
  light.position.fromArray(LIGHT).negate();
  scene.add(light);

  const geometries = SIZES.map((size) => new BoxGeometry(...size));
  const materials = COLORS.map(
    (rgb) => new MeshStandardMaterial({ color: new Color().setRGB(...rgb, SRGBColorSpace) }),
  );
  const meshes = boxes().map((box) => {
    const mesh = new Mesh(geometries[box.mesh], materials[box.material]);
    mesh.position.fromArray(box.position);
    scene.add(mesh);
    return mesh;
  });

  return {
    frame(number) {
      if (moving) for (const mesh of meshes) mesh.rotateY(TURN);
      camera.position.fromArray(eye(number));
      camera.lookAt(0, 0, 0);
      renderer.render(scene, camera);
    },
  };
}
