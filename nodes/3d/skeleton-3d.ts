import { push_error } from '../../engine/log.ts';
import type { float, int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { Callable } from '../../engine/object/callable.ts';
import { emit, has_listeners } from '../../engine/object/connections.ts';
import { ALIVE, DESCRIBE, EXTRAS, NOTIFY, PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { defer } from '../../engine/object/message-queue.ts';
import { type RenderScene, SkinnedGroup } from '../../renderer/index.ts';
import type { Node } from '../main/node.ts';
import {
  CHILD_ORDER_CHANGED,
  INTERNAL_PHYSICS_PROCESS,
  INTERNAL_PROCESS,
  POST_ENTER_TREE,
} from '../main/node-notifications.ts';
import { Skin } from '../resources/skin.ts';
import { BoneList, POSE_CHANGED } from './bone-list.ts';
import { RIG } from './bone-rig.ts';
import { PALETTE, SkinReference } from './skin-reference.ts';
import { BIND_SKIN, type SkinBinding } from './visual/mesh-pose.ts';

/** `[MODIFIERS_CHANGED]()`: looks for modifiers among the children again. */
const MODIFIERS_CHANGED: unique symbol = Symbol('modifiers_changed');
/** `child[MODIFY](skeleton, delta)`: a modifier changes the poses. */
export const MODIFY: unique symbol = Symbol('modify');

type Modifier = Node & { [MODIFY](skeleton: Skeleton3D, delta: float): void };

const MEMBERS = {
  /** Multiplies the positions that animations give its bones. */
  motion_scale: property.float(1),
  /** Shows every bone at rest, whatever its pose. */
  show_rest_only: property.bool(false).named('is_show_rest_only'),
  /** When modifiers run: a `MODIFIER_CALLBACK_MODE_PROCESS_*` constant. */
  modifier_callback_mode_process: property.int(1),
  /** Whether physical bones follow the poses. */
  animate_physical_bones: property.bool(true).unsupported('there are no physical bones.', [false]),
  /** Emitted when a rest is set. */
  rest_updated: signal(),
  /** Emitted after poses change, before the modifiers run. */
  pose_updated: signal(),
  /** Emitted after the modifiers, while the poses are the ones that are drawn. */
  skeleton_updated: signal(),
  /** Emitted by `set_bone_enabled`. */
  bone_enabled_changed: signal<[bone_idx: int]>('bone_idx: int'),
  /** Emitted when bones are added or removed. */
  bone_list_changed: signal(),
  /** Emitted when `show_rest_only` changes. */
  show_rest_only_changed: signal(),
};

const NO_ARGUMENTS: readonly unknown[] = [];

export interface Skeleton3D extends Members<typeof MEMBERS> {}

/** A tree of bones that deforms skinned meshes. */
export class Skeleton3D extends BoneList {
  static {
    bind_class(Skeleton3D, 'Skeleton3D', MEMBERS);
  }

  /** Sent when changed poses are about to be passed on. */
  static readonly NOTIFICATION_UPDATE_SKELETON = 50;
  /** Modifiers run after each physics tick. */
  static readonly MODIFIER_CALLBACK_MODE_PROCESS_PHYSICS = 0;
  /** Modifiers run after each frame's processing. */
  static readonly MODIFIER_CALLBACK_MODE_PROCESS_IDLE = 1;
  /** Modifiers run after `advance`. */
  static readonly MODIFIER_CALLBACK_MODE_PROCESS_MANUAL = 2;

  readonly #skins = new Map<Skin | null, SkinReference>();
  readonly #update_later = new Callable(this, () => this.notification(Skeleton3D.NOTIFICATION_UPDATE_SKELETON));
  #modifiers: Modifier[] = [];
  #unmodified = new Float64Array(0);
  #queued = false;
  #posed = false;
  #delta: float = 0;

  get motion_scale(): float {
    return this[RIG].motion_scale;
  }

  set motion_scale(scale: float) {
    if (scale > 0) this[RIG].motion_scale = scale;
    else push_error(`The motion_scale of ${this[DESCRIBE]()} cannot be ${scale}. Give a number above 0.`);
  }

  get show_rest_only(): boolean {
    return this[RIG].rest_only;
  }

  set show_rest_only(enabled: boolean) {
    this[RIG].rest_only = enabled;
    this[RIG].replan();
    emit(this, 'show_rest_only_changed');
  }

  /** Runs the modifiers at the end of this frame step, with this much more time passed. */
  advance(delta: float): void {
    this.#delta += delta;
    this.#queue_update();
  }

  /** Works out every bone's global pose now. */
  force_update_all_bone_transforms(): void {
    this[RIG].globals();
  }

  /** Works out the global poses of a bone and those below it now. */
  force_update_bone_child_transform(_bone_idx: int): void {
    this[RIG].globals();
  }

  /** A skin that leaves a mesh as it is while the bones are at rest. */
  create_skin_from_rest_transforms(): Skin {
    const skin = new Skin();
    for (const bone of this[RIG].bones.keys()) skin.add_bind(bone, this.get_bone_global_rest(bone).affine_inverse());
    return skin;
  }

  /** Ties a skin to the skeleton. Null stands for `create_skin_from_rest_transforms()`. */
  register_skin(skin: Skin | null): SkinReference {
    const known = this.#skins.get(skin);
    if (known && (skin || known[PALETTE].count === this.get_bone_count())) return known;
    const reference = new SkinReference(this[RIG], skin ?? this.create_skin_from_rest_transforms());
    skin?.changed.connect(this, () => reference[PALETTE].rebind());
    this.#skins.set(skin, reference);
    return reference;
  }

  [BIND_SKIN](skin: Skin | null, scene: RenderScene, id: int): SkinBinding {
    const reference = this.register_skin(skin);
    return { reference, release: SkinnedGroup.join(scene, reference[PALETTE], id) };
  }

  [MODIFIERS_CHANGED](): void {
    this.#modifiers = this.get_children(true).filter((child): child is Modifier => MODIFY in child);
    const mode = this.#modifiers.length > 0 ? this.modifier_callback_mode_process : -1;
    this.set_physics_process_internal(mode === Skeleton3D.MODIFIER_CALLBACK_MODE_PROCESS_PHYSICS);
    this.set_process_internal(mode === Skeleton3D.MODIFIER_CALLBACK_MODE_PROCESS_IDLE);
    if (mode >= 0 || !this[RIG].modified) return;
    this[RIG].modified = null;
    this[RIG].touch();
  }

  override [POSE_CHANGED](): void {
    this.#posed = true;
    if (this.#queued || !this[ALIVE]) return;
    // Skins read the poses when they are drawn, so a skeleton that nothing else watches needs no update.
    const watched = this[EXTRAS] && (has_listeners(this, 'skeleton_updated') || has_listeners(this, 'pose_updated'));
    if (watched || this.#modifiers.length > 0) this.#queue_update();
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'modifier_callback_mode_process') this[MODIFIERS_CHANGED]();
  }

  override [NOTIFY](what: int): void {
    if (what === INTERNAL_PROCESS) this.advance(this.get_process_delta_time());
    else if (what === INTERNAL_PHYSICS_PROCESS) this.advance(this.get_physics_process_delta_time());
    else if (what === CHILD_ORDER_CHANGED) this[MODIFIERS_CHANGED]();
    else if (what === POST_ENTER_TREE) this[POSE_CHANGED]();
    else if (what === Skeleton3D.NOTIFICATION_UPDATE_SKELETON) this.#update();
  }

  #queue_update(): void {
    if (this.#queued || !this.is_inside_tree()) return;
    this.#queued = true;
    defer(this.#update_later, NO_ARGUMENTS);
  }

  /** What modifiers do is drawn and then undone, so that it never piles up. */
  #update(): void {
    const rig = this[RIG];
    const modifies = this.#modifiers.length > 0;
    if (this.#posed) emit(this, 'pose_updated');
    if (modifies) {
      if (this.#unmodified.length !== rig.poses.length) this.#unmodified = new Float64Array(rig.poses.length);
      this.#unmodified.set(rig.poses);
      for (const modifier of this.#modifiers) if (modifier[ALIVE]) modifier[MODIFY](this, this.#delta);
    }
    emit(this, 'skeleton_updated');
    if (modifies) {
      const globals = rig.globals();
      if (rig.modified?.length !== globals.length) rig.modified = new Float64Array(globals.length);
      rig.modified.set(globals);
      rig.poses.set(this.#unmodified);
      rig.touch();
    }
    this.#delta = 0;
    this.#queued = this.#posed = false;
  }
}
