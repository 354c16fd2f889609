import { Resource } from '../../engine/io/resource.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { RenderScene } from '../../renderer/index.ts';

/** `world[RENDER_SCENE]`: what the world draws. */
export const RENDER_SCENE: unique symbol = Symbol('render_scene');

/** What the 3D nodes of one or more viewports share: everything that is drawn, and the physics space. */
export class World3D extends Resource {
  static {
    bind_class(World3D, 'World3D');
  }

  readonly [RENDER_SCENE]: RenderScene = new RenderScene();
}
