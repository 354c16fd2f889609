import { AABB } from '../../engine/math/aabb.ts';
import { Vector3 } from '../../engine/math/vector3.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { NOTIFY } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import { ENTER_TREE, EXIT_TREE, INTERNAL_PROCESS } from '../main/node-notifications.ts';
import { VisualInstance3D } from './visual/visual-instance-3d.ts';

const MEMBERS = {
  /** The box that is watched, in the node's space. */
  aabb: property.value(new AABB(new Vector3(-1, -1, -1), new Vector3(2, 2, 2))).named(null),
  /** The box came into view. */
  screen_entered: signal(),
  /** The box left the view. */
  screen_exited: signal(),
};

export interface VisibleOnScreenNotifier3D extends Members<typeof MEMBERS> {}

/** Tells when a box is in the view of its viewport's camera. What stands in front of the box does not count. */
export class VisibleOnScreenNotifier3D extends VisualInstance3D {
  static {
    bind_class(VisibleOnScreenNotifier3D, 'VisibleOnScreenNotifier3D', MEMBERS);
  }

  #on_screen = false;

  /** Whether the box was in view in the last frame. False until a frame has run. */
  is_on_screen(): boolean {
    return this.#on_screen;
  }

  override get_aabb(): AABB {
    return this.aabb;
  }

  override [NOTIFY](what: int): void {
    if (what === ENTER_TREE || what === EXIT_TREE) {
      this.#on_screen = false;
      this.set_process_internal(what === ENTER_TREE);
    } else if (what === INTERNAL_PROCESS && this.#in_view() !== this.#on_screen) {
      this.#on_screen = !this.#on_screen;
      (this.#on_screen ? this.screen_entered : this.screen_exited).emit();
    }
  }

  #in_view(): boolean {
    const camera = this.get_viewport()?.get_camera_3d();
    if (!camera || !(camera.cull_mask & this.layers) || !this.is_visible_in_tree()) return false;
    const box = this.global_transform.mul(this.aabb);
    return camera.get_frustum().every((plane) => !plane.is_point_over(box.get_support(plane.normal.mul(-1))));
  }
}
