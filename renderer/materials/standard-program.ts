import type { MaterialProgram } from '../data/material-data.ts';
import { preprocess } from '../gpu/shader-source.ts';
import SOURCE from '../shaders/standard-material.wgsl?raw';

/** A map that a standard material has, and how to read it. */
export interface StandardMap {
  /** The name of its property. */
  readonly name: string;
  readonly srgb: boolean;
  readonly uv2: boolean;
  /** One of `BaseMaterial3D.TEXTURE_CHANNEL_*`, to be read as red. */
  readonly channel?: number;
  /** A 2x3 matrix for the UV, by columns. */
  readonly transform?: readonly number[];
}

const programs = /* @__PURE__ */ new Map<string, MaterialProgram>();

/** What a map reads as, from 0 to 255, while the material lacks it. */
function fallback_of(name: string): number[] {
  if (name.includes('normal')) return [128, 128, 255, 255];
  return /emission|backlight|heightmap/.test(name) ? [0, 0, 0, 255] : [255, 255, 255, 255];
}

/** The one program with these switches and maps. A map that the material lacks costs nothing. */
export function standard_program(switches: readonly string[], maps: readonly StandardMap[]): MaterialProgram {
  const key = JSON.stringify([switches, maps]);
  let program = programs.get(key);
  if (!program) {
    const defines = maps.length > 0 ? [...switches, 'MAPPED'] : switches;
    const code = preprocess(SOURCE, defines).replace(/\$(\w+)/g, (_, name) => {
      const map = maps.find((held) => held.name === name);
      return map ? read(map, defines) : `(vec4f(${fallback_of(name)}) / 255)`;
    });
    const varyings = [...code.matchAll(/var<private> (\w+): vec3f/g)].map(([, name]) => ({ name, type: 'vec3f' }));
    const textures = maps.map(({ name, srgb }) => ({ name, srgb, fallback: fallback_of(name) }));
    program = { code, defines, varyings, textures };
    programs.set(key, program);
  }
  return program;
}

function read({ name, uv2, channel, transform }: StandardMap, defines: readonly string[]): string {
  const set = uv2 ? 2 : 1;
  const uv = transform ? `mat3x2f(${transform}) * vec3f(${uv2 ? 'UV2' : 'UV'}, 1)` : uv2 ? 'UV2' : 'UV';
  const texel = defines.includes(`TRIPLANAR_${set}`)
    ? `triplanar(${name}, ${name}_sampler, place_${set}, weights_${set})`
    : `textureSample(${name}, ${name}_sampler, ${uv})`;
  if (!channel) return texel;
  return channel < 4 ? `vec4f(${texel}[${channel}])` : `vec4f(dot(${texel}.rgb, vec3f(1.0 / 3)))`;
}
