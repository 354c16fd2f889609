import { HAND_PATHS } from '../actions/binding-paths.ts';
import { OpenXRAction } from '../actions/openxr-action.ts';
import { report_xr_error } from '../xr-error.ts';
import { STATE } from './session-feature.ts';
import { xr_runtime } from './xr-runtime.ts';

const HAND_TRACKERS = ['left_hand', 'right_hand'];

/** Checks a pulse as `xrApplyHapticFeedback` does, and sends it to the devices that its action is bound to. */
export function request_pulse(name: string, tracker: string, amplitude: number, duration: number, delay: number): void {
  const actions = xr_runtime.actions.map.action_sets.flatMap((set) => set.actions);
  const is_haptic = (each: OpenXRAction): boolean => each.action_type === OpenXRAction.OPENXR_ACTION_HAPTIC;
  const named = actions.filter((each) => each.resource_name === name);
  const action = named.find(is_haptic);
  if (!action) {
    const known = actions.filter(is_haptic).map((each) => `"${each.resource_name}"`);
    const remedy = known.length > 0 ? `Use ${known.join(' or ')}.` : 'Add a haptic action to the action map.';
    if (named.length > 0) report_xr_error('XR_ERROR_ACTION_TYPE_MISMATCH', `"${name}" is no haptic action. ${remedy}`);
    else report_xr_error('XR_ERROR_HANDLE_INVALID', `The action map has no action "${name}". ${remedy}`);
    return;
  }
  const { active } = xr_runtime;
  const slots = active?.inputs.slots ?? [];
  const paths: readonly string[] = action.toplevel_paths.length > 0 ? action.toplevel_paths : HAND_PATHS;
  const allowed = HAND_TRACKERS.filter((_, side) => paths.includes(HAND_PATHS[side]));
  const target = HAND_TRACKERS[(HAND_PATHS as readonly string[]).indexOf(tracker)] ?? tracker;
  if (target && !allowed.includes(target) && !slots.some((slot) => slot.id > 1 && slot.tracker.name === target)) {
    const choices = allowed.map((each) => `"${each}", `).join('');
    report_xr_error(
      'XR_ERROR_PATH_INVALID',
      `The action "${name}" has no path "${tracker}". Use ${choices}or "" for all.`,
    );
  } else if (!Number.isFinite(amplitude + duration + delay)) {
    report_xr_error('XR_ERROR_VALIDATION_FAILURE', "A pulse's amplitude, duration and delay must be finite numbers.");
  } else if (active?.state === STATE.focused) {
    for (const slot of slots) {
      const is_meant = !target || slot.tracker.name === target;
      if (is_meant && slot.plan.haptics.has(name)) slot.haptics.pulse(amplitude, duration, delay);
    }
  }
}
