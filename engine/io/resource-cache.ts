import type { Resource } from './resource.ts';

/** Resources by path. They are held weakly: one that nothing uses is loaded again. */
const cache = new Map<string, WeakRef<Resource>>();

/** The live resource that has this path, or null. */
export function cached_resource(path: string): Resource | null {
  const resource = cache.get(path)?.deref();
  if (!resource) cache.delete(path);
  return resource ?? null;
}

export function cache_resource(path: string, resource: Resource): void {
  cache.set(path, new WeakRef(resource));
}

export function uncache_resource(path: string, resource: Resource): void {
  if (cached_resource(path) === resource) cache.delete(path);
}
