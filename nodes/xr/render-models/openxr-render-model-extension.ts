import { add_frame_hook, remove_frame_hook } from '../../../engine/main/frame-hooks.ts';
import { setting } from '../../../engine/main/settings-store.ts';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { disconnect_listeners, emit } from '../../../engine/object/connections.ts';
import { GodotObject } from '../../../engine/object/godot-object.ts';
import { type Members, signal } from '../../../engine/object/members.ts';
import { type Signal, signal_of } from '../../../engine/object/signal.ts';
import { xr_runtime } from '../../../engine/xr/session/xr-runtime.ts';
import { report_xr_error } from '../../../engine/xr/xr-error.ts';
import { Node3D } from '../../3d/node-3d.ts';
import type { DeviceModel, MovingPart } from './device-model.ts';
import { DeviceModels } from './device-models.ts';

/** `[MODEL_OF](rid)`: the state behind a render model, or null once it is destroyed. */
export const MODEL_OF: unique symbol = Symbol('model_of');

/** Called in each XR frame, once the models have moved. Replaced, never edited. */
export const FOLLOWERS: unique symbol = Symbol('followers');

/** Stands for a render model, where Godot has an `RID`. */
export class RenderModelRID {
  /** What `render_model_create` takes. It lasts as long as the device stays in the session. */
  readonly render_model_id: int;
  /** A UUID that is the same for the same asset, in any session. */
  readonly cache_id: string;

  constructor(render_model_id: int, cache_id: string) {
    this.render_model_id = render_model_id;
    this.cache_id = cache_id;
  }
}

type ModelSignal = Signal<[render_model: RenderModelRID]>;
const model_signal = () => signal<[render_model: RenderModelRID]>('render_model: RID');

const MEMBERS = {
  /** Emitted when a render model is ready to show. */
  render_model_added: model_signal(),
  /** Emitted just before a render model is destroyed. */
  render_model_removed: model_signal(),
  /** Emitted when a device is picked up, put down or passed to the other hand. */
  render_model_top_level_path_changed: model_signal(),
};

export interface OpenXRRenderModelExtensionSingleton extends Members<typeof MEMBERS> {}

/** The type of `OpenXRRenderModelExtension`: the models of the player's controllers. It loads none until it is used. */
export class OpenXRRenderModelExtensionSingleton extends GodotObject {
  static {
    bind_class(OpenXRRenderModelExtensionSingleton, 'OpenXRRenderModelExtension', MEMBERS, { abstract: true });
  }

  [FOLLOWERS]: readonly (() => void)[] = [];
  readonly #handles = new Map<RenderModelRID, DeviceModel>();
  #devices: DeviceModels | null = null;

  get render_model_added(): ModelSignal {
    this.is_active();
    return signal_of(this, 'render_model_added') as ModelSignal;
  }

