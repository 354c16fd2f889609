import { type ActionPlan, empty_plan } from '../actions/action-plan.ts';
import type { PoseKind } from '../actions/binding-paths.ts';
import type { FrameTime } from '../motion.ts';
import { XRControllerTracker } from '../trackers/xr-controller-tracker.ts';
import { MOTION } from '../trackers/xr-pose.ts';
import { TRACKER_STATE } from '../trackers/xr-positional-tracker.ts';
import { xr_server } from '../xr-server.ts';
import { ActionStates } from './action-states.ts';
import { CONTROL_SIZE, CONTROLS, read_gamepad, TOUCH, TRIGGER } from './controls.ts';
import { Haptics } from './haptics.ts';
import { TrackedHand } from './tracked-hand.ts';

// `XRPose`'s confidences. The name XRPose is the browser's in this file.
const HIGH = 2;
const LOW = 1;

/** One tracker name, and whichever input source has it now: a controller, a hand, a finger on the screen. */
export class InputSlot {
  /** 0 for the left hand, 1 for the right, and more for the rest: `WebXRInterface`'s input source id. */
  readonly id: number;
  readonly tracker = new XRControllerTracker();
  readonly haptics: Haptics;
  readonly hand: TrackedHand | null;
  source: XRInputSource | null = null;
  plan: ActionPlan = empty_plan();
  /** Between `selectstart` and `selectend`. It is the trigger of a source that has no gamepad. */
  selecting = false;
  /** This frame's grip, or null while it is not tracked. */
  grip: XRPose | null = null;
  #aim: XRPose | null = null;
  readonly #time: FrameTime;
  readonly #actions = new ActionStates(this.tracker);
  readonly #controls = new Float64Array(CONTROLS.length * CONTROL_SIZE);
  readonly #derived = new Float32Array(16);

  constructor(id: number, time: FrameTime) {
    this.id = id;
    this.#time = time;
    this.haptics = new Haptics(time);
    this.hand = id < 2 ? new TrackedHand(id === 1) : null;
    this.tracker.name = ['left_hand', 'right_hand'][id] ?? `tracker_${id}`;
  }

  /** Takes another source, or none. Whatever the last one held is released first. */
  use(source: XRInputSource | null, plan: ActionPlan): void {
    const { tracker } = this;
    if (this.source) this.release();
    this.source = source;
    this.haptics.use(source?.gamepad);
    this.hand?.use(source?.hand);
    if (source) {
      tracker.hand = ['none', 'left', 'right'].indexOf(source.handedness);
      tracker.description = source.profiles[0] ?? source.targetRayMode;
      xr_server.add_tracker(tracker);
    }
    this.bind(plan);
    if (!source) xr_server.remove_tracker(tracker);
  }

  bind(plan: ActionPlan): void {
    const dropped = this.plan.poses.filter(({ name }) => !plan.poses.some((kept) => kept.name === name));
    this.plan = plan;
    this.#actions.bind(plan.inputs);
    for (const { name } of dropped) this.tracker[TRACKER_STATE].lose(name);
    this.tracker.profile = plan.profile;
  }

  update_poses(frame: XRFrame, space: XRReferenceSpace): void {
    const { source } = this;
    if (!source) return;
    this.#aim = frame.getPose(source.targetRaySpace, space) ?? null;
    this.grip = source.gripSpace ? (frame.getPose(source.gripSpace, space) ?? null) : this.#aim;
    if (source.hand) this.hand?.update(frame, space, this.#time);
    const { poses } = this.plan;
    for (let i = 0; i < poses.length; i++) this.#update_pose(poses[i].name, poses[i].pose);
  }

  update_controls(): void {
    const { source } = this;
    if (!source) return;
    const { gamepad } = source;
    const controls = this.#controls.fill(0);
    if (gamepad) read_gamepad(gamepad, controls);
    else if (this.selecting) controls.fill(1, TRIGGER * CONTROL_SIZE, TRIGGER * CONTROL_SIZE + TOUCH + 1);
    if (source.hand) this.hand?.read_gestures(controls, Boolean(gamepad));
    this.#publish();
    this.haptics.update();
  }

  /** Lets go of every control, stops vibrating, and loses the poses. */
  release(): void {
    this.selecting = false;
    this.grip = null;
    this.#controls.fill(0);
    this.#publish();
    this.haptics.stop();
    this.hand?.lose();
    for (const { name } of this.plan.poses) this.tracker[TRACKER_STATE].lose(name);
  }

  #publish(): void {
    this.#actions.update(this.#controls);
    if (this.source?.hand) this.hand?.publish_gestures(this.#controls);
  }

  #update_pose(name: string, kind: PoseKind): void {
    const state = this.tracker[TRACKER_STATE];
    const measured = kind === 'aim' ? this.#aim : kind === 'grip' ? this.grip : undefined;
    if (measured) {
      const pose = state.pose(name);
      pose[MOTION].follow_pose(measured, this.#time);
      state.moved(pose, measured.emulatedPosition ? LOW : HIGH);
    } else if (measured === undefined && this.#derive(kind)) {
      const pose = state.pose(name);
      pose[MOTION].follow(this.#derived, 0, this.#time);
      state.moved(pose, this.source?.hand ? HIGH : LOW);
    } else state.lose(name);
  }

  /** WebXR has no palm pose. A hand's comes from its joints; a controller's is the grip, pointing where it aims. */
  #derive(kind: PoseKind): boolean {
    if (this.source?.hand) return this.hand?.write_pose(kind, this.#derived) ?? false;
    if (kind !== 'palm' || !this.#aim || !this.grip) return false;
    const grip = this.grip.transform.matrix;
    this.#derived.set(this.#aim.transform.matrix);
    for (let i = 12; i < 15; i++) this.#derived[i] = grip[i];
    return true;
  }
}
