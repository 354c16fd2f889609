// Godot's `MouseButton` enumeration.
export const MOUSE_BUTTON_NONE = 0;
export const MOUSE_BUTTON_LEFT = 1;
export const MOUSE_BUTTON_RIGHT = 2;
export const MOUSE_BUTTON_MIDDLE = 3;
export const MOUSE_BUTTON_WHEEL_UP = 4;
export const MOUSE_BUTTON_WHEEL_DOWN = 5;
export const MOUSE_BUTTON_WHEEL_LEFT = 6;
export const MOUSE_BUTTON_WHEEL_RIGHT = 7;
export const MOUSE_BUTTON_XBUTTON1 = 8;
export const MOUSE_BUTTON_XBUTTON2 = 9;

// `MouseButtonMask`: the bits of a `button_mask`.
export const MOUSE_BUTTON_MASK_LEFT = 1;
export const MOUSE_BUTTON_MASK_RIGHT = 2;
export const MOUSE_BUTTON_MASK_MIDDLE = 4;
export const MOUSE_BUTTON_MASK_MB_XBUTTON1 = 128;
export const MOUSE_BUTTON_MASK_MB_XBUTTON2 = 256;
