import type { Resource } from '../../../engine/io/resource.ts';
import type { MATERIAL_DATA, MaterialData } from '../../../renderer/index.ts';

/** What a mesh needs of a material. */
export type Material = Resource & { readonly [MATERIAL_DATA]: MaterialData };
