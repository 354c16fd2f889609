export { Shader } from './shader.ts';
export { ShaderMaterial } from './shader-material.ts';
