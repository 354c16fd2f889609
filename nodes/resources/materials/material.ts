import { Resource } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import { MATERIAL_DATA, MaterialData } from '../../../renderer/index.ts';

/** `[BUILD_MATERIAL](data)`: brings the render data up to date. Overrides call `super` first. */
export const BUILD_MATERIAL: unique symbol = Symbol('build_material');

const MEMBERS = {
  /** Blended surfaces of higher priority are drawn later, so on top. From -128 to 127. */
  render_priority: property.int(0),
  /** A material that draws the surface a second time. */
  next_pass: property.object<Material>('Material'),
};

export interface Material extends Members<typeof MEMBERS> {}

/** How a surface looks. */
export class Material extends Resource {
  static {
    bind_class(Material, 'Material', MEMBERS);
  }

  /** The highest `render_priority`. */
  static readonly RENDER_PRIORITY_MAX = 127;
  /** The lowest `render_priority`. */
  static readonly RENDER_PRIORITY_MIN = -128;

  readonly [MATERIAL_DATA]: MaterialData = new MaterialData((data) => this[BUILD_MATERIAL](data));

  [BUILD_MATERIAL](data: MaterialData): void {
    data.priority = Math.min(Math.max(this.render_priority, -128), 127);
    data.next_pass = this.next_pass?.[MATERIAL_DATA] ?? null;
  }

  override [PROPERTY_CHANGED](name: string): void {
    for (let pass = name === 'next_pass' ? this.next_pass : null; pass; pass = pass.next_pass) {
      if (pass !== this) continue;
      push_error(`The next_pass of ${this[DESCRIBE]()} leads back to itself, so it was cleared.`);
      store(this, name, null);
      break;
    }
    this[MATERIAL_DATA].invalidate();
    super[PROPERTY_CHANGED](name);
  }
}
