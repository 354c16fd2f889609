import { dictionary_fields } from '../../../engine/variant/dictionary-fields.ts';
import type { Material } from '../materials/material.ts';
import { ADD_SURFACE, type ArrayMesh } from '../meshes/array-mesh.ts';
import { read_surface, type SavedSurface } from './saved-surfaces.ts';

/** Sets one of the properties that only files use to fill an `ArrayMesh`, and says whether `name` is one. */
export function set_mesh_data(mesh: ArrayMesh, name: string, value: unknown): boolean {
  if (name === '_blend_shape_names') for (const shape of value as string[]) mesh.add_blend_shape(shape);
  else if (name === '_surfaces') {
    for (const [index, entry] of (value as unknown[]).entries()) {
      const saved = dictionary_fields<SavedSurface & { material: Material; name: string }>(entry);
      const material = saved.material?.is_class?.('Material') ? saved.material : null;
      try {
        mesh[ADD_SURFACE](
          read_surface(saved as SavedSurface, mesh.get_blend_shape_count()),
          material,
          saved.name ?? '',
        );
      } catch (error) {
        throw new Error(`surface ${index} is damaged: ${(error as Error).message} Save the mesh again in Godot.`);
      }
    }
  } else return false;
  return true;
}
