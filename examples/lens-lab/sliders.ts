import type { LensCoefficients, LensProfile } from 'pozzo';

export type Channel = keyof LensProfile['coefficients'];

/** One number of a profile. `channel` is null while all three colours move together. */
export interface Slider {
  label: string;
  min: number;
  max: number;
  read(profile: LensProfile, channel: Channel | null): number;
  write(profile: LensProfile, channel: Channel | null, value: number): LensProfile;
}

function coefficient(index: number): Slider {
  // At 30 mm from the centre, each slider's end adds the same to the tangent.
  const max = 1.8 / 30 ** (2 * index + 1);
  return {
    label: `k${2 * index + 1}`,
    min: index === 0 ? 0 : -max,
    max,
    read: ({ coefficients }, channel) => coefficients[channel ?? 'green'][index],
    write(profile, channel, value) {
      const change = value - this.read(profile, channel);
      const moved = (color: Channel): LensCoefficients => {
        const list: [number, number, number, number, number] = [...profile.coefficients[color]];
        if (!channel || channel === color) list[index] += change;
        return list;
      };
      return { ...profile, coefficients: { red: moved('red'), green: moved('green'), blue: moved('blue') } };
    },
  };
}

export const SLIDERS: Slider[] = [
  ...[0, 1, 2, 3, 4].map(coefficient),
  {
    label: 'Eye width, mm',
    min: 20,
    max: 120,
    read: (profile) => profile.display_size_mm[0],
    write: (profile, _, width) => ({ ...profile, display_size_mm: [width, profile.display_size_mm[1]] }),
  },
  {
    label: 'Height, mm',
    min: 20,
    max: 120,
    read: (profile) => profile.display_size_mm[1],
    write: (profile, _, height) => ({ ...profile, display_size_mm: [profile.display_size_mm[0], height] }),
  },
  {
    label: 'Field of view, °',
    min: 40,
    max: 150,
    read: (profile) => profile.horizontal_fov_degrees,
    write: (profile, _, horizontal_fov_degrees) => ({ ...profile, horizontal_fov_degrees }),
  },
  {
    label: 'Image aspect',
    min: 0.5,
    max: 2,
    read: (profile) => profile.aspect,
    write: (profile, _, aspect) => ({ ...profile, aspect }),
  },
  {
    label: 'Lenses in, mm',
    min: -15,
    max: 15,
    read: (profile) => profile.lens_center_mm.left[0],
    write(profile, _, x) {
      const { left, right } = profile.lens_center_mm;
      return { ...profile, lens_center_mm: { left: [x, left[1]], right: [-x, right[1]] } };
    },
  },
  {
    label: 'Lenses up, mm',
    min: -15,
    max: 15,
    read: (profile) => profile.lens_center_mm.left[1],
    write(profile, _, y) {
      const { left, right } = profile.lens_center_mm;
      return { ...profile, lens_center_mm: { left: [left[0], y], right: [right[0], y] } };
    },
  },
];
