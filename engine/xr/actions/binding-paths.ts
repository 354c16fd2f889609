import { CLICK, CONTROL_SIZE, CONTROLS, TOUCH, VALUE, X, Y } from '../input/controls.ts';

export const HAND_PATHS = ['/user/hand/left', '/user/hand/right'] as const;
export const PROFILE_PREFIX = '/interaction_profiles/';

/** The points of a device that a pose action can follow. */
export type PoseKind = 'aim' | 'grip' | 'palm' | 'pinch' | 'poke';

/** What an OpenXR binding path means on a WebXR input source. */
export type BindingSource =
  | { readonly kind: 'scalar' | 'vector'; readonly control: number; readonly offset: number }
  | { readonly kind: 'pose'; readonly pose: PoseKind }
  | { readonly kind: 'haptic' };

const CONTROL_ALIASES: Record<string, string> = {
  select: 'trigger',
  pinch_ext: 'trigger',
  aim_activate_ext: 'trigger',
  grasp_ext: 'squeeze',
  joystick: 'thumbstick',
  x: 'a',
  y: 'b',
  primary: 'a',
  secondary: 'b',
  back: 'menu',
};
const POSES: Record<string, PoseKind> = {
  aim: 'aim',
  grip: 'grip',
  palm_ext: 'palm',
  grip_surface: 'palm',
  pinch_ext: 'pinch',
  poke_ext: 'poke',
};

/** Reads the part of a binding path after the hand, such as `/input/trigger/value`. Null if browsers lack it. */
export function parse_binding(path: string, wants_vector: boolean): BindingSource | null {
  if (path === '/output/haptic') return { kind: 'haptic' };
  const [, direction, identifier, component = ''] = path.split('/');
  if (direction !== 'input') return null;
  const pose = POSES[identifier];
  if (pose && (component === 'pose' || component === '')) return { kind: 'pose', pose };
  const control = CONTROLS.indexOf(CONTROL_ALIASES[identifier] ?? identifier);
  if (control < 0) return null;
  if (component === '' && wants_vector) return { kind: 'vector', control, offset: control * CONTROL_SIZE + X };
  const field = { '': VALUE, value: VALUE, force: VALUE, click: CLICK, touch: TOUCH, ready_ext: TOUCH, x: X, y: Y }[
    component
  ];
  return field === undefined ? null : { kind: 'scalar', control, offset: control * CONTROL_SIZE + field };
}
