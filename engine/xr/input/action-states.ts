import { Vector2 } from '../../math/vector2.ts';
import type { ActionPlan } from '../actions/action-plan.ts';
import { OpenXRAction } from '../actions/openxr-action.ts';
import { TRACKER_STATE, type XRInputValue, type XRPositionalTracker } from '../trackers/xr-positional-tracker.ts';

// A button bound to a trigger goes down and comes up at different points, so that a shaking finger does not repeat it.
const PRESS_AT = 0.6;
const RELEASE_AT = 0.4;

class ActionState {
  readonly name: string;
  readonly type: number;
  offsets: readonly number[] = [];
  x = 0;
  y = 0;

  constructor(name: string, type: number) {
    this.name = name;
    this.type = type;
  }

  get value(): XRInputValue {
    if (this.type === OpenXRAction.OPENXR_ACTION_VECTOR2) return new Vector2(this.x, this.y);
    return this.type === OpenXRAction.OPENXR_ACTION_BOOL ? this.x !== 0 : this.x;
  }

  /** Takes the strongest of the bound controls, and says whether the value changed. */
  read(controls: Float64Array): boolean {
    const { offsets, type } = this;
    let x = 0;
    let y = 0;
    for (let i = 0; i < offsets.length; i++) {
      const next_x = controls[offsets[i]];
      const next_y = type === OpenXRAction.OPENXR_ACTION_VECTOR2 ? controls[offsets[i] + 1] : 0;
      if (next_x * next_x + next_y * next_y <= x * x + y * y) continue;
      x = next_x;
      y = next_y;
    }
    if (type === OpenXRAction.OPENXR_ACTION_BOOL) x = Math.abs(x) >= (this.x ? RELEASE_AT : PRESS_AT) ? 1 : 0;
    if (x === this.x && y === this.y) return false;
    this.x = x;
    this.y = y;
    return true;
  }
}

/** The values of a device's input actions, passed on to its tracker when they change. */
export class ActionStates {
  readonly #tracker: XRPositionalTracker;
  readonly #states: ActionState[] = [];

  constructor(tracker: XRPositionalTracker) {
    this.#tracker = tracker;
  }

  /** Takes new bindings. An action that lost its controls comes to rest at the next `update`. */
  bind(inputs: ActionPlan['inputs']): void {
    for (const state of this.#states) state.offsets = [];
    for (const { name, type, offsets } of inputs) {
      let state = this.#states.find((known) => known.name === name && known.type === type);
      if (!state) {
        state = new ActionState(name, type);
        this.#states.push(state);
        this.#tracker[TRACKER_STATE].inputs.set(name, state.value);
      }
      state.offsets = offsets;
    }
  }

  update(controls: Float64Array): void {
    const states = this.#states;
    for (let i = 0; i < states.length; i++) {
      if (states[i].read(controls)) this.#tracker.set_input(states[i].name, states[i].value);
    }
  }
}
