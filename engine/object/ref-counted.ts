import { push_error } from '../log.ts';
import type { int } from '../numbers.ts';
import { bind_class } from './bind-class.ts';
import { GodotObject } from './godot-object.ts';
import { DESCRIBE } from './hooks.ts';

/** An object that needs no `free`: the garbage collector removes it once nothing refers to it. */
export class RefCounted extends GodotObject {
  static {
    bind_class(RefCounted, 'RefCounted');
  }

  #references: int = 1;

  /** Reports an error: let go of the object instead. */
  override free(): void {
    push_error(`Cannot free ${this[DESCRIBE]()}: it is reference-counted. Drop every reference to it instead.`);
  }

  /** Like `reference`. */
  init_ref(): boolean {
    return this.reference();
  }

  /** Adds one to the count, unless it has reached zero. */
  reference(): boolean {
    if (this.#references > 0) this.#references++;
    return this.#references > 0;
  }

  /** Takes one from the count, and says whether it reached zero. */
  unreference(): boolean {
    this.#references = Math.max(this.#references - 1, 0);
    return this.#references === 0;
  }

  /** One, plus the calls to `reference`, less those to `unreference`. JavaScript's own references are not counted. */
  get_reference_count(): int {
    return this.#references;
  }
}
