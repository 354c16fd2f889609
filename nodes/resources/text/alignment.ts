/** Lines start at the anchor. */
export const HORIZONTAL_ALIGNMENT_LEFT = 0;
/** Lines are centred. */
export const HORIZONTAL_ALIGNMENT_CENTER = 1;
/** Lines end at the anchor. */
export const HORIZONTAL_ALIGNMENT_RIGHT = 2;
/** Lines stretch to the width. */
export const HORIZONTAL_ALIGNMENT_FILL = 3;
/** The top is at the anchor. */
export const VERTICAL_ALIGNMENT_TOP = 0;
/** The middle is at the anchor. */
export const VERTICAL_ALIGNMENT_CENTER = 1;
/** The bottom is at the anchor. */
export const VERTICAL_ALIGNMENT_BOTTOM = 2;
/** In a `Label3D`, the top is at the anchor. */
export const VERTICAL_ALIGNMENT_FILL = 3;
