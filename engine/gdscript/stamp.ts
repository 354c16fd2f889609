class Passthrough {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how a subclass puts its #private field on `target`.
    return target;
  }
}

/** A hidden slot on objects of any kind: like a `WeakMap`, but as quick to read as a field. */
export interface Stamp<T> {
  get(target: object): T | undefined;
  set(target: object, value: T): void;
}

export function new_stamp<T>(): Stamp<T> {
  const frozen = new WeakMap<object, T>();
  let any_frozen = false;
  return class Slot extends Passthrough {
    #value: T | undefined;

    static get(target: object): T | undefined {
      return #value in target ? target.#value : any_frozen ? frozen.get(target) : undefined;
    }

    static set(target: object, value: T): void {
      if (#value in target) target.#value = value;
      else if (Object.isExtensible(target)) new Slot(target).#value = value;
      else {
        frozen.set(target, value);
        any_frozen = true;
      }
    }
  };
}
