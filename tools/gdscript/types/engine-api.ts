/**
 * A type as the engine's TypeScript declares it. `name` is a class, a GDScript type, or one of `|` (any of `of`),
 * `this`, `number` (int or float), `Record` (a plain object), `Function`, `T`, `K`, `V`, a typed array's class, and
 * the aliases in `marks.ts`. `Variant` takes marks; `unknown` does not.
 */
export interface ApiType {
  name: string;
  of?: ApiType[];
  nullable?: boolean;
  readonly?: boolean;
}

export interface ApiParameter {
  type: ApiType;
  optional?: boolean;
  rest?: boolean;
}

export interface ApiSignature {
  parameters: ApiParameter[];
  returns: ApiType;
}

export type ApiMember =
  | { kind: 'property'; type: ApiType; writable: boolean; value?: number }
  | { kind: 'signal'; parameters: ApiType[] }
  | { kind: 'method'; overloads: ApiSignature[] };

/** A class, or an object or a module that is used like one. */
export interface ApiClass {
  /** Its exported name, or `Name@file` where it has none. */
  name: string;
  parent: string | null;
  members: Record<string, ApiMember>;
  statics: Record<string, ApiMember>;
  constructors: ApiSignature[];
}

/** What an entry point exports under a name. `file` is where a function is declared. */
export type ApiExport = { kind: 'class'; name: string } | (ApiMember & { file: string });

/** Everything that the translator knows of the engine. It is read from the engine's source, and is plain JSON. */
export interface EngineApi {
  classes: Record<string, ApiClass>;
  /** The exports of `pozzo`. */
  exports: Record<string, ApiExport>;
  /** The exports of `pozzo/gdscript`. */
  runtime: Record<string, ApiExport>;
}

/** An entry of a table whose keys may be any name. */
export function own<T>(table: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** A class and its ancestors, nearest first. */
export function ancestry(api: EngineApi, type: ApiClass): ApiClass[] {
  const chain = [type];
  for (let link = type; link.parent; chain.push(link)) link = api.classes[link.parent];
  return chain;
}

/** The member of a class or of its nearest ancestor that has it. */
export function api_member(
  api: EngineApi,
  type: ApiClass,
  side: 'members' | 'statics',
  name: string,
): ApiMember | undefined {
  for (let link: ApiClass | undefined = type; link; link = link.parent ? api.classes[link.parent] : undefined) {
    const found = own(link[side], name);
    if (found) return found;
  }
  return undefined;
}
