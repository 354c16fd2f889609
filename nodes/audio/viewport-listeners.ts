import type { int } from '../../engine/numbers.ts';
import type { Node3D } from '../3d/node-3d.ts';
import type { Viewport } from '../main/viewport.ts';

/** A listener or a camera. */
export type Ears = Node3D & { readonly doppler_tracking?: int };

/** A viewport's `AudioListener3D` nodes, and the one that hears for it. */
export interface Listeners {
  readonly all: Set<Ears>;
  current: Ears | null;
}

const by_viewport = new WeakMap<Viewport, Listeners>();

export function listeners_of(viewport: Viewport): Listeners {
  const listeners = by_viewport.get(viewport) ?? { all: new Set(), current: null };
  by_viewport.set(viewport, listeners);
  return listeners;
}

/** What hears the sounds in a viewport. One that has no listener or camera is heard from the viewport around it. */
export function ears_of(viewport: Viewport | null): Ears | null {
  if (!viewport) return null;
  return (
    by_viewport.get(viewport)?.current ??
    viewport.get_camera_3d() ??
    ears_of(viewport.get_parent()?.get_viewport() ?? null)
  );
}
