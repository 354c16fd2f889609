/** The constants that text properties take. The browser does the shaping. */
export const TextServer = {
  /** Lines break only at a newline. */
  AUTOWRAP_OFF: 0,
  /** Lines break between any two letters. */
  AUTOWRAP_ARBITRARY: 1,
  /** Lines break between words. */
  AUTOWRAP_WORD: 2,
  /** Lines break between words, and inside one that is too long. */
  AUTOWRAP_WORD_SMART: 3,
  /** A paragraph's first letter decides. */
  DIRECTION_AUTO: 0,
  /** Left to right. */
  DIRECTION_LTR: 1,
  /** Right to left. */
  DIRECTION_RTL: 2,
  /** As `DIRECTION_AUTO`. */
  DIRECTION_INHERITED: 3,
} as const;
