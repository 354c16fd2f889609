import type { VisualResponse } from '@webxr-input-profiles/motion-controllers';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import type { int } from '../../../engine/numbers.ts';
import { HAND_PATHS } from '../../../engine/xr/actions/binding-paths.ts';
import { CONTROL_SIZE, CONTROLS, read_gamepad } from '../../../engine/xr/input/controls.ts';
import type { InputSlot } from '../../../engine/xr/input/input-slot.ts';
import type { FrameTime } from '../../../engine/xr/motion.ts';
import { MOTION, XRPose } from '../../../engine/xr/trackers/xr-pose.ts';
import type { ModelAsset } from './model-asset.ts';
import type { DeviceLooks } from './model-library.ts';

/** A node of the model that a control moves, or shows and hides. */
export interface MovingPart {
  readonly name: string;
  readonly response: VisualResponse;
  transform: Transform3D;
  visible: boolean;
  /** The response's value that `transform` and `visible` stand for. */
  shown: number | boolean | null;
}

/** The state behind one render model id. Every render model made from the id shares it. */
export class DeviceModel {
  readonly id: int;
  readonly asset: ModelAsset;
  /** The handednesses that the asset suits. */
  readonly hands: readonly string[];
  readonly parts: readonly MovingPart[];
  readonly pose = new XRPose();
  /** Goes up when a part moves. */
  revision = 0;
  slot: InputSlot;
  source: XRInputSource;
  readonly #looks: DeviceLooks;
  readonly #controls = new Float64Array(CONTROLS.length * CONTROL_SIZE);
  readonly #shown_controls = new Float64Array(CONTROLS.length * CONTROL_SIZE);

  constructor(id: int, looks: DeviceLooks, slot: InputSlot, source: XRInputSource) {
    this.id = id;
    this.asset = looks.asset;
    this.hands = looks.hands;
    this.#looks = looks;
    this.slot = slot;
    this.source = source;
    const { rest } = looks.asset;
    this.parts = looks.components
      .flatMap((component) => Object.values(component.visualResponses))
      .filter((response) => rest.has(response.valueNodeName))
      .map((response) => {
        const name = response.valueNodeName;
        return { name, response, transform: rest.get(name) ?? Transform3D.IDENTITY, visible: true, shown: null };
      });
    this.#move_parts();
  }

  /** `/user/hand/left`, `/user/hand/right`, or empty for a device in neither hand. */
  get top_level_path(): string {
    return HAND_PATHS[['left', 'right'].indexOf(this.source.handedness)] ?? '';
  }

  update(time: FrameTime): void {
    const { pose, source } = this;
    const grip = this.slot.source === source ? this.slot.grip : null;
    pose.tracking_confidence = !grip ? 0 : grip.emulatedPosition ? 1 : 2;
    if (!grip) return;
    pose[MOTION].follow_pose(grip, time);
    const { gamepad } = source;
    if (!gamepad || !this.#has_changed(gamepad)) return;
    for (const component of this.#looks.components) component.updateFromGamepad(gamepad);
    this.#move_parts();
  }

  /** The components make garbage when they update, so they do only when a control has moved. */
  #has_changed(gamepad: Gamepad): boolean {
    const controls = this.#controls;
    read_gamepad(gamepad, controls);
    for (let i = 0; i < controls.length; i++) {
      if (controls[i] === this.#shown_controls[i]) continue;
      this.#shown_controls.set(controls);
      return true;
    }
    return false;
  }

  #move_parts(): void {
    const { rest } = this.asset;
    for (const part of this.parts) {
      const { value, minNodeName = '', maxNodeName = '' } = part.response;
      if (value === part.shown) continue;
      part.shown = value;
      const [from, to] = [rest.get(minNodeName), rest.get(maxNodeName)];
      if (typeof value === 'boolean') part.visible = value;
      else if (from && to) part.transform = from.interpolate_with(to, value || 0);
    }
    this.revision++;
  }
}
