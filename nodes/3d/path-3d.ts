import { Color } from '../../engine/math/color.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { Callable } from '../../engine/object/callable.ts';
import { emit } from '../../engine/object/connections.ts';
import { PROPERTY_CHANGED } from '../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../engine/object/members.ts';
import type { Curve3D } from '../resources/curve-3d.ts';
import { Node3D } from './node-3d.ts';

const MEMBERS = {
  /** The curve, in the node's space. */
  curve: property.object<Curve3D>('Curve3D'),
  /** The colour that Godot's editor draws it in. */
  debug_custom_color: property.value(Color.BLACK),
  /** Emitted when the curve is replaced or edited. */
  curve_changed: signal(),
  /** Emitted when `debug_custom_color` changes. */
  debug_color_changed: signal(),
};

export interface Path3D extends Members<typeof MEMBERS> {}

/** Holds a curve for its `PathFollow3D` children to move along. */
export class Path3D extends Node3D {
  static {
    bind_class(Path3D, 'Path3D', MEMBERS);
  }

  readonly #announce = new Callable(this, () => {
    if (this.is_inside_tree()) emit(this, 'curve_changed');
  });
  #watched: Curve3D | null = null;

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'debug_custom_color') emit(this, 'debug_color_changed');
    if (name !== 'curve') return;
    this.#watched?.changed.disconnect(this.#announce);
    this.#watched = this.curve;
    this.#watched?.changed.connect(this.#announce);
    this.#announce.call();
  }
}
