import { Resource } from '../../../engine/io/resource.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { PROPERTY_CHANGED, SET } from '../../../engine/object/hooks.ts';
import type { Members } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import { ENVIRONMENT_DATA, EnvironmentData } from '../../../renderer/index.ts';
import { ENVIRONMENT_MEMBERS } from './environment-members.ts';
import { write_environment } from './environment-writer.ts';
import type { Sky } from './sky.ts';

/** The settings of effects that are skipped. The switch that turns each on says so. */
const SKIPPED = /^(ssr|ssao|ssil|sdfgi|glow|volumetric_fog)_|^background_(canvas_max_layer|camera_feed_id)$/;

export interface Environment extends Members<typeof ENVIRONMENT_MEMBERS> {}

/** The background, ambient light, fog and tone mapping of a world or a camera. */
export class Environment extends Resource {
  static {
    bind_class(Environment, 'Environment', ENVIRONMENT_MEMBERS);
  }

  /** The project's clear colour. */
  static readonly BG_CLEAR_COLOR = 0;
  /** `background_color`. */
  static readonly BG_COLOR = 1;
  /** The `sky`. */
  static readonly BG_SKY = 2;
  /** Not supported. */
  static readonly BG_CANVAS = 3;
  /** Not supported. */
  static readonly BG_KEEP = 4;
  /** Not supported: see the environment blend modes of `XRInterface`. */
  static readonly BG_CAMERA_FEED = 5;
  /** The number of `BG_*` modes. */
  static readonly BG_MAX = 6;
  /** Ambient light comes from the background. */
  static readonly AMBIENT_SOURCE_BG = 0;
  /** There is no ambient light. */
  static readonly AMBIENT_SOURCE_DISABLED = 1;
  /** It is `ambient_light_color`. */
  static readonly AMBIENT_SOURCE_COLOR = 2;
  /** It comes from the sky, whatever the background is. */
  static readonly AMBIENT_SOURCE_SKY = 3;
  /** Surfaces mirror the sky if that is the background. */
  static readonly REFLECTION_SOURCE_BG = 0;
  /** They mirror only lights. */
  static readonly REFLECTION_SOURCE_DISABLED = 1;
  /** They mirror the sky, whatever the background is. */
  static readonly REFLECTION_SOURCE_SKY = 2;
  /** Light above 1 is clipped. */
  static readonly TONE_MAPPER_LINEAR = 0;
  /** A gentle roll-off, which does nothing while `tonemap_white` is 1. */
  static readonly TONE_MAPPER_REINHARDT = 1;
  /** A roll-off like film. */
  static readonly TONE_MAPPER_FILMIC = 2;
  /** High contrast; bright colours fade to white. */
  static readonly TONE_MAPPER_ACES = 3;
  /** Keeps hues as they brighten. */
  static readonly TONE_MAPPER_AGX = 4;
  /** Each metre hides the same share. */
  static readonly FOG_MODE_EXPONENTIAL = 0;
  /** Fog grows between two distances. */
  static readonly FOG_MODE_DEPTH = 1;

  readonly [ENVIRONMENT_DATA]: EnvironmentData = new EnvironmentData();
  #sky: Sky | null = null;

  override [PROPERTY_CHANGED](name: string): void {
    if (name === 'fog_mode') store(this, 'fog_density', this.fog_mode === Environment.FOG_MODE_DEPTH ? 1 : 0.01);
    if (name === 'sky') {
      this.#sky?.changed.disconnect(this, this.#write);
      this.#sky = this.sky;
      this.#sky?.changed.connect(this, this.#write);
    }
    this.#write();
    super[PROPERTY_CHANGED](name);
  }

  override [SET](name: string, value: unknown): boolean {
    return SKIPPED.test(name) || super[SET](name, value);
  }

  #write(): void {
    write_environment(this, this[ENVIRONMENT_DATA]);
  }
}
