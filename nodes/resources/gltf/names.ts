/** Hands out names that no earlier one has, by adding a number as Godot's importer does. */
export class UniqueNames {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();
  readonly #separator: string;
  readonly #outer: UniqueNames | null;

  /** Names that `outer` has handed out are avoided too. */
  constructor(separator = '', outer: UniqueNames | null = null) {
    this.#separator = separator;
    this.#outer = outer;
  }

  take(wanted: string): string {
    let count = this.#counts.get(wanted) ?? 1;
    let name = wanted;
    const reserved = this.#outer ? this.#outer.#taken : null;
    while (this.#taken.has(name) || reserved?.has(name)) name = wanted + this.#separator + ++count;
    this.#counts.set(wanted, count);
    this.#taken.add(name);
    return name;
  }
}

/** Replaces the characters that have a meaning in a node path. */
export function node_name(name: string): string {
  return String(name).replace(/[.:@/"%]/g, '_');
}

/** Replaces the characters that would end a bone's or a blend shape's name in a track path. */
export function track_name(name: string): string {
  return String(name).replace(/[:/]/g, '_');
}
