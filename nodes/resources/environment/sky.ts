import { Resource } from '../../../engine/io/resource.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { Material } from '../materials/material.ts';

const MEMBERS = {
  /** What the sky looks like. */
  sky_material: property
    .object<Material>('PanoramaSkyMaterial,ProceduralSkyMaterial,ShaderMaterial')
    .named('get_material', 'set_material'),
  /** How often its light is worked out again: one of `PROCESS_MODE_*`. */
  process_mode: property.int(0),
  /** How sharp its reflections are: one of `RADIANCE_SIZE_*`. */
  radiance_size: property.int(3),
};

export interface Sky extends Members<typeof MEMBERS> {}

/** What surrounds a world at an infinite distance, and lights it. */
export class Sky extends Resource {
  static {
    bind_class(Sky, 'Sky', MEMBERS);
  }

  /** Faces of 32 pixels. */
  static readonly RADIANCE_SIZE_32 = 0;
  /** Faces of 64 pixels. */
  static readonly RADIANCE_SIZE_64 = 1;
  /** Faces of 128 pixels. */
  static readonly RADIANCE_SIZE_128 = 2;
  /** Faces of 256 pixels. */
  static readonly RADIANCE_SIZE_256 = 3;
  /** Faces of 512 pixels. */
  static readonly RADIANCE_SIZE_512 = 4;
  /** Faces of 1024 pixels. */
  static readonly RADIANCE_SIZE_1024 = 5;
  /** Faces of 2048 pixels. */
  static readonly RADIANCE_SIZE_2048 = 6;
  /** The number of sizes. */
  static readonly RADIANCE_SIZE_MAX = 7;
  /** The light follows a sky that keeps changing on every sixth frame. */
  static readonly PROCESS_MODE_AUTOMATIC = 0;
  /** The same as `PROCESS_MODE_AUTOMATIC`. */
  static readonly PROCESS_MODE_QUALITY = 1;
  /** The same as `PROCESS_MODE_AUTOMATIC`. */
  static readonly PROCESS_MODE_INCREMENTAL = 2;
  /** The light follows it on every frame. */
  static readonly PROCESS_MODE_REALTIME = 3;
}
