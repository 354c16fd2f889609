import type { MaterialProgram } from '../data/material-data.ts';
import BUILT_INS from '../shaders/built-ins.wgsl?raw';
import FRAME from '../shaders/frame.wgsl?raw';
import LIGHTING from '../shaders/lighting.wgsl?raw';
import SURFACE from '../shaders/surface.wgsl?raw';

/** Declares `view`, `frame` and `display_color`, for a feature's own shaders. Pass it through `preprocess`. */
export const FRAME_SOURCE: string = FRAME;

/** The lines of a surface's shader that come before the material's code. */
export const LINES_BEFORE_PROGRAM = 1;

const FIRST_FREE_LOCATION = 7;

/** The engine's optional work, and the words in a material's code that call for it. */
const USES = {
  USES_UV: /\b(UV2?|TANGENT|BINORMAL|NORMAL_MAP)\b/,
  USES_TANGENT: /\b(TANGENT|BINORMAL|NORMAL_MAP)\b/,
  USES_NORMAL_MAP: /\bNORMAL_MAP\b/,
  USES_COLOR: /\bCOLOR\b/,
  USES_POSITION: /\bPOSITION\b/,
  USES_DEPTH: /\bDEPTH\b/,
  USES_RIM: /\bRIM\b/,
  USES_CLEARCOAT: /\bCLEARCOAT\b/,
  USES_BACKLIGHT: /\bBACKLIGHT\b/,
};

/** Keeps the lines that `#if A`, `#if !A`, `#if A || B`, `#else` and `#endif` select. They nest. */
export function preprocess(source: string, defines: readonly string[]): string {
  const open: boolean[] = [];
  const holds = (term: string): boolean =>
    term[0] === '!' ? !defines.includes(term.slice(1)) : defines.includes(term);
  let code = '';
  for (const line of source.split('\n')) {
    if (line.startsWith('#if ')) open.push(line.slice(4).trim().split(' || ').some(holds));
    else if (line.startsWith('#else')) open.push(!open.pop());
    else if (line.startsWith('#endif')) open.pop();
    else if (!open.includes(false)) code += `${line}\n`;
  }
  return code;
}

/** The whole shader of a surface: the material's code, then the engine's with `parts`, the code of its features. */
export function surface_source(program: MaterialProgram, parts: string, switches: readonly string[]): string {
  const defines = [...program.defines, ...switches];
  for (const [define, words] of Object.entries(USES)) if (words.test(program.code)) defines.push(define);
  const lighting = defines.includes('DEPTH_ONLY') ? '' : LIGHTING;
  const engine = preprocess([FRAME, BUILT_INS, SURFACE, lighting, parts].join('\n'), defines);
  const each = (write: (name: string, type: string, index: number) => string): string =>
    (program.varyings ?? []).map(({ name, type }, index) => write(name, type, index)).join('');
  const flat = (index: number): string => (program.varyings?.[index].flat ? '@interpolate(flat)' : '');
  const joined = engine
    .replace(
      '$VARYINGS',
      each((_, type, i) => `@location(${FIRST_FREE_LOCATION + i}) ${flat(i)} v${i}: ${type},`),
    )
    .replace(
      '$WRITE_VARYINGS',
      each((name, _, i) => `out.v${i} = ${name};`),
    )
    .replace(
      '$READ_VARYINGS',
      each((name, _, i) => `${name} = in.v${i};`),
    );
  return `diagnostic(off, derivative_uniformity);\n${program.code}\n${texture_declarations(program)}${joined}`;
}

/** Declares the program's textures and samplers, in group 1. */
export function texture_declarations(program: MaterialProgram): string {
  const textures = program.textures.map(
    ({ name }, i) =>
      `@group(1) @binding(${1 + i * 2}) var ${name}: texture_2d<f32>;
@group(1) @binding(${2 + i * 2}) var ${name}_sampler: sampler;\n`,
  );
  return textures.join('');
}
