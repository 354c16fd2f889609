import type { SavedLink } from './saved-values.ts';
import type { SavedProperty } from './text-reader.ts';

// What a scene or resource file says, whether it is text or binary. In a binary file every line is 0.

/** Another file that this one uses. */
export interface SavedDependency {
  readonly type: string;
  readonly path: string;
  /** Empty if it has none. It finds a file that has moved. */
  readonly uid: string;
  readonly line: number;
}

export interface SavedResource {
  readonly id: string;
  readonly type: string;
  readonly properties: readonly SavedProperty[];
  readonly line: number;
}

export interface SavedNode {
  readonly name: string;
  /** Empty for an instance, and for a change to a node of one. */
  readonly type: string;
  /** A path from the root; null for the root. */
  readonly parent: string | null;
  readonly instance: SavedLink | null;
  /** The path of a scene that Godot would load only on request. */
  readonly placeholder: string;
  readonly index: number;
  readonly groups: readonly string[];
  /** The properties whose paths stand for nodes. */
  readonly node_paths: readonly string[];
  readonly properties: readonly SavedProperty[];
  readonly line: number;
}

export interface SavedConnection {
  readonly source: string;
  readonly signal: string;
  readonly target: string;
  readonly method: string;
  readonly flags: number;
  readonly binds: readonly unknown[];
  readonly unbinds: number;
  readonly line: number;
}

export interface ResourceDocument {
  /** The class of the resource that the file holds. */
  readonly type: string;
  readonly uid: string;
  readonly dependencies: Map<string, SavedDependency>;
  /** The resources inside the file, each after those that it uses. The file's own comes last, with an empty id. */
  readonly resources: SavedResource[];
  readonly nodes: SavedNode[];
  readonly connections: SavedConnection[];
}

/** What to say about a file from Godot 3. */
export const GODOT_3_FILE: string =
  'it was saved by Godot 3. Open the project in Godot 4, choose "Convert Full Project", then ' +
  'Project > Tools > Upgrade Project Files, and use the result.';

/** A node's path from the root of its scene. */
export function saved_path({ parent, name }: SavedNode): string {
  if (parent === null) return '.';
  return parent === '.' ? name : `${parent}/${name}`;
}
