import { has_control } from '../input/controls.ts';
import { PROFILE_PREFIX, parse_binding } from './binding-paths.ts';
import { OpenXRAction } from './openxr-action.ts';
import type { OpenXRInteractionProfile } from './openxr-interaction-profile.ts';
import type { OpenXRIPBinding } from './openxr-ip-binding.ts';

const HAND_PROFILE = 'ext/hand_interaction_ext';

/** The start of a WebXR input profile id, and the OpenXR interaction profiles for that hardware. */
const EQUIVALENTS: readonly (readonly [string, ...string[]])[] = [
  ['meta-quest-touch-plus', 'meta/touch_plus_controller', 'meta/touch_controller_plus'],
  ['meta-quest-touch-pro', 'meta/touch_pro_controller', 'facebook/touch_controller_pro'],
  ['oculus-touch', 'oculus/touch_controller'],
  ['oculus-go', 'oculus/go_controller'],
  ['pico-4', 'bytedance/pico4_controller'],
  ['pico-neo3', 'bytedance/pico_neo3_controller'],
  ['valve-index', 'valve/index_controller'],
  ['htc-vive-cosmos', 'htc/vive_cosmos_controller'],
  ['htc-vive-focus-3', 'htc/vive_focus3_controller'],
  ['htc-vive', 'htc/vive_controller'],
  ['hp-mixed-reality', 'hp/mixed_reality_controller'],
  ['samsung-odyssey', 'samsung/odyssey_controller'],
  ['microsoft-mixed-reality', 'microsoft/motion_controller'],
  ['magicleap-two', 'ml/ml2_controller'],
  ['google-daydream', 'google/daydream_controller'],
];

/** The controls of a binding that belong to one hand, without the hand's own path. */
export function paths_on(binding: OpenXRIPBinding, hand_path: string): string[] {
  return [binding.binding_path, ...binding.paths]
    .filter((path) => path.startsWith(`${hand_path}/`))
    .map((path) => path.slice(hand_path.length));
}

/** The profile made for the device. Failing that, the one that gives it the most actions, with the fewest left over. */
export function choose_profile(
  profiles: readonly OpenXRInteractionProfile[],
  source: XRInputSource,
  hand_path: string,
): OpenXRInteractionProfile | null {
  const names = source.hand
    ? [HAND_PROFILE]
    : source.profiles.flatMap((id) => EQUIVALENTS.find(([start]) => id.startsWith(start))?.slice(1) ?? []);
  for (const name of names) {
    const exact = profiles.find((profile) => profile.interaction_profile_path === PROFILE_PREFIX + name);
    if (exact) return exact;
  }
  let best: OpenXRInteractionProfile | null = null;
  let best_score = 0;
  for (const profile of profiles) {
    const is_for_hands = profile.interaction_profile_path === PROFILE_PREFIX + HAND_PROFILE;
    const score = fit(profile, source, hand_path) / (is_for_hands ? 2 : 1);
    if (score > best_score) [best, best_score] = [profile, score];
  }
  return best;
}

function fit(profile: OpenXRInteractionProfile, source: XRInputSource, hand_path: string): number {
  let served = 0;
  let total = 0;
  for (const binding of profile.bindings) {
    for (const path of paths_on(binding, hand_path)) {
      const bound = parse_binding(path, binding.action?.action_type === OpenXRAction.OPENXR_ACTION_VECTOR2);
      if (bound && (!('control' in bound) || has_control(source, bound.control))) served++;
      total++;
    }
  }
  return total && served + served / total / 2;
}
