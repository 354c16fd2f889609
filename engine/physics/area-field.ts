import { Vector3 } from '../math/vector3.ts';

/** The gravity and damping at some place. */
export interface Environment {
  gravity: Vector3;
  linear_damp: number;
  angular_damp: number;
}

/** How an area changes the environment. Each mode is one of `Area3D.SPACE_OVERRIDE_*`. */
export interface AreaField {
  readonly priority: number;
  readonly gravity_mode: number;
  readonly gravity_at: (point: Vector3) => Vector3;
  readonly linear_damp_mode: number;
  readonly linear_damp: number;
  readonly angular_damp_mode: number;
  readonly angular_damp: number;
}

const DISABLED = 0;
const COMBINE_REPLACE = 2;
const REPLACE = 3;

/** Goes down from the highest priority. A mode says whether to drop what came before, and whether to stop. */
function mix<T>(fields: AreaField[], read: (field: AreaField) => [mode: number, value: T], outside: T): T[] {
  let terms: T[] = [];
  for (const field of fields) {
    const [mode, value] = read(field);
    if (mode === DISABLED) continue;
    terms = mode >= REPLACE ? [value] : [...terms, value];
    if (mode === COMBINE_REPLACE || mode === REPLACE) return terms;
  }
  return [...terms, outside];
}

const sum = (terms: number[]): number => terms.reduce((total, term) => total + term, 0);

/** The environment of a body at `point` that overlaps `areas`. */
export function environment_at(
  point: Vector3,
  areas: readonly { field: AreaField | null }[],
  outside: Environment,
): Environment {
  const fields = areas.flatMap((area) => area.field ?? []).sort((a, b) => b.priority - a.priority);
  const pulls = mix(fields, (field) => [field.gravity_mode, field.gravity_at(point)], outside.gravity);
  return {
    gravity: pulls.reduce((total, pull) => total.add(pull), Vector3.ZERO),
    linear_damp: sum(mix(fields, (field) => [field.linear_damp_mode, field.linear_damp], outside.linear_damp)),
    angular_damp: sum(mix(fields, (field) => [field.angular_damp_mode, field.angular_damp], outside.angular_damp)),
  };
}
