import { Color } from '../../../engine/math/color.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { ParticleSettings } from './particle-members.ts';

const TAU = Math.PI * 2;
const RADIANS = Math.PI / 180;

/** Where a new particle is, where it heads and its own colour, in the emitter's space. */
export function emit(s: ParticleSettings, random: () => number): { place: Vector3; heading: Vector3; tint: Color } {
  const signed = (): number => random() * 2 - 1;
  let heading = heading_of(s, signed);
  let place = Vector3.ZERO;
  let tint = s.color_initial_ramp?.sample(random()) ?? Color.WHITE;
  const shape = s.emission_shape;
  if (shape === 1 || shape === 2) {
    const z = signed();
    const turn = random() * TAU;
    const across = Math.sqrt(1 - z * z);
    const radius = s.emission_sphere_radius * (shape === 1 ? random() : 1);
    place = new Vector3(across * Math.cos(turn), across * Math.sin(turn), z).mul(radius);
  } else if (shape === 3) {
    place = new Vector3(signed(), signed(), signed()).mul(s.emission_box_extents);
  } else if ((shape === 4 || shape === 5) && s.emission_points.length > 0) {
    const count = s.emission_points.length;
    const index = Math.min(Math.floor(random() * count), count - 1);
    place = s.emission_points[index];
    if (s.emission_colors.length === count) tint = tint.mul(s.emission_colors[index]);
    if (shape === 5 && s.emission_normals.length === count) {
      const normal = s.emission_normals[index];
      const { x, y } = heading;
      heading = s.particle_flag_disable_z
        ? new Vector3(normal.x * x + normal.y * y, normal.y * x - normal.x * y, 0)
        : around(normal, Vector3.BACK, heading);
    }
  } else if (shape === 6) {
    place = in_ring(s, random);
  }
  return { place, heading, tint };
}

function heading_of(s: ParticleSettings, signed: () => number): Vector3 {
  const yaw = signed() * s.spread * RADIANS;
  if (s.particle_flag_disable_z) {
    const angle = Math.atan2(s.direction.y, s.direction.x) + yaw;
    return new Vector3(Math.cos(angle), Math.sin(angle), 0);
  }
  const pitch = signed() * s.spread * (1 - s.flatness) * RADIANS;
  const level = Math.cos(pitch);
  return around(s.direction, Vector3.UP, new Vector3(Math.sin(yaw) * level, Math.sin(pitch), Math.cos(yaw) * level));
}

/** Turns a vector so that its +Z lies along `axis`. */
function around(axis: Vector3, up: Vector3, local: Vector3): Vector3 {
  const z = axis.is_zero_approx() ? Vector3.BACK : axis.normalized();
  const side = up.cross(z);
  const x = (side.is_zero_approx() ? new Vector3(up.y, up.z, up.x).cross(z) : side).normalized();
  return x.mul(local.x).add(z.cross(x).mul(local.y)).add(z.mul(local.z));
}

function in_ring(s: ParticleSettings, random: () => number): Vector3 {
  const { emission_ring_height: height, emission_ring_inner_radius: inner } = s;
  const base = Math.max(s.emission_ring_radius, 0.001);
  const taper = Math.max(1 - (Math.tan((90 - s.emission_ring_cone_angle) * RADIANS) * height) / base, 0);
  // A cone has more room near its base.
  const along = 1 - random() ** Math.max(taper, 0.5);
  const radius = Math.sqrt(inner ** 2 + random() * (base ** 2 - inner ** 2)) * (1 + (taper - 1) * along);
  const turn = random() * TAU;
  const local = new Vector3(Math.cos(turn) * radius, Math.sin(turn) * radius, (along - 0.5) * height);
  return around(s.emission_ring_axis, Vector3.UP, local);
}
