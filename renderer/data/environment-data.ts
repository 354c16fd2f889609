/** What surrounds a scene. Colours are linear, with their energy multiplied in. */
export class EnvironmentData {
  /** Null shows the viewport's clear colour. */
  background: [number, number, number] | null = null;
  /** Null takes the background's colour. */
  ambient: [number, number, number] | null = null;
}
