import type { MaterialData } from '../../../renderer/index.ts';

/** The materials that were built from something, held weakly. */
export class Dependents {
  readonly #known = new WeakSet<MaterialData>();
  readonly #references = new Set<WeakRef<MaterialData>>();

  add(material: MaterialData): void {
    if (this.#known.has(material)) return;
    this.#known.add(material);
    this.#references.add(new WeakRef(material));
    // Now and then, so that a stream of short-lived materials leaves nothing behind.
    if (this.#references.size % 256 > 0) return;
    for (const reference of this.#references) if (!reference.deref()) this.#references.delete(reference);
  }

  /** Has each built again. */
  invalidate(): void {
    for (const reference of this.#references) reference.deref()?.invalidate();
  }
}
