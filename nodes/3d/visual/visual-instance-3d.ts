import { AABB } from '../../../engine/math/aabb.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { NOTIFY, PROPERTY_CHANGED, VALUES } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { RenderScene } from '../../../renderer/index.ts';
import { ENTER_WORLD, EXIT_WORLD, VISIBILITY_CHANGED } from '../../main/node-notifications.ts';
import { STATE } from '../../main/node-state.ts';
import { RENDER_SCENE } from '../../resources/world-3d.ts';
import { Node3D } from '../node-3d.ts';
import { attach_instance } from '../transform-queues.ts';
import { HIDDEN_IN_TREE, SPATIAL } from '../transform-store.ts';
import { layer_bit, with_layer } from './layer-bits.ts';

/** `[ENTER_SCENE](scene, id)`: the node has a new render instance. Overrides call `super` first. */
export const ENTER_SCENE: unique symbol = Symbol('enter_scene');

/** `[EXIT_SCENE](scene, id)`: its render instance is about to be freed. Overrides call `super`. */
export const EXIT_SCENE: unique symbol = Symbol('exit_scene');

/** `[SEND_PROPERTIES](scene, id)`: gives the instance the stored properties, if any was ever set. Overrides call `super`. */
export const SEND_PROPERTIES: unique symbol = Symbol('send_properties');

const MEMBERS = {
  /** The render layers that it is on. A camera draws it, and a light shines on it, if their masks share one. */
  layers: property.int(1).named('get_layer_mask', 'set_layer_mask'),
  /** Metres nearer the camera that it counts as, when blended surfaces are sorted. */
  sorting_offset: property.float(0),
  /** Sorts by the middle of its bounds instead of by its origin. */
  sorting_use_aabb_center: property.bool(true).named('is_sorting_use_aabb_center'),
};

export interface VisualInstance3D extends Members<typeof MEMBERS> {}

/** A node that takes part in the picture. */
export class VisualInstance3D extends Node3D {
  static {
    bind_class(VisualInstance3D, 'VisualInstance3D', MEMBERS);
  }

  /** Override to give `get_aabb` its answer. */
  _get_aabb(): AABB {
    return new AABB();
  }

  /** The box around it, in its own space. */
  get_aabb(): AABB {
    return this._get_aabb();
  }

  /** Stands for the instance's RID: the node itself. */
  get_instance(): VisualInstance3D {
    return this;
  }

  /** Whether it is on a layer, from 1 to 20. */
  get_layer_mask_value(layer_number: int): boolean {
    return (this.layers & layer_bit(layer_number)) !== 0;
  }

  /** Puts it on a layer, from 1 to 20, or takes it off. */
  set_layer_mask_value(layer_number: int, value: boolean): void {
    this.layers = with_layer(this.layers, layer_number, value);
  }

  [ENTER_SCENE](_scene: RenderScene, _id: int): void {}

  [EXIT_SCENE](_scene: RenderScene, _id: int): void {}

  [SEND_PROPERTIES](scene: RenderScene, id: int): void {
    scene.set_layers(id, this.layers);
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    const { scene, instance } = this[SPATIAL];
    if (scene) this[SEND_PROPERTIES](scene, instance);
  }

  override [NOTIFY](what: int): void {
    const spatial = this[SPATIAL];
    if (what === ENTER_WORLD) {
      const scene = this[STATE].viewport?.find_world_3d()?.[RENDER_SCENE];
      if (!scene || spatial.scene) return;
      const id = scene.create_instance();
      attach_instance(spatial, scene, id);
      if (spatial.flags & HIDDEN_IN_TREE) scene.set_visible(id, false);
      this[ENTER_SCENE](scene, id);
      if (this[VALUES]) this[SEND_PROPERTIES](scene, id);
    } else if (what === EXIT_WORLD && spatial.scene) {
      this[EXIT_SCENE](spatial.scene, spatial.instance);
      spatial.scene.free_instance(spatial.instance);
      attach_instance(spatial, null, -1);
    } else if (what === VISIBILITY_CHANGED) {
      spatial.scene?.set_visible(spatial.instance, (spatial.flags & HIDDEN_IN_TREE) === 0);
    }
  }
}
