import type { FeatureContext, RenderFeature } from './render-feature.ts';

/** A viewport's features, joined into the setup and the entries of its main pass. */
export class FeatureSet {
  readonly list: RenderFeature[] = [];
  readonly #context: FeatureContext;
  readonly #defines: unknown[] = [];
  readonly #entries: unknown[] = [];

  constructor(context: FeatureContext) {
    this.#context = context;
  }

  update(format: GPUTextureFormat, samples: number): void {
    const { list } = this;
    const { scene, pass, environment } = this.#context;
    for (let i = 0; environment && i < environment.features.length; i++) scene.use_feature(environment.features[i]);
    let recompile = format !== pass.setup.format || samples !== pass.setup.samples;
    let rebind = false;
    while (list.length < scene.features.length) {
      list.push(scene.features[list.length](this.#context));
      recompile = true;
    }
    for (let i = 0; i < list.length; i++) {
      const feature = list[i];
      feature.update?.(format);
      recompile ||= feature.defines !== this.#defines[i];
      rebind ||= feature.entries !== this.#entries[i];
      this.#defines[i] = feature.defines;
      this.#entries[i] = feature.entries;
    }
    if (rebind) pass.entries = list.flatMap(({ entries }) => entries ?? []);
    if (!recompile) return;
    pass.setup = {
      format,
      samples,
      code: list.map(({ code }) => code ?? '').join('\n'),
      defines: list.flatMap(({ defines }) => defines ?? []),
      layout: list.flatMap(({ layout }) => layout ?? []),
    };
  }
}
