export const SCENE_EXTENSIONS: readonly string[] = ['tscn', 'scn', 'escn'];

/** `tres` is text. Godot gives a binary resource `res`, or an extension that tells its class. */
// biome-ignore format: a list
export const RESOURCE_EXTENSIONS: readonly string[] = [
  'tres', 'res', 'mesh', 'material', 'shape', 'anim', 'meshlib', 'multimesh', 'phymat', 'theme', 'stylebox', 'tex',
  'atlastex', 'curvetex', 'sample', 'translation', 'fontdata', 'occ', 'lmbake',
];

/** Whether files with that extension, in lower case, are scenes or resources in Godot's own formats. */
export function is_saved_extension(extension: string): boolean {
  return SCENE_EXTENSIONS.includes(extension) || RESOURCE_EXTENSIONS.includes(extension);
}

/** A path's extension in lower case, without the dot. */
export function extension_of(path: string): string {
  return /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? '';
}
