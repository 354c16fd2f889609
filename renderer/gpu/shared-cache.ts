interface Entry<Value> {
  readonly value: Value;
  users: number;
  idle_sweeps: number;
}

/** GPU objects that are made on first use, shared, and destroyed once nothing holds them. */
export class SharedCache<Key, Value extends { destroy(): void }> {
  /** Every value, in no order. */
  readonly values: Value[] = [];
  readonly #keys: Key[] = [];
  readonly #entries = new Map<Key, Entry<Value>>();
  readonly #create: (key: Key) => Value;
  readonly #patience: number;
  #any_idle = false;

  /** A value that nothing holds outlives `patience` sweeps, in case it is wanted again. */
  constructor(create: (key: Key) => Value, patience: number) {
    this.#create = create;
    this.#patience = patience;
  }

  acquire(key: Key): Value {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = { value: this.#create(key), users: 0, idle_sweeps: 0 };
      this.#entries.set(key, entry);
      this.#keys.push(key);
      this.values.push(entry.value);
    }
    entry.users++;
    entry.idle_sweeps = 0;
    return entry.value;
  }

  release(key: Key): void {
    const entry = this.#entries.get(key);
    if (entry && --entry.users === 0) this.#any_idle = true;
  }

  /** Call it between frames. */
  sweep(): void {
    if (!this.#any_idle) return;
    this.#any_idle = false;
    let kept = 0;
    for (let i = 0; i < this.#keys.length; i++) {
      const key = this.#keys[i];
      const entry = this.#entries.get(key) as Entry<Value>;
      if (entry.users === 0 && entry.idle_sweeps++ >= this.#patience) {
        this.#entries.delete(key);
        entry.value.destroy();
        continue;
      }
      this.#any_idle ||= entry.users === 0;
      this.#keys[kept] = key;
      this.values[kept++] = entry.value;
    }
    this.#keys.length = this.values.length = kept;
  }
}
