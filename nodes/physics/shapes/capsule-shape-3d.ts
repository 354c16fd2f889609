import type { float } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { VALUES } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import type { ShapeData } from '../../../engine/physics/shape-data.ts';
import { GEOMETRY, Shape3D, set_size } from './shape-3d.ts';

const MEMBERS = {
  /** Half the diameter. Raising it past half the height raises the height. */
  radius: property.float(0.5),
  /** The length along Y, domes included. Lowering it below the diameter lowers the radius. */
  height: property.float(2),
  /** The length without the domes. */
  mid_height: property.float(1).transient(),
};

export interface CapsuleShape3D extends Members<typeof MEMBERS> {}

/** An upright cylinder with a dome at each end. */
export class CapsuleShape3D extends Shape3D {
  static {
    bind_class(CapsuleShape3D, 'CapsuleShape3D', MEMBERS);
  }

  get radius(): float {
    return (this[VALUES]?.radius as float | undefined) ?? 0.5;
  }

  set radius(radius: float) {
    set_size(this, 'radius', radius, ['height', Math.max(this.height, radius * 2)]);
  }

  get height(): float {
    return (this[VALUES]?.height as float | undefined) ?? 2;
  }

  set height(height: float) {
    set_size(this, 'height', height, ['radius', Math.min(this.radius, height / 2)]);
  }

  get mid_height(): float {
    return this.height - this.radius * 2;
  }

  set mid_height(length: float) {
    set_size(this, 'mid_height', length, ['height', length + this.radius * 2]);
  }

  override [GEOMETRY](): ShapeData {
    return { kind: 'capsule', radius: this.radius, height: this.height };
  }
}
