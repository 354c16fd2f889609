import type { PoseKind } from '../actions/binding-paths.ts';
import type { FrameTime } from '../motion.ts';
import { JOINTS, XRHandTracker } from '../trackers/xr-hand-tracker.ts';
import { MOTION, XRPose } from '../trackers/xr-pose.ts';
import { TRACKER_STATE } from '../trackers/xr-positional-tracker.ts';
import { xr_server } from '../xr-server.ts';
import { ActionStates } from './action-states.ts';
import { CLICK, CONTROL_SIZE, SQUEEZE, TOUCH, TRIGGER, VALUE } from './controls.ts';

// WebXR's 25 joints are Godot's without the palm. These are offsets into their column-major matrices.
const JOINT_COUNT = 25;
const THUMB_TIP = 4 * 16;
const INDEX_TIP = 9 * 16;
const MIDDLE_METACARPAL = 10 * 16;
const MIDDLE_PROXIMAL = 11 * 16;
const FINGER = 5 * 16;
const METACARPAL_TO_DISTAL = 3 * 16;
const Z_AXIS = 8;
const POSITION = 12;

const ALL_FLAGS = 63;
// Metres between the tips of the thumb and the index finger.
const PINCH_OPEN = 0.05;
const PINCH_CLOSED = 0.015;
// The cosine of the angle between a finger's last bone and its metacarpal.
const GRASP_OPEN = 0.3;
const GRASP_CLOSED = -0.7;

/** The bulk reads of the hand input module, which `@types/webxr` lacks. */
interface HandFrame extends XRFrame {
  fillPoses?(spaces: XRSpace[], base: XRSpace, matrices: Float32Array): boolean;
  fillJointRadii?(spaces: XRJointSpace[], radii: Float32Array): boolean;
}

/** Feeds an `XRHandTracker` from a WebXR hand, and reads its gestures. https://www.w3.org/TR/webxr-hand-input-1/ */
export class TrackedHand {
  readonly tracker = new XRHandTracker();
  readonly #gestures = new ActionStates(this.tracker);
  readonly #matrices = new Float32Array(JOINT_COUNT * 16);
  readonly #radii = new Float32Array(JOINT_COUNT);
  readonly #palm = new Float32Array(16);
  readonly #bone = new Float32Array(16);
  readonly #is_right: boolean;
  #spaces: XRJointSpace[] = [];

