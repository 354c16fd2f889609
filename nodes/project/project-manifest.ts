import type { Resource } from '../../engine/io/resource.ts';
import type { Script } from '../../engine/object/class-info.ts';
import type { GodotObject } from '../../engine/object/godot-object.ts';

/** The `[params]` of an asset's `.import` file. */
export type ImportOptions = ReadonlyMap<string, unknown>;

/** Loads a source asset as Godot's editor would import it. */
export type Importer = (path: string, options: ImportOptions) => Promise<Resource>;

/** What the runtime of translated scripts offers to a project. */
export interface ScriptRuntime {
  script_at(path: string): unknown;
  register_autoload(name: string, node: GodotObject): void;
  script_value(script: Script, name: string, value: unknown): unknown;
}

/** The files that a game can reach. */
export interface ProjectManifest {
  /** Scenes, resources and `project.godot`, with their text. */
  readonly texts: readonly (readonly [path: string, text: string])[];
  /** Every other file, with where to fetch it. */
  readonly assets: readonly (readonly [path: string, address: string])[];
  /** The assets that take time to decode, each with the text of its `.import` options. */
  readonly imports: readonly (readonly [path: string, importer: Importer, options: string])[];
  readonly uids: readonly (readonly [uid: string, path: string])[];
  readonly scripts: readonly (readonly [path: string, script: Script])[];
  /** The classes that the files name. Listing them here keeps them in the bundle. */
  readonly classes: readonly unknown[];
  readonly stand_ins: readonly (readonly [missing: string, ancestor: string])[];
  readonly physics: boolean;
  readonly runtime: ScriptRuntime | null;
}
