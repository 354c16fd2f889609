import type { InputEvent } from './input-event.ts';

/** Where `Input` and the tree meet, so that a game that reads no input does not carry `Input`. */
export const input_hub: {
  /** Hands an event to the root viewport; null when no tree is running. */
  dispatch: ((event: InputEvent) => void) | null;
  /** Set by `start`. Called when a node first listens for input, to load the code that makes events. */
  wake: (() => void) | null;
} = { dispatch: null, wake: null };