  constructor(is_right: boolean) {
    this.#is_right = is_right;
    this.tracker.name = `/user/hand_tracker/${is_right ? 'right' : 'left'}`;
    this.tracker.hand = is_right ? XRHandTracker.TRACKER_HAND_RIGHT : XRHandTracker.TRACKER_HAND_LEFT;
    this.#gestures.bind([
      { name: 'pinch', type: 1, offsets: [TRIGGER * CONTROL_SIZE] },
      { name: 'grasp', type: 1, offsets: [SQUEEZE * CONTROL_SIZE] },
    ]);
  }

  /** Follows another hand, or none. The tracker is registered while there is one. */
  use(hand: XRHand | null | undefined): void {
    const had_hand = this.#spaces.length > 0;
    this.#spaces = hand ? [...hand.values()] : [];
    this.lose();
    if (hand) xr_server.add_tracker(this.tracker);
    else if (had_hand) xr_server.remove_tracker(this.tracker);
  }

  /** Moves the joints. A runtime tracks all of a hand's joints or none. */
  update(frame: HandFrame, space: XRReferenceSpace, time: FrameTime): void {
    const matrices = this.#matrices;
    if (!frame.fillPoses?.(this.#spaces, space, matrices)) {
      this.lose();
      return;
    }
    frame.fillJointRadii?.(this.#spaces, this.#radii);
    for (let i = 0; i < 16; i++) this.#palm[i] = matrices[MIDDLE_METACARPAL + i];
    this.#write_midpoint(MIDDLE_METACARPAL, MIDDLE_PROXIMAL, this.#palm);

    const { tracker } = this;
    const joints = tracker[JOINTS];
    // Backwards, so that `#bone` ends up as the palm, which is also the tracker's pose.
    for (let index = JOINT_COUNT; index >= 0; index--) {
      if (index > 0) this.#to_bone_axes(matrices, (index - 1) * 16);
      else this.#to_bone_axes(this.#palm, 0);
      joints[index].follow(this.#bone, 0, time);
      joints[index].radius = this.#radii[index > 0 ? index - 1 : MIDDLE_METACARPAL / 16] || 0;
      joints[index].flags = ALL_FLAGS;
    }
    tracker.has_tracking_data = true;
    tracker.hand_tracking_source = XRHandTracker.HAND_TRACKING_SOURCE_UNOBSTRUCTED;
    const pose = tracker[TRACKER_STATE].pose('default');
    pose[MOTION].follow(this.#bone, 0, time);
    tracker[TRACKER_STATE].moved(pose, XRPose.XR_TRACKING_CONFIDENCE_HIGH);
  }

  /** Writes the pinch as the trigger, unless the runtime measures it itself, and the grasp as the squeeze. */
  read_gestures(controls: Float64Array, has_own_pinch: boolean): void {
    if (!this.tracker.has_tracking_data) return;
    const m = this.#matrices;
    let gap = 0;
    let straightness = 0;
    for (let axis = 0; axis < 3; axis++) {
      const apart = m[THUMB_TIP + POSITION + axis] - m[INDEX_TIP + POSITION + axis];
      gap += apart * apart;
      for (let finger = 0; finger < 3; finger++) {
        const at = MIDDLE_METACARPAL + finger * FINGER + Z_AXIS + axis;
        straightness += (m[at] * m[at + METACARPAL_TO_DISTAL]) / 3;
      }
    }
    const pinch = has_own_pinch ? 0 : (PINCH_OPEN - Math.sqrt(gap)) / (PINCH_OPEN - PINCH_CLOSED);
    const grasp = (GRASP_OPEN - straightness) / (GRASP_OPEN - GRASP_CLOSED);
    for (let control = TRIGGER; control <= SQUEEZE; control++) {
      const at = control * CONTROL_SIZE;
      controls[at + VALUE] = Math.min(Math.max(controls[at + VALUE], control === TRIGGER ? pinch : grasp), 1);
      if (controls[at + VALUE] === 1) controls[at + CLICK] = 1;
      controls[at + TOUCH] = 1;
    }
  }

  /** Sets the tracker's own `pinch` and `grasp` inputs. */
  publish_gestures(controls: Float64Array): void {
    this.#gestures.update(controls);
  }

  /** Writes one of the poses that OpenXR derives from the joints, and says whether the hand is tracked. */
  write_pose(kind: PoseKind, out: Float32Array): boolean {
    const palm = this.#palm;
    if (kind === 'palm') {
      // OpenXR's palm pose has +X into the right palm and out of the left one; a joint has +Y out of the hand's back.
      const sign = this.#is_right ? 1 : -1;
      out.set(palm);
      for (let axis = 0; axis < 3; axis++) {
        out[axis] = sign * palm[4 + axis];
        out[4 + axis] = -sign * palm[axis];
      }
    } else {
      for (let i = 0; i < 16; i++) out[i] = kind === 'poke' ? this.#matrices[INDEX_TIP + i] : palm[i];
      if (kind === 'pinch') this.#write_midpoint(THUMB_TIP, INDEX_TIP, out);
    }
    return this.tracker.has_tracking_data;
  }

  lose(): void {
    const { tracker } = this;
    if (!tracker.has_tracking_data) return;
    tracker.has_tracking_data = false;
    tracker.hand_tracking_source = XRHandTracker.HAND_TRACKING_SOURCE_NOT_TRACKED;
    for (const joint of tracker[JOINTS]) joint.flags = 0;
    this.interrupt();
    tracker[TRACKER_STATE].lose('default');
  }

  /** Keeps a jump of the space from counting as motion. */
  interrupt(): void {
    for (const joint of this.tracker[JOINTS]) joint.interrupt();
    this.tracker[TRACKER_STATE].interrupt();
  }

  #write_midpoint(first: number, second: number, out: Float32Array): void {
    for (let i = POSITION; i < 15; i++) out[i] = (this.#matrices[first + i] + this.#matrices[second + i]) / 2;
  }

  /** WebXR has -Z along the bone and +Y out of the back of the hand. Godot's skeletons have +Y and -Z there. */
  #to_bone_axes(from: Float32Array, offset: number): void {
    const bone = this.#bone;
    for (let axis = 0; axis < 3; axis++) {
      bone[axis] = -from[offset + axis];
      bone[4 + axis] = -from[offset + Z_AXIS + axis];
      bone[Z_AXIS + axis] = -from[offset + 4 + axis];
      bone[POSITION + axis] = from[offset + POSITION + axis];
    }
  }
}
