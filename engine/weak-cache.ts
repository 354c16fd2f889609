/** Shares one object for each key, for as long as something else holds it. */
export class WeakCache<T extends object> {
  readonly #entries = new Map<string, WeakRef<T>>();
  readonly #registry = new FinalizationRegistry<string>((key) => {
    if (!this.#entries.get(key)?.deref()) this.#entries.delete(key);
  });

  get(key: string, make: () => T): T {
    const known = this.#entries.get(key)?.deref();
    if (known) return known;
    const made = make();
    this.#entries.set(key, new WeakRef(made));
    this.#registry.register(made, key);
    return made;
  }
}
