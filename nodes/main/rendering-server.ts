import { push_error } from '../../engine/log.ts';
import { engine_state } from '../../engine/main/engine-state.ts';
import { add_frame_hook } from '../../engine/main/frame-hooks.ts';
import { setting } from '../../engine/main/settings-store.ts';
import { Color } from '../../engine/math/color.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { disconnect_listeners, emit } from '../../engine/object/connections.ts';
import { GodotObject } from '../../engine/object/godot-object.ts';
import { type Members, signal } from '../../engine/object/members.ts';
import type { StringName } from '../../engine/variant/marks.ts';
import { default_clear_color, render_stats } from '../../renderer/index.ts';
import { global_parameters, global_readers } from '../resources/shaders/global-parameters.ts';
import type { Display } from './display.ts';
import { FRAME_RUNNER, type SceneTree } from './scene-tree.ts';

const MEMBERS = {
  /** Emitted just before each frame is drawn. */
  frame_pre_draw: signal(),
  /** Emitted once each frame has been sent to the GPU. */
  frame_post_draw: signal(),
};

export interface RenderingServerSingleton extends Members<typeof MEMBERS> {}

/** The class of `RenderingServer`. */
export class RenderingServerSingleton extends GodotObject {
  static {
    bind_class(RenderingServerSingleton, 'RenderingServer', MEMBERS, { abstract: true });
  }

  /** For a `bool` uniform. */
  readonly GLOBAL_VAR_TYPE_BOOL = 0;
  /** For a `vec2<bool>` uniform. */
  readonly GLOBAL_VAR_TYPE_BVEC2 = 1;
  /** For a `vec3<bool>` uniform. */
  readonly GLOBAL_VAR_TYPE_BVEC3 = 2;
  /** For a `vec4<bool>` uniform. */
  readonly GLOBAL_VAR_TYPE_BVEC4 = 3;
  /** For a `i32` uniform. */
  readonly GLOBAL_VAR_TYPE_INT = 4;
  /** For a `vec2i` uniform. */
  readonly GLOBAL_VAR_TYPE_IVEC2 = 5;
  /** For a `vec3i` uniform. */
  readonly GLOBAL_VAR_TYPE_IVEC3 = 6;
  /** For a `vec4i` uniform. */
  readonly GLOBAL_VAR_TYPE_IVEC4 = 7;
  /** For a `vec4i` uniform. */
  readonly GLOBAL_VAR_TYPE_RECT2I = 8;
  /** For a `u32` uniform. */
  readonly GLOBAL_VAR_TYPE_UINT = 9;
  /** For a `vec2u` uniform. */
  readonly GLOBAL_VAR_TYPE_UVEC2 = 10;
  /** For a `vec3u` uniform. */
  readonly GLOBAL_VAR_TYPE_UVEC3 = 11;
  /** For a `vec4u` uniform. */
  readonly GLOBAL_VAR_TYPE_UVEC4 = 12;
  /** For a `f32` uniform. */
  readonly GLOBAL_VAR_TYPE_FLOAT = 13;
  /** For a `vec2f` uniform. */
  readonly GLOBAL_VAR_TYPE_VEC2 = 14;
  /** For a `vec3f` uniform. */
  readonly GLOBAL_VAR_TYPE_VEC3 = 15;
  /** For a `vec4f` uniform. */
  readonly GLOBAL_VAR_TYPE_VEC4 = 16;
  /** For a `vec4f` uniform. */
  readonly GLOBAL_VAR_TYPE_COLOR = 17;
  /** For a `vec4f` uniform. */
  readonly GLOBAL_VAR_TYPE_RECT2 = 18;
  /** For a `mat2x2f` uniform. */
  readonly GLOBAL_VAR_TYPE_MAT2 = 19;
  /** For a `mat3x3f` uniform. */
  readonly GLOBAL_VAR_TYPE_MAT3 = 20;
  /** For a `mat4x4f` uniform. */
  readonly GLOBAL_VAR_TYPE_MAT4 = 21;
  /** For a `mat3x3f` uniform. */
  readonly GLOBAL_VAR_TYPE_TRANSFORM_2D = 22;
  /** For a `mat4x4f` uniform. */
  readonly GLOBAL_VAR_TYPE_TRANSFORM = 23;
  /** For a `texture_2d<f32>` uniform. */
  readonly GLOBAL_VAR_TYPE_SAMPLER2D = 24;
  /** No type. */
  readonly GLOBAL_VAR_TYPE_MAX = 29;
  /** The surfaces drawn, in all passes and views. */
  readonly RENDERING_INFO_TOTAL_OBJECTS_IN_FRAME = 0;
  /** Their indices, in threes. */
  readonly RENDERING_INFO_TOTAL_PRIMITIVES_IN_FRAME = 1;
  /** The draw calls that took. */
  readonly RENDERING_INFO_TOTAL_DRAW_CALLS_IN_FRAME = 2;
  /** The bytes of materials' textures. */
  readonly RENDERING_INFO_TEXTURE_MEM_USED = 3;
  /** The bytes of vertex and index buffers. */
  readonly RENDERING_INFO_BUFFER_MEM_USED = 4;
  /** Those two together. */
  readonly RENDERING_INFO_VIDEO_MEM_USED = 5;

