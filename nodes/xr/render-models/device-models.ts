import { push_error } from '../../../engine/log.ts';
import type { InputSlot } from '../../../engine/xr/input/input-slot.ts';
import type { ActiveSession } from '../../../engine/xr/session/active-session.ts';
import type { SessionFeature, SessionNotice } from '../../../engine/xr/session/session-feature.ts';
import { reason_of } from '../../../engine/xr/xr-error.ts';
import { DeviceModel } from './device-model.ts';
import type { ModelLibrary } from './model-library.ts';

/** Who hears that models come, go and move. */
export interface ModelListener {
  added(model: DeviceModel): void;
  removed(model: DeviceModel): void;
  changed_hands(model: DeviceModel): void;
  moved(): void;
}

/** Ids are never used twice, so one that is kept from an ended session can always be told from a live one. */
let last_id = 0;

/** Keeps a model for each controller of the session, from when its files have loaded until it is gone. */
export class DeviceModels implements SessionFeature {
  readonly models: DeviceModel[] = [];
  readonly #listener: ModelListener;
  /** Sources whose model is loading, has loaded or has failed to. */
  readonly #seen = new Set<XRInputSource>();
  #library: ModelLibrary | null = null;

  constructor(listener: ModelListener) {
    this.#listener = listener;
  }

  started(active: ActiveSession): void {
    this.notice(active, 'input_sources');
  }

  notice(active: ActiveSession, what: SessionNotice): void {
    if (what !== 'input_sources') return;
    const slots = active.inputs.slots.filter(
      ({ source }) => source?.targetRayMode === 'tracked-pointer' && !source.hand,
    );
    const is_present = (source: XRInputSource): boolean => slots.some((slot) => slot.source === source);
    for (const source of this.#seen) if (!is_present(source)) this.#seen.delete(source);
    for (const model of [...this.models]) {
      const slot = slots.find((each) => each.source === model.source);
      if (slot) model.slot = slot;
      else if (!this.#hand_over(model, slots)) this.#remove(model);
    }
    for (const slot of slots) if (slot.source && !this.#seen.has(slot.source)) this.#load(active, slot, slot.source);
  }

  frame({ time }: ActiveSession): void {
    const { models } = this;
    for (let i = 0; i < models.length; i++) models[i].update(time);
    this.#listener.moved();
  }

  ended(): void {
    this.#seen.clear();
    for (const model of [...this.models]) this.#remove(model);
  }

  /** WebXR replaces a source when it is picked up or put down. The same device keeps its model. */
  #hand_over(model: DeviceModel, slots: readonly InputSlot[]): boolean {
    const { profiles, handedness } = model.source;
    for (const slot of slots) {
      const { source } = slot;
      if (!source || this.#seen.has(source) || source.profiles[0] !== profiles[0]) continue;
      if (source.handedness === handedness || !model.hands.includes(source.handedness)) continue;
      this.#seen.add(source);
      Object.assign(model, { slot, source });
      this.#listener.changed_hands(model);
      return true;
    }
    return false;
  }

  async #load(active: ActiveSession, slot: InputSlot, source: XRInputSource): Promise<void> {
    this.#seen.add(source);
    try {
      const { ModelLibrary } = await import('./model-library.ts');
      this.#library ??= new ModelLibrary();
      const looks = await this.#library.find(source);
      if (active.ended || !this.#seen.has(source) || this.models.some((model) => model.source === source)) return;
      const model = new DeviceModel(++last_id, looks, active.inputs.slot_of(source) ?? slot, source);
      model.update(active.time);
      this.models.push(model);
      this.#listener.added(model);
    } catch (error) {
      push_error(`No render model for the controller "${source.profiles[0]}": ${reason_of(error)}`);
    }
  }

  #remove(model: DeviceModel): void {
    this.#listener.removed(model);
    this.models.splice(this.models.indexOf(model), 1);
  }
}
