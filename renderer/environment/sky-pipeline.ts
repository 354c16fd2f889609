import type { MaterialProgram } from '../data/material-data.ts';
import type { Gpu } from '../gpu/gpu.ts';
import type { Pipeline } from '../gpu/pipeline-compiler.ts';
import { FRAME_SOURCE, LINES_BEFORE_PROGRAM, preprocess, texture_declarations } from '../gpu/shader-source.ts';
import { DEPTH_FORMAT } from '../gpu/surface-pipelines.ts';
import CUBE_FACE from '../shaders/cube-face.wgsl?raw';
import ENVIRONMENT from '../shaders/environment.wgsl?raw';
import SKY from '../shaders/sky.wgsl?raw';
import { MAX_SKY_LIGHTS } from './environment-uniforms.ts';

/** What `shaders/environment.wgsl` adds to group 0. */
export function environment_layout(): GPUBindGroupLayoutEntry[] {
  const visibility = GPUShaderStage.FRAGMENT;
  return [
    { binding: 18, visibility, buffer: {} },
    { binding: 19, visibility, texture: { viewDimension: 'cube' } },
    { binding: 20, visibility, sampler: {} },
  ];
}

/** Group 0 of a sky's shader. It leaves out the scene, so that other features do not make it compile again. */
export function sky_layout(gpu: Gpu): GPUBindGroupLayout {
  const visibility = GPUShaderStage.FRAGMENT;
  return gpu.layout([
    { binding: 0, visibility, buffer: { hasDynamicOffset: true } },
    { binding: 1, visibility, buffer: {} },
    ...environment_layout(),
  ]);
}

const LIGHT_PARTS = { DIRECTION: 'vec3f', COLOR: 'vec3f', ENERGY: 'f32', SIZE: 'f32', ENABLED: 'bool' };

/** Godot's sky shaders name each light's values one by one: `LIGHT0_DIRECTION` and so on. */
function light_lines(write: (name: string, type: string, value: string) => string): string {
  let text = '';
  for (let i = 0; i < MAX_SKY_LIGHTS; i++) {
    for (const [part, type] of Object.entries(LIGHT_PARTS)) {
      const value =
        type === 'bool' ? `${i} < surroundings.light_count` : `surroundings.lights[${i}].${part.toLowerCase()}`;
      text += write(`LIGHT${i}_${part}`, type, value);
    }
  }
  return text;
}

/** Compiles a sky for a target. With `samples`, it draws behind a scene; without, into the face of a cube. */
export function compile_sky(
  gpu: Gpu,
  program: MaterialProgram,
  switches: readonly string[],
  format: GPUTextureFormat,
  samples?: number,
): Pipeline {
  const defines = [...program.defines, ...switches];
  const engine = preprocess([FRAME_SOURCE, ENVIRONMENT, CUBE_FACE, SKY].join('\n'), defines)
    .replace(
      '$DECLARE_LIGHTS',
      light_lines((name, type) => `var<private> ${name}: ${type};`),
    )
    .replace(
      '$READ_LIGHTS',
      light_lines((name, _, value) => `${name} = ${value};`),
    );
  const module = gpu.compiler.module(
    `diagnostic(off, derivative_uniformity);\n${program.code}\n${texture_declarations(program)}${engine}`,
  );
  const bindGroupLayouts = [sky_layout(gpu), gpu.pipelines.material_layout(program)];
  const descriptor: GPURenderPipelineDescriptor = {
    layout: gpu.device.createPipelineLayout({ bindGroupLayouts }),
    vertex: { module, entryPoint: 'vertex_main' },
    fragment: { module, entryPoint: 'fragment_main', targets: [{ format }] },
  };
  if (samples) {
    // The triangle lies on the far plane, so it shows only where no surface was drawn.
    descriptor.depthStencil = { format: DEPTH_FORMAT, depthCompare: 'greater-equal', depthWriteEnabled: false };
    descriptor.multisample = { count: samples };
  }
  const { report } = program;
  return gpu.compiler.compile(
    descriptor,
    report && ((message, line, column) => report(message, line - LINES_BEFORE_PROGRAM, column)),
  );
}
