import { bind_class } from '../../engine/object/bind-class.ts';
import { type Members, property } from '../../engine/object/members.ts';
import { Node3D } from './node-3d.ts';

const MEMBERS = {
  /** The size of the cross that Godot's editor draws for it. */
  gizmo_extents: property.float(0.25),
};

export interface Marker3D extends Members<typeof MEMBERS> {}

/** A place in the scene, such as a spawn point. It draws nothing. */
export class Marker3D extends Node3D {
  static {
    bind_class(Marker3D, 'Marker3D', MEMBERS);
  }
}
