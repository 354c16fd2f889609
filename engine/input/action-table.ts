import { push_error } from '../log.ts';
import { given_settings } from '../main/settings-store.ts';
import type { float, int } from '../numbers.ts';
import { type Binding, KIND, triggers } from './binding.ts';
import { built_in_actions } from './built-in-actions.ts';

export interface Action {
  deadzone: float;
  bindings: Binding[];
}

/** What an event does to an action. */
export interface ActionEffect {
  readonly pressed: boolean;
  readonly strength: float;
  /** The strength before the dead zone is taken out. */
  readonly raw_strength: float;
  /** Which binding matched. */
  readonly index: int;
}

let actions: Map<string, Action> | null = null;

/** Every action, by name. */
export function action_table(): Map<string, Action> {
  if (actions) return actions;
  actions = new Map(built_in_actions().map(([name, bindings]) => [name, { deadzone: 0.5, bindings }]));
  add_project_actions();
  return actions;
}

/** Swaps the whole table. With null, it is made again from the built-in actions and the project settings. */
export function replace_action_table(table: Map<string, Action> | null): void {
  actions = table;
  reported.clear();
}

/** Takes in the project settings named `input/<action>`, each `{ deadzone, events }`. */
export function add_project_actions(): void {
  for (const [key, value] of given_settings) {
    if (!key.startsWith('input/')) continue;
    const { deadzone = 0.2, events } = value instanceof Map ? Object.fromEntries(value) : Object(value);
    if (Array.isArray(events)) actions?.set(key.slice('input/'.length), { deadzone, bindings: events.filter(Boolean) });
    else push_error(`The project setting "${key}" is ignored. Give it the form { deadzone: 0.2, events: [...] }.`);
  }
}

const reported = new Set<string>();

/** The action of that name. A missing one is reported once, since games ask on every frame. */
export function find_action(name: string): Action | undefined {
  const action = action_table().get(name);
  if (action || reported.has(name)) return action;
  reported.add(name);
  push_error(`The InputMap has no action "${name}". Check the spelling, or add it with InputMap.add_action.`);
}

function axis_effect(binding: Binding, value: float, deadzone: float, index: int): ActionEffect {
  const raw_strength = (binding.axis_value ?? 0) < 0 === value < 0 ? Math.abs(value) : 0;
  const pressed = raw_strength >= deadzone && raw_strength > 0;
  const beyond = deadzone >= 1 ? 1 : Math.min((raw_strength - deadzone) / (1 - deadzone), 1);
  return { pressed, strength: pressed ? beyond : 0, raw_strength, index };
}

function button_effect(event: Binding, index: int): ActionEffect {
  const pressed = Boolean(event.pressed && !event.canceled);
  const strength = pressed ? Math.max(0, Math.min(event.strength ?? 1, 1)) : 0;
  return { pressed, strength, raw_strength: strength, index };
}

/** What the event does to the named action, or null if it has nothing to do with it. */
export function action_effect(event: Binding, name: string, exact: boolean): ActionEffect | null {
  const action = find_action(name);
  if (!action) return null;
  if (event[KIND] === 'action') {
    const index = event.event_index ?? -1;
    return event.action === name ? button_effect(event, index < 0 ? action.bindings.length : index) : null;
  }
  const index = action.bindings.findIndex((binding) => triggers(binding, event, exact));
  if (index < 0) return null;
  if (event[KIND] !== 'joy_axis') return button_effect(event, index);
  return axis_effect(action.bindings[index], event.axis_value ?? 0, action.deadzone, index);
}
