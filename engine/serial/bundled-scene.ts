import { ParseError } from './parse-error.ts';
import { type SavedConnection, type SavedNode, saved_path } from './resource-document.ts';
import { SavedLink } from './saved-values.ts';

/** On a node's number: it indexes `node_paths`. On an instance: a placeholder. On a property: it names a node. */
const MARKED = 1 << 30;
const INDEX = (1 << 24) - 1;
const NO_TYPE = 0x7fffffff;
/** A node's name shares a number with its place among its siblings. */
const NAME_BITS = 18;

function damaged(): never {
  throw new ParseError('its table of nodes is damaged. Restore the file, or save it again.');
}

/** The nodes and connections in a scene's `_bundled` dictionary, which is how binary files hold them. */
export function unbundle_scene(bundle: unknown): { nodes: SavedNode[]; connections: SavedConnection[] } {
  if (!(bundle instanceof Map)) damaged();
  const item = (table: string, index: number): unknown => {
    const found = bundle.get(table)?.[index];
    return found === undefined ? damaged() : found;
  };
  const name = (index: number): string => String(item('names', index));
  const nodes: SavedNode[] = [];
  const path = (id: number): string =>
    id & MARKED ? String(item('node_paths', id & INDEX)).replace(/^\.\/(?=.)/, '') : saved_path(nodes[id] ?? damaged());
  let [table, at] = ['nodes', 0];
  const next = (): number => Number(item(table, at++));
  const several = <T>(read: () => T): T[] => {
    const items: T[] = [];
    for (let count = next(); count > 0; count--) items.push(read());
    return items;
  };
  while (nodes.length < bundle.get('node_count')) {
    const [parent, , type, named, source] = [next(), next(), next(), next(), next()];
    const is_root = !nodes.length;
    const index = is_root && bundle.has('base_scene') ? bundle.get('base_scene') : source;
    const instance = index >= 0 ? item('variants', index & INDEX) : null;
    const node_paths: string[] = [];
    const properties = several(() => {
      const key = next();
      if (key & MARKED) node_paths.push(name(key & INDEX));
      return { name: name(key & INDEX), value: item('variants', next()), line: 0 };
    });
    nodes.push({
      name: name(named & ((1 << NAME_BITS) - 1)),
      type: type === NO_TYPE ? '' : name(type),
      parent: is_root ? null : path(parent),
      instance: instance instanceof SavedLink ? instance : null,
      placeholder: typeof instance === 'string' ? instance : '',
      index: (named >> NAME_BITS) - 1,
      groups: several(() => name(next())),
      node_paths,
      properties,
      line: 0,
    });
  }
  const connections: SavedConnection[] = [];
  [table, at] = ['conns', 0];
  while (connections.length < bundle.get('conn_count')) {
    const [source, target, signal, method, flags] = [path(next()), path(next()), name(next()), name(next()), next()];
    const binds = several(() => item('variants', next()));
    const unbinds = bundle.get('version') >= 3 ? next() : 0;
    connections.push({ source, target, signal, method, flags, binds, unbinds, line: 0 });
  }
  return { nodes, connections };
}
