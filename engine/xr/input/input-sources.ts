import { type ActionPlan, empty_plan, plan_actions } from '../actions/action-plan.ts';
import type { ActionSettings } from '../actions/action-settings.ts';
import { HAND_PATHS } from '../actions/binding-paths.ts';
import type { FrameTime } from '../motion.ts';
import { TRACKER_STATE } from '../trackers/xr-positional-tracker.ts';
import { InputSlot } from './input-slot.ts';

/** Shares a session's input sources out among the tracker names, and updates them. */
export class InputSources {
  readonly slots: InputSlot[];
  readonly #actions: ActionSettings;
  readonly #time: FrameTime;
  #revision = -1;

  constructor(actions: ActionSettings, time: FrameTime) {
    this.#actions = actions;
    this.#time = time;
    this.slots = [new InputSlot(0, time), new InputSlot(1, time)];
  }

  slot_of(source: XRInputSource): InputSlot | undefined {
    return this.slots.find((slot) => slot.source === source);
  }

  /** Matches the slots to the sources that exist now. A hand that replaces a controller keeps its tracker. */
  reconcile(sources: readonly XRInputSource[]): void {
    const wanted = this.slots.map(({ source }) => (source && sources.includes(source) ? source : null));
    for (const [id, side] of ['left', 'right'].entries()) {
      const held = sources.filter((each) => each.handedness === side && each.targetRayMode === 'tracked-pointer');
      // Some headsets track a hand and the controller in it at once. The controller has the buttons.
      const best = held.find((each) => !each.hand) ?? held[0] ?? null;
      if (best && wanted.includes(best)) wanted[wanted.indexOf(best)] = null;
      wanted[id] = best;
    }
    for (const source of sources) {
      if (wanted.includes(source)) continue;
      const free = wanted.indexOf(null, 2);
      wanted[free < 0 ? wanted.length : free] = source;
    }
    for (const [id, source] of wanted.entries()) {
      this.slots[id] ??= new InputSlot(id, this.#time);
      if (this.slots[id].source !== source) this.slots[id].use(source, this.#plan_for(source));
    }
  }

  /** Every pose moves before any button is reported, so that a handler sees where both hands are now. */
  update(frame: XRFrame, space: XRReferenceSpace): void {
    const { slots } = this;
    if (this.#revision !== this.#actions.revision) this.#rebind();
    for (let i = 0; i < slots.length; i++) slots[i].update_poses(frame, space);
    for (let i = 0; i < slots.length; i++) slots[i].update_controls();
  }

  release(): void {
    for (const slot of this.slots) slot.release();
  }

  /** Keeps a jump of the space from counting as motion. */
  interrupt(): void {
    for (const { tracker, hand } of this.slots) {
      tracker[TRACKER_STATE].interrupt();
      hand?.interrupt();
    }
  }

  #rebind(): void {
    this.#revision = this.#actions.revision;
    for (const slot of this.slots) if (slot.source) slot.bind(this.#plan_for(slot.source));
  }

  #plan_for(source: XRInputSource | null): ActionPlan {
    if (!source) return empty_plan();
    // A source in neither hand takes the right hand's bindings.
    const hand_path = HAND_PATHS[source.handedness === 'left' ? 0 : 1];
    return plan_actions(this.#actions.map, this.#actions.inactive_sets, source, hand_path);
  }
}
