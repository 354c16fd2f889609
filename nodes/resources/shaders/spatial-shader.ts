import type { BlendMode, MaterialData, MaterialProgram, SamplerData } from '../../../renderer/index.ts';
import { type Declaration, PREFIX, parse_shader, ShaderError } from './declarations.ts';
import { lay_out, type UniformLayout } from './uniform-layout.ts';

type State = Pick<
  MaterialData,
  'blend' | 'cull' | 'depth_test' | 'depth_write' | 'alpha_to_coverage' | 'casts_shadow' | 'turns'
>;

/** A shader's code, ready for materials. */
export interface SpatialShader {
  readonly program: MaterialProgram;
  readonly state: State;
  readonly depth_prepass: boolean;
  readonly layout: UniformLayout;
  /** In the order of the program's slots. */
  readonly textures: readonly (Declaration & { readonly sampler: SamplerData })[];
}

const BLENDS: Record<string, BlendMode> = {
  blend_mix: 'mix',
  blend_add: 'add',
  blend_sub: 'subtract',
  blend_mul: 'multiply',
  blend_premul_alpha: 'premultiplied',
};

/** The render modes that are switches of the same name in the engine's shaders. */
const SWITCHES = `unshaded diffuse_burley diffuse_lambert_wrap diffuse_toon specular_toon specular_disabled
skip_vertex_transform world_vertex_coords shadows_disabled ambient_light_disabled shadow_to_opacity fog_disabled
specular_occlusion_disabled`.split(/\s/);

/** The others: those that are read below, and those that ask for what is done anyway. */
const OTHER_MODES = `cull_back cull_front cull_disabled depth_draw_opaque depth_draw_always depth_draw_never
depth_prepass_alpha depth_test_default depth_test_disabled depth_test_inverted alpha_to_coverage
alpha_to_coverage_and_one diffuse_lambert specular_schlick_ggx ensure_correct_normals vertex_lighting`.split(/\s/);

/** In the order of `BaseMaterial3D.TEXTURE_FILTER_*`. */
const FILTERS = ['', '_mipmap', '_mipmap_anisotropic'].flatMap((rest) => [
  `filter_nearest${rest}`,
  `filter_linear${rest}`,
]);

const FALLBACKS: Record<string, number[]> = {
  hint_default_white: [255, 255, 255, 255],
  hint_default_black: [0, 0, 0, 255],
  hint_default_transparent: [0, 0, 0, 0],
  hint_normal: [128, 128, 255, 255],
  hint_anisotropy: [255, 128, 0, 255],
};

const HINTS = `source_color instance global flat smooth repeat_enable repeat_disable hint_range hint_enum`.split(' ');
const MAX_VARYINGS = 9;
const MAX_TEXTURES = 12;
const CONSTANTS = `const TAU = 2 * PI; const E = 2.71828182846; const VIEW_MONO_LEFT = 0; const VIEW_RIGHT = 1;
const OUTPUT_IS_SRGB = false; const CLIP_SPACE_FAR = 0.0;`;

