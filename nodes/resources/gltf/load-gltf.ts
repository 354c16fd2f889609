import type { Node3D } from '../../3d/node-3d.ts';
import type { ResourceFile } from '../loading/resource-format.ts';
import { PackedScene } from '../packed-scene.ts';
import { read_document } from './read-document.ts';
import { SceneBuilder } from './scene-builder.ts';

/** The nodes of a .glb or .gltf file, outside any tree and owned by the root. The caller frees them. */
export async function import_gltf(file: ResourceFile): Promise<Node3D> {
  const builder = new SceneBuilder(await read_document(file), file.name.replace(/\.[^.]*$/, '') || 'Scene');
  try {
    return builder.build();
  } catch (error) {
    builder.root.free();
    throw error;
  }
}

/** A .glb or .gltf file as a scene. */
export async function load_gltf(file: ResourceFile): Promise<PackedScene> {
  const root = await import_gltf(file);
  const scene = new PackedScene();
  scene.pack(root);
  root.free();
  return scene;
}
