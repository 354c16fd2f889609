import { push_error } from '../../../engine/log.ts';
import { instance_parameter_place, PARAMETER_VECTORS, POOL_SLOT, PoolBlock } from '../../../renderer/index.ts';
import { shader_numbers } from '../../resources/shaders/shader-numbers.ts';

/** One node's values for the `@instance` uniforms of its shaders. */
export class InstanceParameters extends PoolBlock {
  readonly given = new Map<string, unknown>();

  constructor() {
    super(POOL_SLOT.parameters);
  }

  /** Null gives the uniform its default again. */
  set(name: string, value: unknown): void {
    const numbers = value === null ? [] : shader_numbers(value, false);
    if (!numbers || numbers.length > 4) {
      push_error(`The instance shader parameter "${name}" takes a bool, a number, a vector or a colour.`);
      return;
    }
    if (value === null) this.given.delete(name);
    else this.given.set(name, value);
    const at = instance_parameter_place(name) * 4;
    this.reserve(at + PARAMETER_VECTORS * 4);
    const { values } = this;
    values[0] = values.length / 4;
    values[at] = Number(value !== null);
    values.set(numbers, at + 4);
    values.set(shader_numbers(value, true) ?? [], at + 8);
    this.send();
  }
}
