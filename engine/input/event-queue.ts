import { setting } from '../main/settings-store.ts';
import { action_states, apply_to_actions } from './action-states.ts';
import { device_state, reset_device_state } from './device-state.ts';
import type { InputEvent } from './input-event.ts';
import { input_hub } from './input-hub.ts';
import { mouse_from_touch, reset_touch_emulation, touch_from_mouse } from './touch-emulation.ts';

/** Holds events until the next frame begins, then updates the state with each and sends it through the tree. */
class EventQueue {
  accumulates = true;
  /** Null leaves it to the project settings. */
  mouse_from_touch: boolean | null = null;
  touch_from_mouse: boolean | null = null;
  readonly #waiting: InputEvent[] = [];

  get emulates_mouse(): boolean {
    return this.mouse_from_touch ?? setting('input_devices/pointing/emulate_mouse_from_touch', true);
  }

  get emulates_touch(): boolean {
    return this.touch_from_mouse ?? setting('input_devices/pointing/emulate_touch_from_mouse', false);
  }

  add(event: InputEvent): void {
    if (!this.accumulates || !this.#waiting.at(-1)?.accumulate(event)) this.#waiting.push(event);
    if (!this.accumulates) this.flush();
  }

  flush(): void {
    for (let event = this.#waiting.shift(); event; event = this.#waiting.shift()) {
      const emulated =
        (this.emulates_mouse && mouse_from_touch(event)) || (this.emulates_touch && touch_from_mouse(event));
      if (emulated) deliver(emulated);
      deliver(event);
    }
  }

  reset(): void {
    this.#waiting.length = 0;
    this.accumulates = true;
    this.mouse_from_touch = null;
    this.touch_from_mouse = null;
    action_states.clear();
    reset_device_state();
    reset_touch_emulation();
  }
}

function deliver(event: InputEvent): void {
  device_state.record(event);
  apply_to_actions(event);
  input_hub.dispatch?.(event);
}

export const event_queue: EventQueue = /* @__PURE__ */ new EventQueue();
