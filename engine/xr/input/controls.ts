/**
 * A device's controls, in the order of the `xr-standard` gamepad mapping, with the buttons that most controllers add.
 * https://www.w3.org/TR/webxr-gamepads-module-1/#xr-standard-gamepad-mapping
 */
export const CONTROLS = ['trigger', 'squeeze', 'trackpad', 'thumbstick', 'a', 'b', 'thumbrest', 'menu'];
export const TRIGGER = 0;
export const SQUEEZE = 1;
const TRACKPAD = 2;
const THUMBSTICK = 3;

// Each control is five numbers in one array.
export const CONTROL_SIZE = 5;
export const VALUE = 0;
export const CLICK = 1;
export const TOUCH = 2;
export const X = 3;
export const Y = 4;

/** Whether the device has the control. A gamepad pads its buttons, so the profiles tell which of the two sticks is real. */
export function has_control({ gamepad, hand, profiles }: XRInputSource, control: number): boolean {
  if (hand) return control <= SQUEEZE;
  if (!gamepad) return control === TRIGGER;
  if (control >= gamepad.buttons.length) return false;
  const generic = profiles.find((id) => /^generic-(trigger|touchpad)/.test(id));
  if (control === TRACKPAD) return generic ? generic.includes('touchpad') : gamepad.axes.length < 4;
  if (control === THUMBSTICK) return generic ? generic.includes('thumbstick') : gamepad.axes.length >= 4;
  return true;
}

/** Copies a gamepad into `controls`. Forward on a stick is +Y, as in OpenXR. */
export function read_gamepad(gamepad: Gamepad, controls: Float64Array): void {
  const { buttons, axes } = gamepad;
  for (let control = 0; control < CONTROLS.length && control < buttons.length; control++) {
    const button = buttons[control];
    const at = control * CONTROL_SIZE;
    controls[at + VALUE] = button.value || (button.pressed ? 1 : 0);
    controls[at + CLICK] = button.pressed ? 1 : 0;
    controls[at + TOUCH] = button.touched ? 1 : 0;
  }
  for (let pair = 0; pair < 2 && pair * 2 + 1 < axes.length; pair++) {
    const at = (TRACKPAD + pair) * CONTROL_SIZE;
    controls[at + X] = axes[pair * 2] || 0;
    controls[at + Y] = -axes[pair * 2 + 1] || 0;
  }
}
