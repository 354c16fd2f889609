import { decode_lines } from '../../engine/io/decode-text.ts';
import { locate, source_of } from '../../engine/io/file-location.ts';
import { read_bytes } from '../../engine/io/read-bytes.ts';
import type { Resource } from '../../engine/io/resource.ts';
import { given_settings, setting } from '../../engine/main/settings-store.ts';
import { known_classes } from '../../engine/object/class-info.ts';
import { CLASS_INFO } from '../../engine/object/hooks.ts';
import { instantiate_with_script } from '../../engine/object/script-attachment.ts';
import { make_object } from '../../engine/serial/saved-objects.ts';
import { SavedObject, settle } from '../../engine/serial/saved-values.ts';
import { Node } from '../main/node.ts';
import type { SceneTree } from '../main/scene-tree.ts';
import { launch, type StartOptions } from '../main/start.ts';
import { ResourceLoader } from '../resources/loading/resource-loader.ts';
import { PackedScene } from '../resources/packed-scene.ts';
import { saved_context } from '../resources/saved/saved-context.ts';
import { mount_project } from './mount-project.ts';
import type { ProjectManifest } from './project-manifest.ts';
import { autoloads_of, DEFAULT_FILES, PROJECT_FILE, read_settings } from './project-settings-file.ts';

/** What `start_project` takes. */
export type ProjectOptions = Pick<StartOptions, 'canvas' | 'manual'>;

/** Hands the resources that the settings name to a server. `file` loads one by the name of its setting. */
export type ProjectService = (tree: SceneTree, file: (setting_name: string) => Resource | null) => void;

function setting_file(name: string): Resource | null {
  const given = setting(name, DEFAULT_FILES[name as keyof typeof DEFAULT_FILES] ?? '');
  return given && source_of(given)?.exists?.(locate(given)) ? ResourceLoader.load(given) : null;
}

function make_node(given: string, role: string): Node {
  const path = locate(given);
  saved_context.prepare_script(path);
  const script = saved_context.scripts.get(path);
  const scene = script ? null : ResourceLoader.load(path);
  const made = script ? instantiate_with_script(script.prototype[CLASS_INFO], script) : scene;
  const node = made instanceof PackedScene ? made.instantiate() : made;
  if (node instanceof Node) return node;
  throw new Error(`Cannot start: ${role}, "${path}", is neither a scene that loads nor a script that extends Node.`);
}

/** Runs a Godot project: its settings, its autoloads and its main scene. */
export async function start_project(
  manifest: ProjectManifest,
  services: readonly ProjectService[],
  options: ProjectOptions = {},
): Promise<SceneTree> {
  await mount_project(manifest);
  const settings = read_settings(decode_lines(await read_bytes(PROJECT_FILE)));
  const make: Parameters<typeof settle>[1] = (saved) =>
    saved instanceof SavedObject && known_classes.has(saved.type) ? make_object(saved) : null;
  for (const [name, { value }] of settings) given_settings.set(name, settle(value, make));
  return launch({ ...options, physics: manifest.physics }, (tree) => {
    for (const service of services) service(tree, setting_file);
    const autoloads = autoloads_of(settings).map(({ name, path, global }) => {
      const node = make_node(path, `the autoload ${name}`);
      node.name = name;
      if (global) manifest.runtime?.register_autoload(name, node);
      return node;
    });
    for (const node of autoloads) tree.root.add_child(node);
    return make_node(setting('application/run/main_scene', ''), 'the main scene');
  });
}
