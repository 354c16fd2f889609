// Godot's `JoyButton` enumeration. A, B, X and Y are the places that they have on an Xbox pad.
export const JOY_BUTTON_INVALID = -1;
export const JOY_BUTTON_A = 0;
export const JOY_BUTTON_B = 1;
export const JOY_BUTTON_X = 2;
export const JOY_BUTTON_Y = 3;
export const JOY_BUTTON_BACK = 4;
export const JOY_BUTTON_GUIDE = 5;
export const JOY_BUTTON_START = 6;
export const JOY_BUTTON_LEFT_STICK = 7;
export const JOY_BUTTON_RIGHT_STICK = 8;
export const JOY_BUTTON_LEFT_SHOULDER = 9;
export const JOY_BUTTON_RIGHT_SHOULDER = 10;
export const JOY_BUTTON_DPAD_UP = 11;
export const JOY_BUTTON_DPAD_DOWN = 12;
export const JOY_BUTTON_DPAD_LEFT = 13;
export const JOY_BUTTON_DPAD_RIGHT = 14;
export const JOY_BUTTON_MISC1 = 15;
export const JOY_BUTTON_PADDLE1 = 16;
export const JOY_BUTTON_PADDLE2 = 17;
export const JOY_BUTTON_PADDLE3 = 18;
export const JOY_BUTTON_PADDLE4 = 19;
export const JOY_BUTTON_TOUCHPAD = 20;
export const JOY_BUTTON_SDL_MAX = 21;
export const JOY_BUTTON_MAX = 128;

// `JoyAxis`: sticks run from -1 to 1, with down positive, and triggers from 0 to 1.
export const JOY_AXIS_INVALID = -1;
export const JOY_AXIS_LEFT_X = 0;
export const JOY_AXIS_LEFT_Y = 1;
export const JOY_AXIS_RIGHT_X = 2;
export const JOY_AXIS_RIGHT_Y = 3;
export const JOY_AXIS_TRIGGER_LEFT = 4;
export const JOY_AXIS_TRIGGER_RIGHT = 5;
export const JOY_AXIS_SDL_MAX = 6;
export const JOY_AXIS_MAX = 10;
