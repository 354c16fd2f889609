import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { emit } from '../../../engine/object/connections.ts';
import { ALIVE, NOTIFY, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import { TYPE_NIL } from '../../../engine/variant/variant-type.ts';
import { tracking_space } from '../../../engine/xr/tracking-space.ts';
import { Node3D } from '../../3d/node-3d.ts';
import { ENTER_TREE, EXIT_TREE } from '../../main/node-notifications.ts';
import { place_at_pose } from '../tracker-link.ts';
import type { DeviceModel } from './device-model.ts';
import {
  OpenXRRenderModelExtension as extension,
  FOLLOWERS,
  MODEL_OF,
  type RenderModelRID,
} from './openxr-render-model-extension.ts';

const MEMBERS = {
  /** The render model to show, from `OpenXRRenderModelExtension`. */
  render_model: property.of<RenderModelRID | null>(TYPE_NIL, () => null).transient(),
  /** Emitted when the device is picked up, put down or passed to the other hand. */
  render_model_top_level_path_changed: signal(),
};

export interface OpenXRRenderModel extends Members<typeof MEMBERS> {}

/** Shows one render model where its device is, with its triggers, sticks and buttons moving. */
export class OpenXRRenderModel extends Node3D {
  static {
    bind_class(OpenXRRenderModel, 'OpenXRRenderModel', MEMBERS);
  }

  #scene: Node3D | null = null;
  /** The scene's node for each of the model's moving parts. */
  #parts: (Node3D | null)[] = [];
  #revision = -1;
  #scale = 1;

  /** `/user/hand/left`, `/user/hand/right`, or empty for a device in neither hand. */
  get_top_level_path(): string {
    return extension[MODEL_OF](this.render_model)?.top_level_path ?? '';
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'render_model') this.#build();
  }

  override [NOTIFY](what: int): void {
    const path_changed = extension.render_model_top_level_path_changed;
    if (what === ENTER_TREE) {
      extension[FOLLOWERS] = [...extension[FOLLOWERS], this.#follow];
      path_changed.connect(this, this.#on_path_changed);
      this.#follow();
    } else if (what === EXIT_TREE) {
      extension[FOLLOWERS] = extension[FOLLOWERS].filter((follower) => follower !== this.#follow);
      path_changed.disconnect(this, this.#on_path_changed);
    }
  }

  #on_path_changed(rid: RenderModelRID): void {
    if (rid === this.render_model) emit(this, 'render_model_top_level_path_changed');
  }

  #build(): void {
    if (this.#scene?.[ALIVE]) this.#scene.free();
    const rid = this.render_model;
    const scene = rid && extension.render_model_new_scene_instance(rid);
    this.#scene = scene;
    this.#revision = -1;
    this.#scale = 1;
    if (!scene) return;
    this.#parts = (extension[MODEL_OF](rid)?.parts ?? []).map(({ name }) => {
      const node = scene.find_child(name, true, false);
      return node instanceof Node3D ? node : null;
    });
    this.add_child(scene);
    this.#follow();
  }

  readonly #follow = (): void => {
    const scene = this.#scene;
    if (!scene?.[ALIVE]) return;
    const model = extension[MODEL_OF](this.render_model);
    const is_tracked = model !== null && model.pose.tracking_confidence > 0;
    if (scene.visible !== is_tracked) scene.visible = is_tracked;
    if (!is_tracked) return;
    place_at_pose(this, model.pose);
    if (this.#scale !== tracking_space.world_scale) {
      this.#scale = tracking_space.world_scale;
      scene.scale = Vector3.ONE.mul(this.#scale);
    }
    if (this.#revision !== model.revision) this.#move_parts(model);
  };

  #move_parts({ parts, revision }: DeviceModel): void {
    this.#revision = revision;
    for (const [index, node] of this.#parts.entries()) {
      if (!node?.[ALIVE]) continue;
      node.transform = parts[index].transform;
      node.visible = parts[index].visible;
    }
  }
}
