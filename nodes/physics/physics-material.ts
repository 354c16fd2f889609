import { Resource } from '../../engine/io/resource.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { type Members, property } from '../../engine/object/members.ts';
import type { PhysicsBody } from '../../engine/physics/physics-body.ts';
import { STALE_SETTINGS } from '../../engine/physics/physics-object.ts';

const MEMBERS = {
  /** From 0 (ice) to 1. Of two surfaces, the lower counts. */
  friction: property.float(1),
  /** Makes this friction count even against a lower one. */
  rough: property.bool(false).named('is_rough'),
  /** From 0 to 1. The bounce of two surfaces adds up. */
  bounce: property.float(0),
  /** Makes this bounce be taken from the other surface's instead. */
  absorbent: property.bool(false).named('is_absorbent'),
};

export interface PhysicsMaterial extends Members<typeof MEMBERS> {}

/** How a body's surface slides and bounces. */
export class PhysicsMaterial extends Resource {
  static {
    bind_class(PhysicsMaterial, 'PhysicsMaterial', MEMBERS);
  }
}

/** Keeps a body's surface in step with a material. It listens only while the body is in a space. */
export class MaterialLink {
  readonly #body: PhysicsBody;
  #material: PhysicsMaterial | null = null;

  constructor(body: PhysicsBody) {
    this.#body = body;
  }

  follow(material: PhysicsMaterial | null): void {
    if (material === this.#material) return;
    this.#material?.changed.disconnect(this.#apply);
    this.#material = material;
    material?.changed.connect(this.#apply);
    this.#apply();
  }

  readonly #apply = (): void => {
    const material = this.#material;
    this.#body.friction = material ? material.friction * (material.rough ? -1 : 1) : 1;
    this.#body.bounce = material ? material.bounce * (material.absorbent ? -1 : 1) : 0;
    this.#body.invalidate(STALE_SETTINGS);
  };
}
