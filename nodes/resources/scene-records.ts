import type { int } from '../../engine/numbers.ts';
import type { ClassInfo, Script } from '../../engine/object/class-info.ts';
import type { PackedScene } from './packed-scene.ts';

// What a `PackedScene` holds. Every path is relative to the scene's root, which is ".".

/** Stands for a node of the scene in a stored value, until an instance has one to put there. */
export class NodeReference {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }
}

/** One node. With neither `type` nor `instance`, it changes a node that an instance further up has made. */
export interface NodeRecord {
  readonly name: string;
  /** Null for the root. */
  readonly parent: string | null;
  readonly type: ClassInfo | null;
  /** The scene that it is an instance of. For the root, the scene that this one inherits. */
  readonly instance: PackedScene | null;
  /** True where `type` stands in for a class that Pozzo lacks, whose own properties are then skipped in silence. */
  readonly stand_in?: boolean;
  /** Undefined keeps the script that it has. */
  readonly script: Script | null | undefined;
  /** Its place among its siblings; -1 for after those made before it. */
  readonly index: int;
  readonly groups: readonly string[];
  readonly properties: readonly (readonly [name: string, value: unknown])[];
}

export interface ConnectionRecord {
  readonly source: string;
  readonly signal: string;
  readonly target: string;
  readonly method: string;
  readonly flags: int;
  readonly binds: readonly unknown[];
  readonly unbinds: int;
}

export interface SceneRecords {
  /** Parents come before their children. */
  readonly nodes: readonly NodeRecord[];
  readonly connections: readonly ConnectionRecord[];
}

export function path_of_record({ parent, name }: NodeRecord): string {
  if (parent === null) return '.';
  return parent === '.' ? name : `${parent}/${name}`;
}
