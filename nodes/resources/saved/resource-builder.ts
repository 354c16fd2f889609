import { ERR_FILE_NOT_FOUND, ERR_FILE_UNRECOGNIZED } from '../../../engine/error-codes.ts';
import { LoadError } from '../../../engine/io/load-error.ts';
import { Resource } from '../../../engine/io/resource.ts';
import { warn_once } from '../../../engine/log.ts';
import { type ClassInfo, inherits, known_classes, type Script } from '../../../engine/object/class-info.ts';
import { CLASS_INFO } from '../../../engine/object/hooks.ts';
import { set_property } from '../../../engine/object/property-access.ts';
import { instantiate_with_script } from '../../../engine/object/script-attachment.ts';
import { ParseError } from '../../../engine/serial/parse-error.ts';
import {
  type ResourceDocument,
  type SavedNode,
  type SavedResource,
  saved_path,
} from '../../../engine/serial/resource-document.ts';
import { type SavedLink, SavedObject, settle } from '../../../engine/serial/saved-values.ts';
import { report_skipped } from '../../../engine/serial/skipped-properties.ts';
import type { SavedProperty } from '../../../engine/serial/text-reader.ts';
import { NodePath } from '../../../engine/variant/node-path.ts';
import { Node } from '../../main/node.ts';
import { ArrayMesh } from '../meshes/array-mesh.ts';
import { PackedScene, SCENE_RECORDS } from '../packed-scene.ts';
import { type NodeRecord, NodeReference } from '../scene-records.ts';
import { saved_context } from './saved-context.ts';
import { set_mesh_data } from './saved-mesh.ts';

/** Gives the resource or the script that a file names, or throws a `LoadError`. */
export type OpenDependency = (path: string, uid: string) => Resource | Script;

/** The class for a node: the named one or, where Pozzo lacks that, the nearest ancestor that can be made. */
export function node_class(type: string, stand_in = saved_context.stand_ins.get(type)): ClassInfo {
  const candidates = [type, stand_in, type.endsWith('3D') ? 'Node3D' : ''].map((name) => known_classes.get(name ?? ''));
  return candidates.find((info) => info && !info.is_abstract && inherits(info, 'Node')) ?? Node.prototype[CLASS_INFO];
}

/** Puts a reference to a node in the place of each path in a value. */
function with_references(value: unknown, from: string): unknown {
  if (value instanceof NodePath) return value.is_empty() ? null : new NodeReference(`${from}/${value}`);
  if (Array.isArray(value)) return value.map((item) => with_references(item, from));
  return value instanceof Map ? new Map(with_references([...value], from) as [unknown, unknown][]) : value;
}

/** Makes the resource or the scene that one file describes. */
export class ResourceBuilder {
  readonly #document: ResourceDocument;
  readonly #path: string;
  readonly #open: OpenDependency;
  readonly #external = new Map<string, unknown>();
  readonly #internal = new Map<string, unknown>();
  #line = 0;

  constructor(document: ResourceDocument, path: string, open: OpenDependency) {
    this.#document = document;
    this.#path = path;
    this.#open = open;
  }

