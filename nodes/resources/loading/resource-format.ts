import type { Resource } from '../../../engine/io/resource.ts';

/** A file on its way to becoming a resource. */
export interface ResourceFile {
  /** A whole URL, a whole file path or a `res://` path. */
  readonly path: string;
  /** The last part of the path. */
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The whole path of a file that this one names. */
  resolve(relative: string): string;
  /** The bytes of such a file. They count towards this one's progress. */
  read(relative: string): Promise<Uint8Array<ArrayBuffer>>;
  /** Loads the resource at a whole path, as `load` does. */
  load(path: string): Promise<Resource>;
  /** The same without waiting; null if its bytes or its format need time. */
  load_now(path: string): Resource | null;
}

/** Turns one kind of file into a resource. What it throws is reported with the file's path in front. */
export interface ResourceFormat {
  /** Godot's name for the class that it makes. */
  readonly type: string;
  /** In lower case, without the dot. */
  readonly extensions: readonly string[];
  /** Matches the first bytes, read as Latin-1, of such a file that has no known extension. */
  readonly signature?: RegExp;
  /** How much of the progress is the file's own bytes, when most are in files that it names. */
  readonly own_share?: number;
  load(file: ResourceFile): Resource | Promise<Resource>;
  /** Serves `ResourceLoader.load`, if the format can work without waiting. */
  load_now?(file: ResourceFile): Resource;
}
