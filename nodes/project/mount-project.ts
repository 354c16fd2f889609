import { file_sources } from '../../engine/io/file-location.ts';
import { as_load_error } from '../../engine/io/load-error.ts';
import { read_bytes } from '../../engine/io/read-bytes.ts';
import type { Resource } from '../../engine/io/resource.ts';
import { cached_resource } from '../../engine/io/resource-cache.ts';
import { plain, script_marks } from '../../engine/serial/saved-values.ts';
import { read_sections } from '../../engine/serial/text-reader.ts';
import { scene_files } from '../main/scene-changer.ts';
import { load } from '../resources/loading/load.ts';
import { ResourceLoader } from '../resources/loading/resource-loader.ts';
import { saved_context } from '../resources/saved/saved-context.ts';
import { ProjectFiles } from './project-files.ts';
import type { ProjectManifest } from './project-manifest.ts';

/** How many files are fetched at a time. */
const DOWNLOADS = 8;

/** The resources that cannot be made again without waiting. The cache alone would let them go. */
const imported = new Map<string, Promise<Resource>>();

function project_files(): ProjectFiles {
  const source = file_sources.get('res://');
  if (source instanceof ProjectFiles) return source;
  const files = new ProjectFiles();
  file_sources.set('res://', files).set('uid://', files);
  imported.clear();
  scene_files.open = (path) => ResourceLoader.load(path);
  return files;
}

async function fetch_assets({ assets }: ProjectManifest, files: ProjectFiles): Promise<void> {
  const waiting = assets.filter(([path]) => !files.exists(path));
  const work = async (): Promise<void> => {
    for (let next = waiting.pop(); next; next = waiting.pop()) files.add(next[0], await read_bytes(next[1]));
  };
  await Promise.all(Array.from({ length: DOWNLOADS }, work));
}

async function import_asset([path, importer, text]: ProjectManifest['imports'][number]): Promise<Resource> {
  const options = [...read_sections(text).values()].flat().map(({ name, value }) => [name, plain(value)] as const);
  try {
    const resource = await importer(path, new Map(options));
    if (cached_resource(path) !== resource) resource.take_over_path(path);
    return resource;
  } catch (error) {
    throw as_load_error(path, error);
  }
}

/** Makes the files of a manifest loadable without waiting. Several manifests add up. */
export async function mount_project(manifest: ProjectManifest): Promise<void> {
  const files = project_files();
  for (const [path, text] of manifest.texts) files.add(path, text);
  for (const [uid, path] of manifest.uids) files.uids.set(uid, path);
  for (const [missing, ancestor] of manifest.stand_ins) saved_context.stand_ins.set(missing, ancestor);
  for (const [path, script] of manifest.scripts) {
    saved_context.scripts.set(path, script);
    if (!path.includes('::')) files.add(path, null);
  }
  if (manifest.runtime) {
    saved_context.prepare_script = manifest.runtime.script_at;
    saved_context.script_value = manifest.runtime.script_value;
    script_marks.kept = true;
  }
  await fetch_assets(manifest, files);
  // Models come last, since their options may name materials that use the images.
  for (const models of [false, true]) {
    const entries = manifest.imports.filter(([path]) => /\.(glb|gltf|obj)$/i.test(path) === models);
    for (const entry of entries) if (!imported.has(entry[0])) imported.set(entry[0], import_asset(entry));
    await Promise.all(entries.map(([path]) => imported.get(path)));
  }
}

/** What importing a `.tscn` or `.tres` file gives. */
export async function open_resource(manifest: ProjectManifest, path: string): Promise<Resource> {
  await mount_project(manifest);
  return load(path);
}
