import { engine_state } from '../main/engine-state.ts';
import type { float, int } from '../numbers.ts';
import { type ActionEffect, action_effect, action_table, find_action } from './action-table.ts';
import type { InputEvent } from './input-event.ts';

/** When an action went down, or up. It is "just" so for one frame and for one physics tick. */
export class Edge {
  process_frame: int = -1;
  physics_frame: int = -1;
  event: InputEvent | null = null;

  mark(event: InputEvent | null): void {
    this.process_frame = engine_state.process_frames;
    this.physics_frame = engine_state.physics_frames + 1;
    this.event = event;
  }

  is_now(): boolean {
    if (engine_state.in_physics_frame) return this.physics_frame === engine_state.physics_frames;
    return this.process_frame === engine_state.process_frames;
  }
}

/** The source that `Input.action_press` stands for. */
const SCRIPT = 'script';

/** An action is as pressed as the strongest of its sources, so letting go of one of two held keys changes nothing. */
export class ActionState {
  pressed = false;
  strength: float = 0;
  raw_strength: float = 0;
  /** The last press matched its binding's modifiers and direction exactly. */
  exact = true;
  readonly press = new Edge();
  readonly release = new Edge();
  readonly #sources = new Map<string, ActionEffect>();

  apply(event: InputEvent, effect: ActionEffect, exact: boolean): void {
    this.#sources.set(`${event.device}:${event.get_class()}:${effect.index}`, effect);
    if (!effect.pressed) this.#sources.delete(SCRIPT);
    this.exact = exact;
    this.#combine(event);
  }

  press_by_script(strength: float): void {
    this.#sources.set(SCRIPT, { pressed: true, strength, raw_strength: strength, index: -1 });
    this.exact = true;
    this.#combine(null);
  }

  release_all(): void {
    this.#sources.clear();
    this.exact = true;
    this.#combine(null);
    this.release.mark(null);
  }

  #combine(event: InputEvent | null): void {
    const effects = [...this.#sources.values()];
    const pressed = effects.some((effect) => effect.pressed);
    if (pressed !== this.pressed) (pressed ? this.press : this.release).mark(event);
    this.pressed = pressed;
    this.strength = Math.max(0, ...effects.map((effect) => effect.strength));
    this.raw_strength = Math.max(0, ...effects.map((effect) => effect.raw_strength));
  }
}

/** The actions that have ever been touched, by name. */
export const action_states = new Map<string, ActionState>();

/** The state to change; undefined, with an error, when there is no such action. */
export function touch_action(name: string): ActionState | undefined {
  if (!action_states.has(name) && find_action(name)) action_states.set(name, new ActionState());
  return action_states.get(name);
}

/** The state to read; undefined when the action was never touched, or when `exact` rules its last press out. */
export function read_action(name: string, exact: boolean): ActionState | undefined {
  const state = find_action(name) && action_states.get(name);
  return state && (state.exact || !exact) ? state : undefined;
}

/** Presses and releases every action that the event is bound to. */
export function apply_to_actions(event: InputEvent): void {
  if (!event.is_action_type() || event.is_echo()) return;
  for (const name of action_table().keys()) {
    const effect = action_effect(event, name, false);
    if (effect) touch_action(name)?.apply(event, effect, event.is_action(name, true));
  }
}
