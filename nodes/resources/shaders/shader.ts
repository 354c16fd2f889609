import { COPY_TO, Resource } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type PropertyInfo, property_info } from '../../../engine/object/property-info.ts';
import * as types from '../../../engine/variant/variant-type.ts';
import type { MaterialData } from '../../../renderer/index.ts';
import type { Texture2D } from '../textures/texture-2d.ts';
import { ShaderError } from './declarations.ts';
import { Dependents } from './dependents.ts';
import { compile_spatial, type SpatialShader } from './spatial-shader.ts';
import type { UniformPlace } from './uniform-layout.ts';

/** `shader[COMPILED](material?)`: the code, ready for use, or null after an error. An edit rebuilds that material. */
export const COMPILED: unique symbol = Symbol('compiled');

/** `shader[WGSL]()`: the code to compile. A shader in another language gives its translation, line for line. */
export const WGSL: unique symbol = Symbol('wgsl');

const MEMBERS = {
  /** WGSL, with `render_mode`, `uniform` and `varying` declarations. See docs/shaders.md. */
  code: property.string(),
};

export interface Shader extends Members<typeof MEMBERS> {}

/** Your own `vertex`, `fragment` and `light` functions, for a `ShaderMaterial`. */
export class Shader extends Resource {
  static {
    bind_class(Shader, 'Shader', MEMBERS);
  }

  /** Draws 3D surfaces: the only mode there is here. */
  static readonly MODE_SPATIAL = 0;
  /** Unsupported. */
  static readonly MODE_CANVAS_ITEM = 1;
  /** Unsupported. */
  static readonly MODE_PARTICLES = 2;
  /** Unsupported. */
  static readonly MODE_SKY = 3;
  /** Unsupported. */
  static readonly MODE_FOG = 4;

  /** Undefined until the code is first needed. */
  #compiled: SpatialShader | null | undefined;
  #defaults = new Map<string, Texture2D | null>();
  readonly #materials = new Dependents();

  /** Always `MODE_SPATIAL`. */
  get_mode(): int {
    return Shader.MODE_SPATIAL;
  }

  /** The texture that a uniform has in materials that do not set it. */
  get_default_texture_parameter(name: string, index: int = 0): Texture2D | null {
    return index === 0 ? (this.#defaults.get(name) ?? null) : null;
  }

  /** Gives a texture uniform its default. */
  set_default_texture_parameter(name: string, texture: Texture2D | null, index: int = 0): void {
    if (index !== 0) push_error(`Arrays of textures are not supported, so "${name}" has no index ${index}.`);
    else this.#defaults.set(name, texture);
    this.#materials.invalidate();
  }

  /** The uniforms that a material can set, in the order of the code. */
  get_shader_uniform_list(_get_groups = false): PropertyInfo[] {
    const compiled = this[COMPILED]();
    return [...(compiled?.layout.places ?? []), ...(compiled?.textures ?? [])]
      .filter(({ hints }) => !hints.includes('instance') && !hints.includes('global'))
      .sort((a, b) => a.line - b.line)
      .map((uniform) =>
        property_info({ name: uniform.name, type: 'rows' in uniform ? type_of(uniform) : types.TYPE_OBJECT }),
      );
  }

  [WGSL](): string {
    return this.code;
  }

  [COMPILED](material?: MaterialData): SpatialShader | null {
    if (material) this.#materials.add(material);
    if (this.#compiled !== undefined) return this.#compiled;
    const lines = this.code.split('\n');
    let reported = false;
    const report = (message: string, line: int): void => {
      const place = lines[line - 1] === undefined ? '' : `, line ${line}`;
      const quote = place && `\n${line} | ${lines[line - 1].trim()}`;
      if (!reported) push_error(`Error in ${this[DESCRIBE]()}${place}: ${message}${quote}`);
      reported = true;
    };
    this.#compiled = null;
    try {
      this.#compiled = compile_spatial(this[WGSL](), report);
    } catch (error) {
      if (!(error instanceof ShaderError)) throw error;
      report(error.message, error.line);
    }
    return this.#compiled;
  }

  override [COPY_TO](copy: Resource): void {
    super[COPY_TO](copy);
    (copy as Shader).#defaults = new Map(this.#defaults);
  }

  override [PROPERTY_CHANGED](name: string): void {
    if (name === 'code') {
      this.#compiled = undefined;
      this.#materials.invalidate();
    }
    super[PROPERTY_CHANGED](name);
  }
}

function type_of({ scalar, rows, columns, length, hints }: UniformPlace): int {
  if (length > 0) return types.TYPE_ARRAY;
  if (columns > 1) return [types.TYPE_TRANSFORM2D, types.TYPE_BASIS, types.TYPE_PROJECTION][columns - 2];
  if (scalar === 'b') return rows > 1 ? types.TYPE_INT : types.TYPE_BOOL;
  if (scalar !== 'f') return [types.TYPE_INT, types.TYPE_VECTOR2I, types.TYPE_VECTOR3I, types.TYPE_VECTOR4I][rows - 1];
  if (hints.includes('source_color')) return types.TYPE_COLOR;
  return [types.TYPE_FLOAT, types.TYPE_VECTOR2, types.TYPE_VECTOR3, types.TYPE_VECTOR4][rows - 1];
}
