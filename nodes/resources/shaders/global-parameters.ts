import type { int } from '../../../engine/numbers.ts';
import { Dependents } from './dependents.ts';

/** The values of `@global` uniforms, with their `RenderingServer.GLOBAL_VAR_TYPE_*`. */
export const global_parameters = /* @__PURE__ */ new Map<string, { type: int; value: unknown }>();

/** The materials that read any of them. */
export const global_readers = /* @__PURE__ */ new Dependents();
