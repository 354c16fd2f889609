import { MeshInstance3D, Node3D } from 'pozzo';
import { TURN } from './layout.ts';
import { start_boxes } from './pozzo-scene.ts';

/** One script turns every box, as in the peers' pages. */
class World extends Node3D {
  boxes: MeshInstance3D[] = [];

  override _process(): void {
    for (const box of this.boxes) box.rotate_y(TURN);
  }
}

export function create(canvas, { moving }) {
  const world = new World();
  return start_boxes(canvas, world, () => {
    const box = new MeshInstance3D();
    if (moving) world.boxes.push(box);
    return box;
  });
}
