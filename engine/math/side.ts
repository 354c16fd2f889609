/** The left edge. */
export const SIDE_LEFT = 0;
/** The top edge. */
export const SIDE_TOP = 1;
/** The right edge. */
export const SIDE_RIGHT = 2;
/** The bottom edge. */
export const SIDE_BOTTOM = 3;
