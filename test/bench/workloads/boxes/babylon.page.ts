import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera.js';
import { WebGPUEngine } from '@babylonjs/core/Engines/webgpuEngine.js';
import { DirectionalLight } from '@babylonjs/core/Lights/directionalLight.js';
import { PBRMaterial } from '@babylonjs/core/Materials/PBR/pbrMaterial.js';
import { Color3, Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { CreateBox } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
import '@babylonjs/core/Meshes/instancedMesh.js';
import { Scene } from '@babylonjs/core/scene.js';
import { boxes, CAMERA, COLORS, eye, LIGHT, SIZES, TURN } from './layout.ts';

export async function create(canvas, { moving }) {
  const engine = new WebGPUEngine(canvas, { antialias: false });
  await engine.initAsync();
  const scene = new Scene(engine);
  scene.useRightHandedSystem = true;
  scene.clearColor = new Color4(0, 0, 0, 1);
  const camera = new TargetCamera('camera', Vector3.Zero(), scene);
  Object.assign(camera, { fov: (CAMERA.fov * Math.PI) / 180, minZ: CAMERA.near, maxZ: CAMERA.far });
  new DirectionalLight('light', Vector3.FromArray(LIGHT), scene).intensity = Math.PI;

  const materials = COLORS.map((rgb) => {
    const albedoColor = Color3.FromArray(rgb).toLinearSpace(true);
    return Object.assign(new PBRMaterial('material', scene), { albedoColor, metallic: 0, roughness: 1 });
  });
  // An instance shares its source's material, so each pair of a mesh and a material needs a source.
  const sources = SIZES.map(([width, height, depth]) =>
    materials.map((material) =>
      Object.assign(CreateBox('box', { width, height, depth }, scene), { material, isVisible: false }),
    ),
  );
  const instances = boxes().map((box) => {
    const instance = sources[box.mesh][box.material].createInstance('box');
    instance.isVisible = true;
    instance.position.fromArray(box.position);
    return instance;
  });
  await scene.whenReadyAsync();

  return {
    frame(number) {
      engine.beginFrame();
      if (moving) for (const instance of instances) instance.rotation.y += TURN;
      camera.position.fromArray(eye(number));
      camera.setTarget(Vector3.ZeroReadOnly);
      scene.render();
      engine.endFrame();
    },
  };
}
