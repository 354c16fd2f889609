import { HAND_PATHS, PROFILE_PREFIX } from './binding-paths.ts';
import { OpenXRAction } from './openxr-action.ts';
import { OpenXRActionSet } from './openxr-action-set.ts';
import { OpenXRInteractionProfile } from './openxr-interaction-profile.ts';
import { OpenXRIPBinding } from './openxr-ip-binding.ts';

/** Action name to control. `x|a` is `x` on the left controller and `a` on the right. */
type Layout = Record<string, string>;

function stick(action: string, control: string): Layout {
  return { [action]: control, [`${action}_click`]: `${control}/click`, [`${action}_touch`]: `${control}/touch` };
}

function face_buttons(first: string, second: string): Layout {
  return {
    ax_button: `${first}/click`,
    ax_touch: `${first}/touch`,
    by_button: `${second}/click`,
    by_touch: `${second}/touch`,
  };
}

function layouts(): Record<string, Layout> {
  const poses = { default_pose: 'aim/pose', aim_pose: 'aim/pose', grip_pose: 'grip/pose', palm_pose: 'palm_ext/pose' };
  const held = { ...poses, haptic: 'haptic', menu_button: 'menu/click' };
  const wand = {
    ...held,
    trigger: 'trigger/value',
    trigger_click: 'trigger/value',
    trigger_touch: 'trigger/touch',
    grip: 'squeeze/value',
    grip_click: 'squeeze/value',
  };
  const touch = { ...wand, ...stick('primary', 'thumbstick'), ...face_buttons('x|a', 'y|b') };
  const stick_and_pad = { ...wand, ...stick('primary', 'thumbstick'), ...stick('secondary', 'trackpad') };
  return {
    'khr/simple_controller': {
      ...held,
      select_button: 'select/click',
      trigger: 'select/click',
      trigger_click: 'select/click',
    },
    'oculus/touch_controller': touch,
    'bytedance/pico4_controller': touch,
    'htc/vive_controller': { ...wand, ...stick('primary', 'trackpad') },
    'microsoft/motion_controller': stick_and_pad,
    'valve/index_controller': { ...stick_and_pad, ...face_buttons('a', 'b'), grip_force: 'squeeze/force' },
    'ext/hand_interaction_ext': {
      ...poses,
      trigger: 'pinch_ext/value',
      trigger_click: 'pinch_ext/value',
      grip: 'grasp_ext/value',
      grip_click: 'grasp_ext/value',
    },
  };
}

function type_of_action(name: string): number {
  if (name === 'haptic') return OpenXRAction.OPENXR_ACTION_HAPTIC;
  if (name.endsWith('_pose')) return OpenXRAction.OPENXR_ACTION_POSE;
  if (/_(click|touch|button)$/.test(name)) return OpenXRAction.OPENXR_ACTION_BOOL;
  return /^(trigger|grip)/.test(name) ? OpenXRAction.OPENXR_ACTION_FLOAT : OpenXRAction.OPENXR_ACTION_VECTOR2;
}

/** Godot's default actions and their bindings. With `webxr_names`, also the names that its `WebXRInterface` uses. */
export function default_actions(webxr_names: boolean): { set: OpenXRActionSet; profiles: OpenXRInteractionProfile[] } {
  const extra = { ...stick('thumbstick', 'thumbstick'), ...stick('touchpad', 'trackpad'), grip_touch: 'squeeze/touch' };
  const actions = new Map<string, OpenXRAction>();
  const profiles = Object.entries(layouts()).map(([path, layout]) => {
    const bindings = Object.entries({ ...layout, ...(webxr_names && extra) }).flatMap(([name, control]) => {
      const action = actions.get(name) ?? make_action(name);
      actions.set(name, action);
      return HAND_PATHS.map((hand, side) => {
        const own = control.replace(/(\w)\|(\w)/, side ? '$2' : '$1');
        const binding_path = `${hand}/${name === 'haptic' ? 'output' : 'input'}/${own}`;
        return Object.assign(new OpenXRIPBinding(), { action, binding_path });
      });
    });
    return Object.assign(new OpenXRInteractionProfile(), { interaction_profile_path: PROFILE_PREFIX + path, bindings });
  });
  const set = Object.assign(new OpenXRActionSet(), { resource_name: 'godot', actions: [...actions.values()] });
  return { set, profiles };
}

function make_action(name: string): OpenXRAction {
  const values = { resource_name: name, action_type: type_of_action(name), toplevel_paths: [...HAND_PATHS] };
  return Object.assign(new OpenXRAction(), values);
}
