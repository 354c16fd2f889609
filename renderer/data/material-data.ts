import { revisions } from './revisions.ts';
import type { TextureData } from './texture-data.ts';

/** How a texture is filtered and wrapped. */
export interface SamplerData {
  /** One of `BaseMaterial3D.TEXTURE_FILTER_*`. */
  readonly filter: number;
  readonly wrap_u: GPUAddressMode;
  readonly wrap_v: GPUAddressMode;
}

/** A texture that a program samples, as `name` and `name_sampler`. */
export interface TextureSlot {
  readonly name: string;
  /** Whether 8-bit pixels are decoded from sRGB. */
  readonly srgb: boolean;
  /** Sampled while the slot is empty: red, green, blue and alpha from 0 to 255. White if absent. */
  readonly fallback?: readonly number[];
}

/** WGSL that materials share. Pipelines are cached by its identity, so keep and reuse it. */
export interface MaterialProgram {
  /** Defines `fn vertex` and `fn fragment` over `shaders/built-ins.wgsl`. Its uniforms are binding 0 of group 1. */
  readonly code: string;
  readonly textures: readonly TextureSlot[];
  /** Switches for the `#if` blocks of the shader, such as `UNSHADED` or `ALPHA_SCISSOR`. */
  readonly defines: readonly string[];
  /** Private variables of `code` that the vertex function hands to the fragment function. Nine fit. */
  readonly varyings?: readonly { readonly name: string; readonly type: string; readonly flat?: boolean }[];
  /** Takes a compile error; `line` counts from the start of `code`, and may lie outside it. */
  readonly report?: (message: string, line: number, column: number) => void;
}

/** How a fragment meets the pixel under it. All but `opaque` are drawn afterwards, from back to front. */
export type BlendMode = 'opaque' | 'mix' | 'add' | 'subtract' | 'multiply' | 'premultiplied';

/** A material as the renderer sees it. Edit the fields, then call `invalidate`. */
export class MaterialData {
  /** Null draws nothing. */
  program: MaterialProgram | null = null;
  /** The bytes of the program's uniforms. */
  uniforms: Float32Array<ArrayBuffer> = new Float32Array(4);
  /** One texture and one sampler for each of the program's slots. */
  textures: (TextureData | null)[] = [];
  samplers: SamplerData[] = [];
  blend: BlendMode = 'opaque';
  cull: GPUCullMode = 'back';
  depth_test: 'nearer' | 'farther' | 'off' = 'nearer';
  depth_write = true;
  alpha_to_coverage = false;
  casts_shadow = true;
  /** True when the vertex function turns the mesh about its origin, as a billboard does; culling allows for it. */
  turns = false;
  /** True when the vertex function may put the mesh anywhere on screen, so that it is never culled. */
  unbounded = false;
  /** Blended surfaces of higher priority are drawn later. From -128 to 127. */
  priority = 0;
  /** Draws the surface again with another material. */
  next_pass: MaterialData | null = null;
  version = 0;
  #stale = true;
  readonly #build: ((material: MaterialData) => void) | undefined;

  /** `build` fills in the fields when they are next needed. */
  constructor(build?: (material: MaterialData) => void) {
    this.#build = build;
  }

  /** How far the mesh may stray from its bounds: 0 not at all, 1 around its origin, 2 anywhere. */
  get reach(): number {
    return this.unbounded ? 2 : Number(this.turns);
  }

  /** Tells every user that something changed. */
  invalidate(): void {
    this.#stale = true;
    this.version++;
    revisions.materials++;
  }

  /** Runs a pending `build`. Call it before reading the fields. */
  resolve(): this {
    if (this.#stale) {
      this.#stale = false;
      this.#build?.(this);
    }
    return this;
  }
}
