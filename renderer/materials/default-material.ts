import { MaterialData } from '../data/material-data.ts';
import code from '../shaders/default-material.wgsl?raw';

let material: MaterialData | undefined;

/** Draws the surfaces that have no material. */
export function default_material(): MaterialData {
  material ??= new MaterialData((data) => {
    data.program ??= { code, textures: [], defines: [] };
  });
  return material;
}
