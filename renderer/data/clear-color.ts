import { setting } from '../../engine/main/settings-store.ts';
import type { Color } from '../../engine/math/color.ts';

/** What `RenderingServer` was told; null leaves it to the project's setting. */
export const default_clear_color: { chosen: Color | null } = { chosen: null };

/** The project's setting as of `read_clear_color_setting`. */
let configured: Color | null = null;
let decoded: Color | null = null;
/** Godot's grey, 0.3 in sRGB. */
const GREY = [0.0732, 0.0732, 0.0732] as const;
let linear: readonly [number, number, number] = GREY;

export function read_clear_color_setting(): void {
  configured = setting<Color | null>('rendering/environment/defaults/default_clear_color', null);
}

/** The background where there is no environment, as linear light. */
export function linear_clear_color(): readonly [number, number, number] {
  const color = default_clear_color.chosen ?? configured;
  if (color !== decoded) {
    const light = color?.srgb_to_linear();
    linear = light ? [light.r, light.g, light.b] : GREY;
    decoded = color;
  }
  return linear;
}
