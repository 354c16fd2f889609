import { warn_once } from '../../../engine/log.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, GET, PROPERTY_LIST, SET } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { type PartialPropertyInfo, storage_property } from '../../../engine/object/property-info.ts';
import { draw_opaque_part_first, MATERIAL_DATA, type MaterialData, TEXTURE_DATA } from '../../../renderer/index.ts';
import { BUILD_MATERIAL, Material } from '../materials/material.ts';
import { Texture2D } from '../textures/texture-2d.ts';
import type { Declaration } from './declarations.ts';
import { global_parameters, global_readers } from './global-parameters.ts';
import { COMPILED, type Shader } from './shader.ts';
import type { SpatialShader } from './spatial-shader.ts';
import { write_uniform } from './uniform-values.ts';

const PARAMETER = 'shader_parameter/';

const MEMBERS = {
  /** The code. Without it, or with an error in it, the surface is not drawn. */
  shader: property.object<Shader>('Shader'),
};

export interface ShaderMaterial extends Members<typeof MEMBERS> {}

/** A material that runs a `Shader` with its own values for the uniforms. */
export class ShaderMaterial extends Material {
  static {
    bind_class(ShaderMaterial, 'ShaderMaterial', MEMBERS);
  }

  readonly #parameters = new Map<string, unknown>();
  /** What the render data was last built from, but for the numbers. */
  #built: readonly unknown[] = [];

  /** The value that was set for a uniform, or null. */
  get_shader_parameter(param: string): unknown {
    return this.#parameters.get(param) ?? null;
  }

  /** Sets a uniform; null gives it its default again. It is also the property `shader_parameter/<name>`. */
  set_shader_parameter(param: string, value: unknown): void {
    if (value === null || value === undefined) this.#parameters.delete(param);
    else this.#parameters.set(param, value);
    this[MATERIAL_DATA].invalidate();
  }

  override [BUILD_MATERIAL](data: MaterialData): void {
    const compiled = this.shader?.[COMPILED](data) ?? null;
    const textures =
      compiled?.textures.map((uniform) => this.#texture_for(uniform, data)?.[TEXTURE_DATA] ?? null) ?? [];
    const built = [compiled, this.next_pass, this.render_priority, ...textures];
    const reshaped = built.some((part, i) => part !== this.#built[i]);
    this.#built = built;
    if (compiled) this.#write_uniforms(compiled, data);
    if (!reshaped) return;
    super[BUILD_MATERIAL](data);
    Object.assign(data, compiled?.state);
    data.program = compiled?.program ?? null;
    data.textures = textures;
    data.samplers = compiled?.textures.map(({ sampler }) => sampler) ?? [];
    if (compiled?.depth_prepass) draw_opaque_part_first(data);
  }

  override [GET](name: string): unknown {
    return name.startsWith(PARAMETER) ? this.get_shader_parameter(name.slice(PARAMETER.length)) : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    if (!name.startsWith(PARAMETER)) return super[SET](name, value);
    this.set_shader_parameter(name.slice(PARAMETER.length), value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    return [
      ...super[PROPERTY_LIST](),
      ...[...this.#parameters.keys()].map((name) => storage_property(PARAMETER + name)),
    ];
  }

  #value_for({ name, hints }: Declaration, data: MaterialData): unknown {
    if (!hints.includes('global')) return this.#parameters.get(name) ?? null;
    global_readers.add(data);
    if (!global_parameters.has(name)) {
      warn_once(
        `The global uniform "${name}" has no value. Give it one with RenderingServer.global_shader_parameter_add.`,
      );
    }
    return global_parameters.get(name)?.value ?? null;
  }

  #texture_for(uniform: Declaration, data: MaterialData): Texture2D | null {
    const value = this.#value_for(uniform, data) ?? this.shader?.get_default_texture_parameter(uniform.name) ?? null;
    if (value instanceof Texture2D) return value;
    if (value !== null) this.#refuse(uniform);
    return null;
  }

  #write_uniforms({ layout }: SpatialShader, data: MaterialData): void {
    if (data.uniforms.length !== layout.vectors * 4) data.uniforms = new Float32Array(layout.vectors * 4);
    const view = new DataView(data.uniforms.fill(0).buffer);
    layout.places.forEach((place, index) => {
      const value = this.#value_for(place, data);
      if (value !== null && !write_uniform(view, place, index, value)) this.#refuse(place);
    });
  }

  #refuse({ name, type }: Declaration): void {
    warn_once(`The value of "${name}" in ${this[DESCRIBE]()} does not fit its type, ${type}, so the default is used.`);
  }
}
