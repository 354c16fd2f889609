import { push_error } from '../../engine/log.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { DESCRIBE } from '../../engine/object/hooks.ts';
import { RefCounted } from '../../engine/object/ref-counted.ts';
import { BIND_ROWS, type Skin } from '../resources/skin.ts';
import type { BoneRig } from './bone-rig.ts';

/** `reference[PALETTE]`: the `SkinPalette` that the renderer reads. */
export const PALETTE: unique symbol = Symbol('palette');

/** The matrices that take a skinned mesh's vertices to where the skeleton's pose puts them. */
export class SkinPalette {
  readonly #rig: BoneRig;
  readonly #skin: Skin;
  #bound: int = -1;
  #edits: int = 0;
  #bones = new Int32Array(0);
  #binds = new Float64Array(0);

  constructor(rig: BoneRig, skin: Skin) {
    this.#rig = rig;
    this.#skin = skin;
  }

  /** How many matrices there are. */
  get count(): int {
    return this.#skin.get_bind_count();
  }

  /** Changes whenever `write` would give something else. */
  get version(): int {
    return this.#rig.version + this.#edits;
  }

  /** Call when the skin changes. */
  rebind(): void {
    this.#edits++;
    this.#bound = -1;
  }

  /** Writes each bind's bone pose times its bind pose, as three rows of four numbers. */
  write(out: Float32Array, offset: int): void {
    const rig = this.#rig;
    if (this.#bound !== rig.layout) this.#bind();
    const rows = rig.modified ?? rig.globals();
    const bones = this.#bones;
    const binds = this.#binds;
    for (let i = 0; i < bones.length; i++) {
      const at = 12 * i;
      const to = offset + at;
      const bone = 12 * bones[i];
      if (bone < 0) {
        for (let part = 0; part < 12; part++) out[to + part] = Number(part % 5 === 0);
        continue;
      }
      const xx = binds[at];
      const yx = binds[at + 1];
      const zx = binds[at + 2];
      const px = binds[at + 3];
      const xy = binds[at + 4];
      const yy = binds[at + 5];
      const zy = binds[at + 6];
      const py = binds[at + 7];
      const xz = binds[at + 8];
      const yz = binds[at + 9];
      const zz = binds[at + 10];
      const pz = binds[at + 11];
      for (let row = 0; row < 12; row += 4) {
        const a = rows[bone + row];
        const b = rows[bone + row + 1];
        const c = rows[bone + row + 2];
        out[to + row] = a * xx + b * xy + c * xz;
        out[to + row + 1] = a * yx + b * yy + c * yz;
        out[to + row + 2] = a * zx + b * zy + c * zz;
        out[to + row + 3] = a * px + b * py + c * pz + rows[bone + row + 3];
      }
    }
  }

  #bind(): void {
    const skin = this.#skin;
    const { bones, layout } = this.#rig;
    this.#bound = layout;
    this.#binds = skin[BIND_ROWS]();
    this.#bones = Int32Array.from({ length: this.count }, (_, i) => {
      const name = skin.get_bind_name(i);
      const bone = name ? bones.findIndex((other) => other.name === name) : skin.get_bind_bone(i);
      if (bones[bone]) return bone;
      push_error(
        `Bind ${i} of ${skin[DESCRIBE]()} needs the bone "${name || bone}". Give the mesh a skeleton that has it.`,
      );
      return -1;
    });
  }
}

/** A `Skin` in use on a `Skeleton3D`, from `register_skin`. */
export class SkinReference extends RefCounted {
  static {
    bind_class(SkinReference, 'SkinReference', {}, { abstract: true });
  }

  readonly [PALETTE]: SkinPalette;
  readonly #skin: Skin;

  constructor(rig: BoneRig, skin: Skin) {
    super();
    this.#skin = skin;
    this[PALETTE] = new SkinPalette(rig, skin);
  }

  /** The skin. */
  get_skin(): Skin {
    return this.#skin;
  }

  /** Stands for the skeleton's RID: the reference itself. */
  get_skeleton(): SkinReference {
    return this;
  }
}
