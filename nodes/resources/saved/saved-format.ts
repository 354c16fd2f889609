import { ERR_BUSY, ERR_FILE_UNRECOGNIZED } from '../../../engine/error-codes.ts';
import { locate, locate_beside, source_of } from '../../../engine/io/file-location.ts';
import { as_load_error, LoadError } from '../../../engine/io/load-error.ts';
import { read_bytes } from '../../../engine/io/read-bytes.ts';
import { Resource } from '../../../engine/io/resource.ts';
import { cached_resource } from '../../../engine/io/resource-cache.ts';
import type { Script } from '../../../engine/object/class-info.ts';
import { read_document } from '../../../engine/serial/read-document.ts';
import type { ResourceDocument } from '../../../engine/serial/resource-document.ts';
import { extension_of, is_saved_extension } from '../../../engine/serial/saved-extensions.ts';
import type { ResourceFile } from '../loading/resource-format.ts';
import { ResourceBuilder } from './resource-builder.ts';
import { saved_context } from './saved-context.ts';

/** How many files may use one another in a chain. */
export const MAX_CHAIN = 64;

/** What was fetched ahead for each path: a scene or resource file, a finished resource, or the reason for neither. */
type Fetched = Map<string, ResourceDocument | Resource | Error>;

/** The files that are being built, outermost first. */
const chain: string[] = [];

const is_script = (path: string): boolean => /\.(gd|ts|cs)$|::/.test(path);

/** The whole path of what a file names. As in Godot, a known `uid://` counts before the path. */
function dependency_path(base: string, path: string, uid: string): string {
  if (uid.startsWith('uid://') && source_of(uid)?.exists?.(uid)) return locate(uid);
  if (path.startsWith(`${base}::`)) return path;
  if (/^(res|user|uid):\/\//.test(path)) return locate(path);
  if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(path)) throw new Error(`"${path}" is outside the project. Use a res:// path.`);
  return locate_beside(base, path);
}

function open_script(path: string): Script {
  saved_context.prepare_script(path);
  const script = saved_context.scripts.get(path);
  if (script) return script;
  if (path.endsWith('.cs')) throw new LoadError(path, 'C# is not supported.', ERR_FILE_UNRECOGNIZED);
  const remedy = 'Remove it from the file, and attach a class with set_script.';
  throw new LoadError(path, `scripts in scene and resource files are not supported. ${remedy}`);
}

function build(file: ResourceFile, path: string, document: ResourceDocument, fetched: Fetched): Resource {
  const open = (given: string, uid: string): Resource | Script => {
    const target = dependency_path(path, given, uid);
    if (is_script(target)) return open_script(target);
    if (chain.includes(target)) {
      const cycle = [...chain.slice(chain.indexOf(target)), target].join(' -> ');
      throw new Error(`it contains itself: ${cycle}. Remove one of these, or load it from a script.`);
    }
    if (chain.length >= MAX_CHAIN) throw new Error(`files use one another more than ${MAX_CHAIN} deep.`);
    const found = cached_resource(target) ?? fetched.get(target) ?? file.load_now(target);
    if (found instanceof Error) throw found;
    if (!found) throw new LoadError(target, 'it cannot be read at once. Await load(path) instead.', ERR_BUSY);
    if (found instanceof Resource) return found;
    const resource = build(file, target, found, fetched);
    resource.take_over_path(target);
    return resource;
  };
  chain.push(path);
  try {
    return new ResourceBuilder(document, path, open).build();
  } finally {
    chain.pop();
  }
}

/** Fetches everything that a file needs. Scenes are only read here, so a cycle among them cannot wait on itself. */
async function fetch_all(
  file: ResourceFile,
  base: string,
  document: ResourceDocument,
  fetched: Fetched,
): Promise<void> {
  const fetch_one = async ({ path, uid }: { path: string; uid: string }): Promise<void> => {
    const target = dependency_path(base, path, uid);
    if (is_script(target) || fetched.has(target)) return;
    fetched.set(target, document);
    try {
      if (cached_resource(target) || !is_saved_extension(extension_of(target))) {
        fetched.set(target, await file.load(target));
      } else {
        const nested = read_document(await read_bytes(target));
        fetched.set(target, nested);
        await fetch_all(file, target, nested, fetched);
      }
    } catch (error) {
      fetched.set(target, as_load_error(target, error));
    }
  };
  // A path that is refused is reported with its line when the file is built.
  await Promise.allSettled([...document.dependencies.values()].map(fetch_one));
}

/** A scene or resource in one of Godot's own formats, with the files that it uses. */
export async function load_saved(file: ResourceFile): Promise<Resource> {
  const document = read_document(file.bytes);
  const fetched: Fetched = new Map([[file.path, document]]);
  await fetch_all(file, file.path, document, fetched);
  return build(file, file.path, document, fetched);
}

/** The same, where those files are at hand. */
export function load_saved_now(file: ResourceFile): Resource {
  return build(file, file.path, read_document(file.bytes), new Map());
}
