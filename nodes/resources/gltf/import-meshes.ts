import type { Material as GltfMaterial, Mesh as GltfMesh } from '@gltf-transform/core';
import { StandardMaterial3D } from '../materials/standard-material-3d.ts';
import { ADD_SURFACE, ArrayMesh } from '../meshes/array-mesh.ts';
import { import_material } from './import-material.ts';
import { import_surface } from './import-surface.ts';
import { node_name, track_name, UniqueNames } from './names.ts';
import type { GltfSource } from './read-document.ts';

/** An `ArrayMesh` for each of a file's meshes, named after the scene. Primitives that share a material still do. */
export function import_meshes(file: GltfSource, scene_name: string): Map<GltfMesh, ArrayMesh> {
  const materials = new Map<GltfMaterial | null, StandardMaterial3D>();
  const names = new UniqueNames();
  const meshes = new Map<GltfMesh, ArrayMesh>();
  for (const [index, source] of file.document.getRoot().listMeshes().entries()) {
    const mesh = new ArrayMesh();
    mesh.resource_name = names.take(node_name(`${scene_name}_${source.getName() || 'mesh'}`));
    mesh.blend_shape_mode = ArrayMesh.BLEND_SHAPE_MODE_NORMALIZED;
    const primitives = source.listPrimitives();
    for (const [i, target] of (primitives[0]?.listTargets() ?? []).entries()) {
      // The reader names a target after its index when the file does not name it.
      mesh.add_blend_shape(target.getName() === `${i}` ? `morph_${i}` : track_name(target.getName()));
    }
    for (const [i, primitive] of primitives.entries()) {
      const surface = import_surface(primitive, mesh.get_blend_shape_count(), `meshes[${index}].primitives[${i}]`);
      if (!surface) continue;
      const given = primitive.getMaterial();
      const material = materials.get(given) ?? (given ? import_material(given, file) : new StandardMaterial3D());
      materials.set(given, material);
      if (surface.colors) material.vertex_color_use_as_albedo = true;
      mesh[ADD_SURFACE](surface, material, material.resource_name);
    }
    meshes.set(source, mesh);
  }
  return meshes;
}
