import {
  AppBase,
  AppOptions,
  BoxGeometry,
  CameraComponentSystem,
  Color,
  createGraphicsDevice,
  Entity,
  LightComponentSystem,
  Mesh,
  MeshInstance,
  RenderComponentSystem,
  StandardMaterial,
  Vec3,
} from 'playcanvas';
import { boxes, CAMERA, COLORS, eye, LIGHT, SIZES, TURN } from './layout.ts';

export async function create(canvas, { moving }) {
  const graphicsDevice = await createGraphicsDevice(canvas, { deviceTypes: ['webgpu'], antialias: false });
  if (!graphicsDevice.isWebGPU) throw new Error('PlayCanvas fell back to WebGL.');
  const app = new AppBase(canvas);
  const componentSystems = [RenderComponentSystem, CameraComponentSystem, LightComponentSystem];
  app.init(Object.assign(new AppOptions(), { graphicsDevice, componentSystems }));

  const add = (component, data) => {
    const entity = new Entity();
    entity.addComponent(component, data);
    app.root.addChild(entity);
    return entity;
  };
  const camera = add('camera', {
    clearColor: Color.BLACK,
    fov: CAMERA.fov,
    nearClip: CAMERA.near,
    farClip: CAMERA.far,
  });
  // A PlayCanvas light shines down its Y axis.
  const light = add('light', { type: 'directional' });
  light.lookAt(...LIGHT);
  light.rotateLocal(90, 0, 0);

  const meshes = SIZES.map((size) =>
    Mesh.fromGeometry(graphicsDevice, new BoxGeometry({ halfExtents: new Vec3(size).mulScalar(0.5) })),
  );
  const materials = COLORS.map((rgb) => {
    const settings = { diffuse: new Color(...rgb), useMetalness: true, metalness: 0, gloss: 0 };
    const material = Object.assign(new StandardMaterial(), settings);
    material.update();
    return material;
  });
  const entities = boxes().map((box) => {
    const meshInstances = [new MeshInstance(meshes[box.mesh], materials[box.material])];
    const entity = add('render', { meshInstances, castShadows: false });
    entity.setLocalPosition(...box.position);
    return entity;
  });

  const degrees = (TURN * 180) / Math.PI;
  return {
    frame(number) {
      if (moving) for (const entity of entities) entity.rotateLocal(0, degrees, 0);
      camera.setPosition(...eye(number));
      camera.lookAt(0, 0, 0);
      app.update(1 / 60);
      app.render();
    },
  };
}
