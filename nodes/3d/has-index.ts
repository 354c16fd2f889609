import { push_error } from '../../engine/log.ts';

/** Whether a constant of the family `prefix` is in range. Reports it if not. */
export function has_index(names: readonly unknown[], index: number, prefix: string): boolean {
  if (!(index in names)) push_error(`${index} is not one of ${prefix}_*.`);
  return index in names;
}
