// The scene that every engine builds: a wall of boxes in right-handed, Y-up coordinates, against black.

const SIDE = 100;

export const SIZES = [
  [0.85, 0.7, 0.2],
  [0.25, 0.85, 0.8],
  [0.6, 0.6, 0.6],
  [0.8, 0.45, 0.35],
];

/** sRGB. The materials are rough and not metallic. */
export const COLORS = [
  [0.9, 0.2, 0.2],
  [0.2, 0.9, 0.2],
  [0.2, 0.3, 0.9],
  [0.9, 0.9, 0.2],
  [0.9, 0.2, 0.9],
  [0.2, 0.9, 0.9],
  [0.9, 0.55, 0.2],
  [0.9, 0.9, 0.9],
];

/** The direction in which the light travels. */
export const LIGHT = [-0.36, -0.48, -0.8];

/** The vertical field of view is in degrees. */
export const CAMERA = { fov: 50, near: 1, far: 500 };

/** How far a moving box turns about Y each frame, in radians. */
export const TURN = 0.03;

/** Neighbours differ in mesh and material, so the order of creation gives no engine ready-made batches. */
export function boxes() {
  return Array.from({ length: SIDE * SIDE }, (_, index) => ({
    position: [(index % SIDE) - (SIDE - 1) / 2, Math.floor(index / SIDE) - (SIDE - 1) / 2, 0],
    mesh: (index + Math.floor(index / SIDE)) % SIZES.length,
    material: Math.floor(index / SIZES.length) % COLORS.length,
  }));
}

/** Where the camera is in a frame. It looks at the origin, and always sees every box. */
export function eye(frame: number): [number, number, number] {
  return [20 * Math.sin(frame * 0.05), 10 * Math.cos(frame * 0.05), 125 + 3 * Math.sin(frame * 0.11)];
}
