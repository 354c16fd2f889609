import { push_error } from '../log.ts';
import { engine_state } from '../main/engine-state.ts';
import { add_frame_hook } from '../main/frame-hooks.ts';
import type { float, int } from '../numbers.ts';
import { bind_class } from '../object/bind-class.ts';
import { GodotObject } from '../object/godot-object.ts';
import type { StringName } from '../variant/marks.ts';
import { action_states } from './action-states.ts';
import { type Action, action_table, find_action, replace_action_table } from './action-table.ts';
import { KIND, triggers } from './binding.ts';
import { event_of } from './binding-event.ts';
import { InputEvent } from './input-event.ts';

/** The table as it was before the running game changed it, so that a scene which adds actions can be started again. */
let before_game: Map<string, Action> | null = null;

function restore_table(): void {
  if (before_game) replace_action_table(before_game);
  before_game = null;
}

function table_to_change(): Map<string, Action> {
  if (engine_state.main_loop && !before_game) {
    before_game = new Map([...action_table()].map(([name, action]) => [name, { ...action }]));
    add_frame_hook('quit', restore_table);
  }
  return action_table();
}

function action_to_change(name: string): Action | undefined {
  table_to_change();
  return find_action(name);
}

function index_of(action: Action | undefined, event: InputEvent): int {
  return action?.bindings.findIndex((binding) => triggers(binding, event, true)) ?? -1;
}

/** Once its binding is gone, nothing else would release a held action. */
function release_if_held(name: string): void {
  const state = action_states.get(name);
  if (state?.pressed) state.release_all();
}

/** The class of `InputMap`. */
export class InputMapSingleton extends GodotObject {
  static {
    bind_class(InputMapSingleton, 'InputMap');
  }

  /** Whether there is an action of that name. */
  has_action(action: string): boolean {
    return action_table().has(action);
  }

  /** The name of every action, the built-in `ui_*` ones first. */
  get_actions(): StringName[] {
    return [...action_table().keys()];
  }

  /** Adds an action with no bindings. A stick must lean past `deadzone` to press it. */
  add_action(action: string, deadzone: float = 0.2): void {
    if (this.has_action(action)) push_error(`The InputMap has an action "${action}" already. Check has_action first.`);
    else table_to_change().set(action, { deadzone, bindings: [] });
  }

  /** Removes an action. */
  erase_action(action: string): void {
    if (find_action(action)) table_to_change().delete(action);
    action_states.delete(action);
  }

  /** The action's keys in words, joined with "or". */
  get_action_description(action: string): string {
    const keys = this.action_get_events(action).filter((event) => event[KIND] === 'key');
    return keys.map((event) => event.as_text()).join(' or ') || 'Action has no bound inputs';
  }

  /** How far a stick must lean to press the action. */
  action_get_deadzone(action: string): float {
    return find_action(action)?.deadzone ?? 0;
  }

  /** Sets how far a stick must lean to press the action. */
  action_set_deadzone(action: string, deadzone: float): void {
    const found = action_to_change(action);
    if (found) found.deadzone = deadzone;
  }

  /** Binds a key, a button or one direction of an axis to the action, unless it is bound already. */
  action_add_event(action: string, event: InputEvent): void {
    if (!(event instanceof InputEvent)) throw new TypeError(`action_add_event("${action}") takes an InputEvent.`);
    const found = action_to_change(action);
    if (found && index_of(found, event) < 0) found.bindings = [...found.bindings, event];
  }

  /** Whether the event is bound to the action. */
  action_has_event(action: string, event: InputEvent): boolean {
    return index_of(find_action(action), event) >= 0;
  }

  /** Unbinds the event from the action. */
  action_erase_event(action: string, event: InputEvent): void {
    const found = action_to_change(action);
    const erased = index_of(found, event);
    if (!found || erased < 0) return;
    found.bindings = found.bindings.filter((_, index) => index !== erased);
    release_if_held(action);
  }

  /** Unbinds everything from the action. */
  action_erase_events(action: string): void {
    const found = action_to_change(action);
    if (found) found.bindings = [];
    release_if_held(action);
  }

  /** The events bound to the action. Changing one changes the binding. */
  action_get_events(action: string): InputEvent[] {
    const found = action_to_change(action);
    const events = found?.bindings.map(event_of) ?? [];
    if (found) found.bindings = [...events];
    return events;
  }

  /** Whether the event is about the action. */
  event_is_action(event: InputEvent, action: string, exact_match = false): boolean {
    return event.is_action(action, exact_match);
  }

  /** Goes back to the built-in actions and those of the `input/*` project settings. */
  load_from_project_settings(): void {
    table_to_change();
    replace_action_table(null);
    action_states.clear();
  }
}

/** Names the game's actions, and binds keys, buttons and sticks to them. */
export const InputMap: InputMapSingleton = /* @__PURE__ */ new InputMapSingleton();
