import { push_warning } from '../../../engine/log.ts';
import { invert_rigid_rows } from '../../../engine/math/affine-rows.ts';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { emit } from '../../../engine/object/connections.ts';
import { ALIVE, DESCRIBE, NOTIFY, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import { HAND_PATHS } from '../../../engine/xr/actions/binding-paths.ts';
import { MOTION, type XRPose } from '../../../engine/xr/trackers/xr-pose.ts';
import { tracking_space } from '../../../engine/xr/tracking-space.ts';
import { Node3D } from '../../3d/node-3d.ts';
import { EXIT_TREE, POST_ENTER_TREE, PREDELETE } from '../../main/node-notifications.ts';
import { set_local_rows, TrackerLink } from '../tracker-link.ts';
import { XROrigin3D } from '../xr-origin-3d.ts';
import { OpenXRRenderModel } from './openxr-render-model.ts';
import { OpenXRRenderModelExtension as extension, type RenderModelRID } from './openxr-render-model-extension.ts';

const model_signal = () => signal<[render_model: OpenXRRenderModel]>('render_model: OpenXRRenderModel');

const MEMBERS = {
  /** Which models to show: one of the `RENDER_MODEL_TRACKER_*` constants. */
  tracker: property.int(0),
  /** With one hand as `tracker`: the pose that the node's parent follows, such as `grip`. Models keep their offset from it. */
  make_local_to_pose: property.string(),
  /** Emitted when a node has been added for a model. */
  render_model_added: model_signal(),
  /** Emitted just before such a node is removed. */
  render_model_removed: model_signal(),
};

const adjusted = /* @__PURE__ */ new Float64Array(12);
const inverse = /* @__PURE__ */ new Float64Array(12);

export interface OpenXRRenderModelManager extends Members<typeof MEMBERS> {}

/** Shows the player's controllers: it keeps an `OpenXRRenderModel` for each, for as long as the controller is there. */
export class OpenXRRenderModelManager extends Node3D {
  static {
    bind_class(OpenXRRenderModelManager, 'OpenXRRenderModelManager', MEMBERS);
  }

  /** Every model. The node must be a child of the `XROrigin3D`. */
  static readonly RENDER_MODEL_TRACKER_ANY: int = 0;
  /** The models in neither hand. The node must be a child of the `XROrigin3D`. */
  static readonly RENDER_MODEL_TRACKER_NONE_SET: int = 1;
  /** The models in the left hand. */
  static readonly RENDER_MODEL_TRACKER_LEFT_HAND: int = 2;
  /** The models in the right hand. */
  static readonly RENDER_MODEL_TRACKER_RIGHT_HAND: int = 3;

  /** The models' parent. It undoes the pose that `make_local_to_pose` names. */
  #container: Node3D | null = null;
  #is_watching = false;
  readonly #nodes = new Map<RenderModelRID, OpenXRRenderModel>();
  readonly #link: TrackerLink = new TrackerLink(
    this,
    (pose) => this.#undo_pose(pose),
    () => {},
  );

  /** What is wrong with the node's place in the tree. It is also logged when the node enters. */
  get_configuration_warnings(): string[] {
    const is_for_hand = this.tracker >= OpenXRRenderModelManager.RENDER_MODEL_TRACKER_LEFT_HAND;
    let above = this.get_parent();
    const is_child = above instanceof XROrigin3D;
    while (above && !(above instanceof XROrigin3D)) above = above.get_parent();
    const warnings: string[] = [];
    if (!above) warnings.push('It must be below an XROrigin3D.');
    else if (!is_child && !is_for_hand) warnings.push('Make it a child of the XROrigin3D, or set tracker to one hand.');
    else if (!is_child && !this.make_local_to_pose) {
      warnings.push(
        'Set make_local_to_pose to the pose that its parent follows, or make it a child of the XROrigin3D.',
      );
    }
    if (this.make_local_to_pose && !is_for_hand) warnings.push('make_local_to_pose needs one hand as tracker.');
    return warnings;
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (this.#is_watching && (name === 'tracker' || name === 'make_local_to_pose')) this.#refresh();
  }

  override [NOTIFY](what: int): void {
    if (what === PREDELETE) this.#link.release();
    else if (what === POST_ENTER_TREE) {
      this.#watch('connect');
      this.#refresh();
      // A script may add the node first and set its properties afterwards.
      this.call_deferred(this.#warn);
    } else if (what === EXIT_TREE) this.#watch('disconnect');
  }

  #watch(action: 'connect' | 'disconnect'): void {
    if (this.#is_watching === (action === 'connect')) return;
    this.#is_watching = action === 'connect';
    extension.render_model_added[action](this, this.#consider);
    extension.render_model_top_level_path_changed[action](this, this.#consider);
    extension.render_model_removed[action](this, this.#remove);
  }

  #warn(): void {
    if (!this.#is_watching) return;
    for (const warning of this.get_configuration_warnings())
      push_warning(`${this[DESCRIBE]()} is misplaced. ${warning}`);
  }

  #refresh(): void {
    const all = extension.render_model_get_all();
    for (const rid of this.#nodes.keys()) if (!all.includes(rid)) this.#remove(rid);
    for (const rid of all) this.#consider(rid);
    this.#link.follow(['left_hand', 'right_hand'][this.tracker - 2] ?? '');
    this.#align();
  }

  #align(): void {
    if (this.#container) this.#container.transform = Transform3D.IDENTITY;
    const pose = this.#link.tracker?.get_pose(this.#pose_name());
    if (pose) this.#undo_pose(pose);
  }

  /** The action `grip_pose` is the pose `grip`. */
  #pose_name(): string {
    const name = this.make_local_to_pose;
    return name === 'grip_pose' ? 'grip' : name === 'aim_pose' ? 'aim' : name === 'default_pose' ? 'default' : name;
  }

  #undo_pose(pose: XRPose): void {
    if (!this.#container || pose.name !== this.#pose_name()) return;
    tracking_space.adjust(pose[MOTION].rows, adjusted);
    invert_rigid_rows(adjusted, inverse);
    set_local_rows(this.#container, inverse);
  }

  #consider(rid: RenderModelRID): void {
    const path = extension.render_model_get_top_level_path(rid);
    const belongs = [path, '', ...HAND_PATHS][this.tracker] === path;
    if (!belongs) this.#remove(rid);
    if (!belongs || this.#nodes.has(rid)) return;
    if (!this.#container) {
      this.#container = new Node3D();
      this.add_child(this.#container);
      this.#align();
    }
    const node = new OpenXRRenderModel();
    node.render_model = rid;
    this.#nodes.set(rid, node);
    this.#container.add_child(node);
    emit(this, 'render_model_added', node);
  }

  #remove(rid: RenderModelRID): void {
    const node = this.#nodes.get(rid);
    this.#nodes.delete(rid);
    if (!node?.[ALIVE]) return;
    emit(this, 'render_model_removed', node);
    if (!node[ALIVE]) return;
    node.get_parent()?.remove_child(node);
    node.queue_free();
  }
}