/** Throws a `ShaderError` for a mistake in the declarations. Those in the WGSL reach `report` when it is compiled. */
export function compile_spatial(source: string, report: (message: string, line: number) => void): SpatialShader {
  const parsed = parse_shader(source);
  const modes = parsed.modes.map(({ name, line }) => {
    if (name in BLENDS || SWITCHES.includes(name) || OTHER_MODES.includes(name)) return name;
    throw new ShaderError(`the render mode "${name}" is not supported. docs/shaders.md lists those that are.`, line);
  });
  for (const declaration of [...parsed.uniforms, ...parsed.varyings]) check_hints(declaration);
  const is_texture = ({ type }: Declaration): boolean => type === 'texture_2d<f32>';
  const textures = parsed.uniforms.filter(is_texture).map((texture) => ({ ...texture, sampler: sampler_of(texture) }));
  check_count(textures, MAX_TEXTURES, 'textures');
  check_count(parsed.varyings, MAX_VARYINGS, 'varyings');
  const layout = lay_out(parsed.uniforms.filter((uniform) => !is_texture(uniform)));
  const uses = (words: string): boolean => new RegExp(`\\b${words}\\b`).test(parsed.code);
  const defines = [
    'LOAD_UNIFORMS',
    ...modes.filter((mode) => SWITCHES.includes(mode)).map((mode) => mode.toUpperCase()),
  ];
  if (uses('fn\\s+light')) defines.push('CUSTOM_LIGHT');
  if (uses('ALPHA_SCISSOR_THRESHOLD')) defines.push('ALPHA_SCISSOR');
  if (uses('ALPHA_HASH_SCALE')) defines.push('ALPHA_HASH');
  const missing = ['vertex', 'fragment'].filter((name) => !uses(`fn\\s+${name}`)).map((name) => `fn ${name}() {}`);
  const program: MaterialProgram = {
    code: [parsed.code, ...missing, CONSTANTS, layout.code].join('\n'),
    defines,
    textures: textures.map(({ name, hints }) => ({
      name: PREFIX + name,
      srgb: hints.includes('source_color'),
      fallback: hints.map((hint) => FALLBACKS[hint]).find(Boolean),
    })),
    varyings: parsed.varyings.map(varying_of),
    report: (message, line) => report(message.replaceAll(PREFIX, ''), line),
  };
  const state = state_of(modes, uses);
  return {
    program,
    state,
    depth_prepass: modes.includes('depth_prepass_alpha') && state.blend !== 'opaque',
    layout,
    textures,
  };
}

function state_of(modes: readonly string[], uses: (words: string) => boolean): State {
  const has = (mode: string): boolean => modes.includes(mode);
  const blend = modes.map((mode) => BLENDS[mode]).findLast(Boolean) ?? 'mix';
  const alpha_to_coverage = has('alpha_to_coverage') || has('alpha_to_coverage_and_one');
  const cut_out = alpha_to_coverage || uses('ALPHA_(SCISSOR_THRESHOLD|HASH_SCALE)');
  const blended = blend !== 'mix' || has('shadow_to_opacity') || (uses('ALPHA') && !cut_out);
  const depth_test = has('depth_test_disabled') ? 'off' : has('depth_test_inverted') ? 'farther' : 'nearer';
  const depth_write = depth_test !== 'off' && !has('depth_draw_never') && (has('depth_draw_always') || !blended);
  return {
    blend: blended ? blend : 'opaque',
    cull: has('cull_disabled') ? 'none' : has('cull_front') ? 'front' : 'back',
    depth_test,
    depth_write,
    alpha_to_coverage,
    casts_shadow: !blended && depth_write && depth_test === 'nearer',
    turns: uses('MODELVIEW_MATRIX'),
  };
}

function sampler_of({ hints }: Declaration): SamplerData {
  const filter = FILTERS.findIndex((name) => hints.includes(name));
  const wrap = hints.includes('repeat_disable') ? 'clamp-to-edge' : 'repeat';
  return { filter: filter < 0 ? 3 : filter, wrap_u: wrap, wrap_v: wrap };
}

function varying_of({ name, type, hints, line }: Declaration): { name: string; type: string; flat: boolean } {
  if (!/^([fiu]32|vec[234][fiu])$/.test(type)) {
    throw new ShaderError(`a varying cannot be of type ${type}. It may be a number or a vector of numbers.`, line);
  }
  return { name: PREFIX + name, type, flat: hints.includes('flat') || !type.includes('f') };
}

function check_hints({ hints, line }: Declaration): void {
  for (const hint of hints) {
    if (HINTS.includes(hint) || FILTERS.includes(hint) || hint in FALLBACKS || hint.startsWith('hint_roughness'))
      continue;
    const reason = hint.endsWith('_texture')
      ? 'the single pass never makes a copy of the screen'
      : 'see docs/shaders.md';
    throw new ShaderError(`@${hint} is not supported: ${reason}.`, line);
  }
}

function check_count(declarations: readonly Declaration[], most: number, kind: string): void {
  if (declarations.length > most)
    throw new ShaderError(`a shader may have ${most} ${kind}. Combine some.`, declarations[most].line);
}
