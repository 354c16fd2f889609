import { warn_once } from '../../log.ts';
import { CONTROLS, has_control } from '../input/controls.ts';
import { type BindingSource, type PoseKind, parse_binding } from './binding-paths.ts';
import { OpenXRAction } from './openxr-action.ts';
import type { OpenXRActionMap } from './openxr-action-map.ts';
import { choose_profile, paths_on } from './profile-choice.ts';

export const NO_PROFILE = '/interaction_profiles/none';

/** The names that scripts use for the default pose actions. */
const POSE_NAMES: Record<string, string[]> = {
  default_pose: ['default'],
  aim_pose: ['aim'],
  grip_pose: ['grip'],
  palm_pose: ['palm', 'palm_pose'],
};

/** The kind of control that each `OPENXR_ACTION_*` type takes. */
const KINDS = ['scalar', 'scalar', 'vector', 'pose', 'haptic'];

/** An action map, worked out for one device, so that a frame only reads numbers. */
export interface ActionPlan {
  readonly profile: string;
  /** `offsets` point into the device's controls. */
  readonly inputs: { readonly name: string; readonly type: number; readonly offsets: number[] }[];
  readonly poses: { readonly name: string; readonly pose: PoseKind }[];
  readonly haptics: Set<string>;
}

interface Bound {
  readonly action: OpenXRAction;
  readonly priority: number;
  readonly source: BindingSource;
}

export function empty_plan(profile = NO_PROFILE): ActionPlan {
  return { profile, inputs: [], poses: [], haptics: new Set() };
}

/** Binds the actions of the active sets to a device, as if it were held in the hand at `hand_path`. */
export function plan_actions(
  map: OpenXRActionMap,
  inactive_sets: ReadonlySet<string>,
  device: XRInputSource,
  hand_path: string,
): ActionPlan {
  const profile = choose_profile(map.interaction_profiles, device, hand_path);
  const plan = empty_plan(profile?.interaction_profile_path);
  const sets = map.action_sets.filter((set) => !inactive_sets.has(set.resource_name));
  const bindings = profile?.bindings ?? [];
  const all_paths = bindings.flatMap((binding) => paths_on(binding, hand_path));
  const bound: Bound[] = [];
  for (const binding of bindings) {
    const { action } = binding;
    const set = action && sets.find((each) => each.actions.includes(action));
    if (!set || (action.toplevel_paths.length > 0 && !action.toplevel_paths.includes(hand_path))) continue;
    for (const path of paths_on(binding, hand_path)) {
      const source = source_for(action, with_stand_in(path, all_paths, device));
      if (source) bound.push({ action, priority: set.priority, source });
    }
  }
  for (const each of bound) if (!bound.some((other) => outranks(other, each))) add(plan, each);
  return plan;
}

/** A stick does the job of a missing touchpad, and the other way round, unless it has a job of its own. */
function with_stand_in(path: string, all_paths: readonly string[], device: XRInputSource): string {
  const [, , name] = path.split('/');
  const other = { trackpad: 'thumbstick', thumbstick: 'trackpad' }[name];
  if (!other || has_control(device, CONTROLS.indexOf(name))) return path;
  return all_paths.some((each) => each.includes(other)) ? path : path.replace(name, other);
}

function source_for(action: OpenXRAction, path: string): BindingSource | null {
  const source = parse_binding(path, action.action_type === OpenXRAction.OPENXR_ACTION_VECTOR2);
  // Every runtime keeps the system button for itself, so a binding to it is expected to do nothing.
  if (!source && path.includes('/system/')) return null;
  if (source?.kind !== KINDS[action.action_type]) {
    const problem = source ? "it does not fit the action's action_type" : 'browsers have no such control';
    warn_once(`The XR action "${action.resource_name}" is not bound to "${path}": ${problem}.`);
    return null;
  }
  return source;
}

function outranks(a: Bound, b: Bound): boolean {
  if (!('control' in a.source && 'control' in b.source)) return false;
  return a.priority > b.priority && a.source.control === b.source.control;
}

function add(plan: ActionPlan, { action, source }: Bound): void {
  const name = action.resource_name;
  if (source.kind === 'haptic') plan.haptics.add(name);
  else if (source.kind === 'pose') {
    for (const each of POSE_NAMES[name] ?? [name]) {
      if (!plan.poses.some((known) => known.name === each)) plan.poses.push({ name: each, pose: source.pose });
    }
  } else {
    const known = plan.inputs.find((input) => input.name === name);
    if (known) known.offsets.push(source.offset);
    else plan.inputs.push({ name, type: action.action_type, offsets: [source.offset] });
  }
}