  build(): Resource {
    const { dependencies, resources, type } = this.#document;
    if (!is_resource_class(known_classes.get(type)) && type !== 'PackedScene') {
      throw new LoadError(this.#path, `this game has no class ${type}.`, ERR_FILE_UNRECOGNIZED);
    }
    try {
      for (const [id, { path, uid, line }] of dependencies) {
        this.#line = line;
        this.#external.set(id, this.#dependency(path, uid));
      }
      for (const saved of resources) this.#internal.set(saved.id, this.#resource(saved));
      return type === 'PackedScene' ? this.#scene() : (this.#internal.get('') as Resource);
    } catch (error) {
      const { message } = new ParseError((error as Error).message, this.#line);
      const missing = error instanceof LoadError && error.code === ERR_FILE_NOT_FOUND;
      throw new LoadError(this.#path, message, missing ? error.code : undefined, { cause: error });
    }
  }

  /** A file in a format or of a class that Pozzo lacks is left out, so that the rest of the scene can run. */
  #dependency(path: string, uid: string): unknown {
    try {
      return this.#open(path, uid);
    } catch (error) {
      if (!(error instanceof LoadError) || error.code !== ERR_FILE_UNRECOGNIZED) throw error;
      warn_once(`${this.#place()}: ${error.message} It is left out.`, error.path);
      return null;
    }
  }

  #resource({ id, type, properties, line }: SavedResource): unknown {
    this.#line = line;
    if (type === 'GDScript') return this.#dependency(`${this.#path}::${id}`, '');
    const info = known_classes.get(type);
    if (!is_resource_class(info)) {
      warn_once(`${this.#place()}: this game has no resource class ${type}, so it is left out.`, type);
      return null;
    }
    const script = this.#script(properties) ?? null;
    const resource = instantiate_with_script(info, script) as Resource;
    if (id) {
      resource.set_path_cache(`${this.#path}::${id}`);
      resource.resource_scene_unique_id = id;
    }
    for (const property of properties) {
      const { name } = property;
      if (name === 'script' || name === 'resource_path') continue;
      const value = this.#value(property, script);
      if (resource instanceof ArrayMesh && set_mesh_data(resource, name, value)) continue;
      if (!set_property(resource, name, value)) report_skipped(resource, name, this.#place());
    }
    return resource;
  }

  #scene(): PackedScene {
    const scene = new PackedScene();
    scene[SCENE_RECORDS] = {
      nodes: this.#document.nodes.map((node) => this.#node(node)),
      connections: this.#document.connections.map(({ line, binds, ...rest }) => ({
        ...rest,
        binds: this.#value({ name: '', value: binds, line }, null) as unknown[],
      })),
    };
    return scene;
  }

  #node(saved: SavedNode): NodeRecord {
    const { name, parent, index, groups, placeholder } = saved;
    this.#line = saved.line;
    if (placeholder) warn_once(`${this.#place()}: placeholders are not supported, so "${name}" is loaded at once.`);
    const source = placeholder ? this.#dependency(placeholder, '') : saved.instance && this.#link(saved.instance);
    if (source && !(source instanceof PackedScene)) throw new Error(`"${name}" is an instance of what is not a scene.`);
    const instance = source as PackedScene | null;
    // A model in a format that Pozzo lacks leaves an empty node, which keeps its transform and its children.
    const wanted = instance ? '' : saved.type || (saved.instance || placeholder ? 'Node3D' : '');
    if (!wanted && !instance && parent === null) throw new Error(`the root "${name}" has no type. Add type="Node".`);
    const type = wanted ? node_class(wanted) : null;
    const stand_in = type !== null && type.name !== wanted;
    if (stand_in)
      warn_once(`${this.#place()}: this game has no class ${wanted}, so "${name}" is a ${type.name}.`, wanted);
    const script = this.#script(saved.properties);
    const references = new Set(saved.node_paths);
    const holder = script ?? (instance && root_script(instance)) ?? null;
    const properties = saved.properties.flatMap((property): NodeRecord['properties'] => {
      if (property.name === 'script') return [];
      const value = this.#value(property, holder);
      return [[property.name, references.has(property.name) ? with_references(value, saved_path(saved)) : value]];
    });
    return { name, parent, type, instance, stand_in, script, index, groups, properties };
  }

  #script(properties: readonly SavedProperty[]): Script | null | undefined {
    const property = properties.find(({ name }) => name === 'script');
    const script = property && this.#value(property, null);
    if (script && typeof script !== 'function') throw new Error('script must name a .gd or .ts file.');
    return script as Script | null | undefined;
  }

  #value({ name, value, line }: SavedProperty, script: Script | null): unknown {
    this.#line = line;
    const adapt = script && saved_context.script_value;
    const settled = settle(value, this.#link, Boolean(adapt));
    return adapt ? adapt(script, name, settled) : settled;
  }

  readonly #link = (saved: SavedLink | SavedObject): unknown => {
    if (saved instanceof SavedObject) {
      const properties = saved.properties.map(([name, value]) => ({ name, value, line: this.#line }));
      return this.#resource({ id: '', type: saved.type, properties, line: this.#line });
    }
    if (saved.kind === 'path') return this.#dependency(saved.id, '');
    const [table, heading] = saved.kind === 'external' ? [this.#external, 'ext'] : [this.#internal, 'sub'];
    if (table.has(saved.id) && saved.id) return table.get(saved.id);
    throw new Error(`no [${heading}_resource] above has the id "${saved.id}". Add it, or remove what uses it.`);
  };

  #place(): string {
    return this.#line ? `${this.#path}:${this.#line}` : this.#path;
  }
}

function is_resource_class(info: ClassInfo | undefined): info is ClassInfo {
  return info !== undefined && !info.is_abstract && (info.type === Resource || info.type.prototype instanceof Resource);
}

function root_script(scene: PackedScene): Script | null {
  const [root] = scene[SCENE_RECORDS].nodes;
  return root?.script ?? (root?.instance ? root_script(root.instance) : null);
}