  constructor() {
    super();
    add_frame_hook('before_draw', () => emit(this, 'frame_pre_draw'));
    add_frame_hook('frame_end', () => emit(this, 'frame_post_draw'));
    add_frame_hook('quit', () => {
      disconnect_listeners(this);
      global_parameters.clear();
      default_clear_color.chosen = null;
    });
  }

  /** The background of viewports that have no environment. */
  get_default_clear_color(): Color {
    return (
      default_clear_color.chosen ??
      setting('rendering/environment/defaults/default_clear_color', new Color(0.3, 0.3, 0.3))
    );
  }

  /** Sets that background, which is also the ambient light of such viewports. */
  set_default_clear_color(color: Color): void {
    default_clear_color.chosen = color;
  }

  /** One of the `RENDERING_INFO_*` figures, as of the last frame. */
  get_rendering_info(info: int): int {
    display()?.renderer.measure_memory();
    const { objects, primitives, draws, texture_bytes, buffer_bytes } = render_stats;
    const figure = [objects, primitives, draws, texture_bytes, buffer_bytes, texture_bytes + buffer_bytes][info];
    if (figure === undefined) push_error(`${info} is not one of RenderingServer.RENDERING_INFO_*.`);
    return display() ? Math.round(figure ?? 0) : 0;
  }

  /** What the browser tells of the GPU; empty when headless. */
  get_video_adapter_name(): string {
    const info = display()?.renderer.gpu?.device.adapterInfo;
    return info?.description || info?.architecture || '';
  }

  /** Who made the GPU; empty when headless. */
  get_video_adapter_vendor(): string {
    return display()?.renderer.gpu?.device.adapterInfo?.vendor ?? '';
  }

  /** `mobile`: of Godot's renderers, that is the one with a single forward pass. */
  get_current_rendering_method(): string {
    return 'mobile';
  }

  /** `webgpu`. */
  get_current_rendering_driver_name(): string {
    return 'webgpu';
  }

  /** Null, as in Godot's web export. */
  get_rendering_device(): null {
    return null;
  }

  /** Makes a value for the `@global` uniforms of this name. `type` is one of `GLOBAL_VAR_TYPE_*`. */
  global_shader_parameter_add(name: string, type: int, default_value: unknown): void {
    if (global_parameters.has(name))
      push_error(`The global shader parameter "${name}" exists. Use global_shader_parameter_set.`);
    else global_parameters.set(name, { type, value: default_value });
    global_readers.invalidate();
  }

  /** Removes such a value. */
  global_shader_parameter_remove(name: string): void {
    global_parameters.delete(name);
    global_readers.invalidate();
  }

  /** Changes such a value, in every material that reads it. */
  global_shader_parameter_set(name: string, value: unknown): void {
    const parameter = find(name);
    if (parameter) parameter.value = value;
    global_readers.invalidate();
  }

  /** Reads such a value. */
  global_shader_parameter_get(name: string): unknown {
    return find(name)?.value ?? null;
  }

  /** The `GLOBAL_VAR_TYPE_*` of such a value. */
  global_shader_parameter_get_type(name: string): int {
    return find(name)?.type ?? this.GLOBAL_VAR_TYPE_MAX;
  }

  /** The names of all such values, sorted. */
  global_shader_parameter_get_list(): StringName[] {
    return [...global_parameters.keys()].sort();
  }
}

function display(): Display | null {
  return (engine_state.main_loop as SceneTree | null)?.[FRAME_RUNNER]?.display ?? null;
}

function find(name: string): { type: int; value: unknown } | undefined {
  const parameter = global_parameters.get(name);
  if (!parameter) push_error(`There is no global shader parameter "${name}". Call global_shader_parameter_add first.`);
  return parameter;
}

/** The settings and figures of drawing as a whole. Things are drawn through nodes: there are no RIDs. */
export const RenderingServer: RenderingServerSingleton = /* @__PURE__ */ new RenderingServerSingleton();