  /** Whether the game has a page to draw on, and the setting `xr/openxr/extensions/render_model` is not false. */
  is_active(): boolean {
    const is_active = xr_runtime.is_available && setting('xr/openxr/extensions/render_model', true);
    if (is_active && !this.#devices) this.#start();
    return is_active;
  }

  /** Every render model that exists now. */
  render_model_get_all(): RenderModelRID[] {
    this.is_active();
    return [...this.#handles.keys()];
  }

  /**
   * Another render model for the device with that id, or null with an error. `gltf_extensions` are those that the
   * caller can cope with; without the list, whatever Pozzo can load will do.
   */
  render_model_create(render_model_id: int, gltf_extensions?: readonly string[]): RenderModelRID | null {
    const model = this.#devices?.models.find(({ id }) => id === render_model_id);
    if (!model) {
      const message = `No device in this session has the render model id ${render_model_id}. Take it from render_model_get_all().`;
      report_xr_error('XR_ERROR_RENDER_MODEL_ID_INVALID_EXT', message);
      return null;
    }
    const missing = model.asset.required_extensions.filter((name) => gltf_extensions?.includes(name) === false);
    if (missing.length > 0) {
      const message = `The render model ${render_model_id} requires ${missing.join(' and ')}. Add that to gltf_extensions.`;
      report_xr_error('XR_ERROR_RENDER_MODEL_GLTF_EXTENSION_REQUIRED_EXT', message);
      return null;
    }
    const rid = new RenderModelRID(model.id, model.asset.cache_id);
    this.#handles.set(rid, model);
    emit(this, 'render_model_added', rid);
    return rid;
  }

  /** Destroys a render model that `render_model_create` made. */
  render_model_destroy(render_model: RenderModelRID): void {
    if (!this.#require(render_model)) return;
    emit(this, 'render_model_removed', render_model);
    this.#handles.delete(render_model);
  }

  /** A new scene with the model's meshes, which it shares with every other. */
  render_model_new_scene_instance(render_model: RenderModelRID): Node3D | null {
    return this.#require(render_model)?.asset.scene.instantiate(Node3D) ?? null;
  }

  /** The paths in the action map that the device answers to. */
  render_model_get_subaction_paths(render_model: RenderModelRID): string[] {
    const model = this.#require(render_model);
    return model ? [model.top_level_path || '/user/hand/right'] : [];
  }

  /** `/user/hand/left`, `/user/hand/right`, or empty for a device in neither hand. */
  render_model_get_top_level_path(render_model: RenderModelRID): string {
    return this.#require(render_model)?.top_level_path ?? '';
  }

  /** One of `XRPose`'s `XR_TRACKING_CONFIDENCE_*` constants. */
  render_model_get_confidence(render_model: RenderModelRID): int {
    return this.#require(render_model)?.pose.tracking_confidence ?? 0;
  }

  /** Where the model is, relative to the `XROrigin3D`. */
  render_model_get_root_transform(render_model: RenderModelRID): Transform3D {
    return this.#require(render_model)?.pose.get_adjusted_transform() ?? Transform3D.IDENTITY;
  }

  /** How many of the model's nodes follow the device's controls. */
  render_model_get_animatable_node_count(render_model: RenderModelRID): int {
    return this.#require(render_model)?.parts.length ?? 0;
  }

  /** The name of such a node. It may be at any depth in the scene. */
  render_model_get_animatable_node_name(render_model: RenderModelRID, index: int): string {
    return this.#part(render_model, index)?.name ?? '';
  }

  /** Whether such a node is to be shown now. */
  render_model_is_animatable_node_visible(render_model: RenderModelRID, index: int): boolean {
    return this.#part(render_model, index)?.visible ?? false;
  }

  /** The local transform that such a node has now. */
  render_model_get_animatable_node_transform(render_model: RenderModelRID, index: int): Transform3D {
    return this.#part(render_model, index)?.transform ?? Transform3D.IDENTITY;
  }

  [MODEL_OF](rid: RenderModelRID | null): DeviceModel | null {
    return (rid && this.#handles.get(rid)) ?? null;
  }

  #require(rid: RenderModelRID): DeviceModel | null {
    const model = this[MODEL_OF](rid);
    if (!model) {
      const message = 'The render model was destroyed, or its session has ended. Let go of it on render_model_removed.';
      report_xr_error('XR_ERROR_HANDLE_INVALID', message);
    }
    return model;
  }

  #part(rid: RenderModelRID, index: int): MovingPart | undefined {
    const parts = this.#require(rid)?.parts;
    if (parts && !parts[index]) {
      const message = `The render model has no animatable node ${index}. It has ${parts.length}, from 0.`;
      report_xr_error('XR_ERROR_VALIDATION_FAILURE', message);
    }
    return parts?.[index];
  }

  #start(): void {
    const handles_of = (model: DeviceModel) => [...this.#handles.keys()].filter((rid) => this[MODEL_OF](rid) === model);
    const devices = new DeviceModels({
      added: (model) => this.render_model_create(model.id),
      removed: (model) => {
        for (const rid of handles_of(model)) if (this[MODEL_OF](rid)) this.render_model_destroy(rid);
      },
      changed_hands: (model) => {
        for (const rid of handles_of(model)) emit(this, 'render_model_top_level_path_changed', rid);
      },
      moved: () => {
        const followers = this[FOLLOWERS];
        for (let i = 0; i < followers.length; i++) followers[i]();
      },
    });
    const stop = (): void => {
      remove_frame_hook('quit', stop);
      xr_runtime.remove_feature(devices);
      devices.ended();
      disconnect_listeners(this);
      this.#devices = null;
    };
    this.#devices = devices;
    add_frame_hook('quit', stop);
    xr_runtime.add_feature(devices);
  }
}

/** The models of the player's controllers. */
export const OpenXRRenderModelExtension: OpenXRRenderModelExtensionSingleton =
  /* @__PURE__ */ new OpenXRRenderModelExtensionSingleton();
