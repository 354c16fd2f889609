import { Projection } from '../math/projection.ts';
import type { float } from '../numbers.ts';
import type { LensProfile } from './lens-profile.ts';

/** One eye's lens and image. Lengths are in millimetres; x is to the right and y is up. */
export interface EyeOptics {
  readonly display_size: readonly [width: float, height: float];
  readonly center: readonly [x: float, y: float];
  /** The tangents of the angles at the image's edges. */
  readonly bounds: readonly [left: float, bottom: float, right: float, top: float];
  readonly coefficients: LensProfile['coefficients'];
}

/** Godot's description of a viewer. Lengths are in centimetres. */
export interface SimpleViewer {
  readonly iod: float;
  readonly display_width: float;
  readonly display_to_lens: float;
  readonly oversample: float;
  readonly k1: float;
  readonly k2: float;
}

/** The left and the right eye of a profile. */
export function optics_of_profile(profile: LensProfile): EyeOptics[] {
  const { display_size_mm: display_size, coefficients, lens_center_mm: centers } = profile;
  const x = Math.tan((profile.horizontal_fov_degrees * Math.PI) / 360);
  const y = x / profile.aspect;
  return [centers.left, centers.right].map((center) => ({
    display_size,
    center,
    bounds: [-x, -y, x, y],
    coefficients,
  }));
}

/**
 * The left and the right eye of a simple viewer, whose halves of the display have this `aspect`. Godot scales a radius by
 * 1 + k1 r² + k2 r⁴, where r is 1 at a quarter of the display's width: the same polynomial in other units.
 */
export function optics_of_viewer(viewer: SimpleViewer, aspect: float): EyeOptics[] {
  const unit = viewer.display_width * 2.5;
  const depth = viewer.display_to_lens * 10;
  const all = [1 / depth, viewer.k1 / depth / unit ** 2, viewer.k2 / depth / unit ** 4, 0, 0] as const;
  const reach = (unit * viewer.oversample) / depth;
  const inward = unit - viewer.iod * 5;
  return [inward, -inward].map((x) => ({
    display_size: [2 * unit, (2 * unit) / aspect],
    center: [x, 0],
    bounds: [-reach - x / depth, -reach / aspect, reach - x / depth, reach / aspect],
    coefficients: { red: all, green: all, blue: all },
  }));
}

/** The projection that draws an eye's image. */
export function eye_projection({ bounds: [left, bottom, right, top] }: EyeOptics, near: float, far: float): Projection {
  return Projection.create_frustum(left * near, right * near, bottom * near, top * near, near, far);
}
