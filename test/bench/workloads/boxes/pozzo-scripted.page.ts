import { MeshInstance3D, Node3D } from 'pozzo';
import { TURN } from './layout.ts';
import { start_boxes } from './pozzo-scene.ts';

/** Each box turns itself, as a Godot tutorial would have it. */
class Spinner extends MeshInstance3D {
  override _process(): void {
    this.rotate_y(TURN);
  }
}

export function create(canvas) {
  return start_boxes(canvas, new Node3D(), () => new Spinner());
}
