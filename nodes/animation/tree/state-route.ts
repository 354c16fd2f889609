import type { AnimationNodeStateMachineTransition } from './animation-node-state-machine-transition.ts';
import type { NodeGraph } from './node-graph.ts';

export const START_STATE = 'Start';
export const END_STATE = 'End';

/** A transition with its two states. */
export interface StateLink {
  from: string;
  to: string;
  transition: AnimationNodeStateMachineTransition;
}

/**
 * The states after `from` on the way to `to`, or null when there is no way. A direct transition wins; otherwise each
 * costs its length in the graph times its priority.
 */
export function find_route(graph: NodeGraph, links: readonly StateLink[], from: string, to: string): string[] | null {
  const usable = links.filter((link) => link.transition.advance_mode !== 0);
  if (usable.some((link) => link.from === from && link.to === to)) return [to];
  const open = [{ state: from, cost: 0, route: [] as string[] }];
  const reached = new Set<string>();
  for (let best = open.shift(); best; best = open.sort((a, b) => a.cost - b.cost).shift()) {
    const { state, cost, route } = best;
    if (state === to) return route;
    if (reached.has(state)) continue;
    reached.add(state);
    for (const link of usable.filter((other) => other.from === state)) {
      const length = graph.get_node_position(state).distance_to(graph.get_node_position(link.to));
      open.push({ state: link.to, cost: cost + length * link.transition.priority, route: [...route, link.to] });
    }
  }
  return null;
}
