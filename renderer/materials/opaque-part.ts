import { MaterialData, type MaterialProgram } from '../data/material-data.ts';

const opaque_programs = /* @__PURE__ */ new WeakMap<MaterialProgram, MaterialProgram>();

/**
 * Turns a blended material, just built, into two passes: its opaque pixels, which write depth and cast shadows, and
 * then the blend. The second pass shares the first one's uniforms, and follows its version.
 */
export function draw_opaque_part_first(data: MaterialData): void {
  const { program } = data;
  if (!program) return;
  const blended = Object.assign(new MaterialData(), data);
  Object.defineProperty(blended, 'version', { get: () => data.version });
  const opaque = opaque_programs.get(program) ?? { ...program, defines: [...program.defines, 'OPAQUE_PART'] };
  opaque_programs.set(program, opaque);
  data.program = opaque;
  data.blend = 'opaque';
  data.depth_write = data.casts_shadow = true;
  data.next_pass = blended;
}
