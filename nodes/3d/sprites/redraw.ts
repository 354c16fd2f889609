import type { Resource } from '../../../engine/io/resource.ts';
import type { RenderScene } from '../../../renderer/index.ts';

const queues = /* @__PURE__ */ new WeakMap<RenderScene, Set<() => void>>();

function queue_of(scene: RenderScene): Set<() => void> {
  const known = queues.get(scene);
  if (known) return known;
  const queue = new Set<() => void>();
  queues.set(scene, queue);
  scene.updaters.push({
    update(): void {
      if (queue.size === 0) return;
      for (const draw of queue) {
        queue.delete(draw);
        draw();
      }
    },
  });
  return queue;
}

/** Rebuilds a node's mesh once before the next frame, however many edits came. An unchanged node costs nothing. */
export class Redraw {
  readonly #draw: () => void;
  #queue: Set<() => void> | null = null;
  #watched: Resource | null = null;

  constructor(draw: () => void) {
    this.#draw = draw;
  }

  readonly request = (): void => {
    this.#queue?.add(this.#draw);
  };

  /** Joins a scene, or leaves it, and follows the changes of one resource while in it. */
  follow(scene: RenderScene | null, resource: Resource | null): void {
    this.#queue?.delete(this.#draw);
    this.#queue = scene && queue_of(scene);
    this.request();
    const watched = scene && resource;
    if (watched === this.#watched) return;
    this.#watched?.changed.disconnect(this.request);
    this.#watched = watched;
    watched?.changed.connect(this.request);
  }
}
