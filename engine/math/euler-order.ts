/** Turns about Z, then Y, then X. */
export const EULER_ORDER_XYZ = 0;
/** Turns about Y, then Z, then X. */
export const EULER_ORDER_XZY = 1;
/** Turns about Z, then X, then Y: roll, pitch, yaw. The default. */
export const EULER_ORDER_YXZ = 2;
/** Turns about X, then Z, then Y. */
export const EULER_ORDER_YZX = 3;
/** Turns about Y, then X, then Z. */
export const EULER_ORDER_ZXY = 4;
/** Turns about X, then Y, then Z. */
export const EULER_ORDER_ZYX = 5;
