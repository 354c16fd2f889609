import { Resource } from '../../../engine/io/resource.ts';
import { push_error } from '../../../engine/log.ts';
import { AABB } from '../../../engine/math/aabb.ts';
import { Basis } from '../../../engine/math/basis.ts';
import { Color } from '../../../engine/math/color.ts';
import { Transform2D } from '../../../engine/math/transform-2d.ts';
import { Transform3D } from '../../../engine/math/transform-3d.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector3 } from '../../../engine/math/vector3.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property } from '../../../engine/object/members.ts';
import { store } from '../../../engine/object/stored-property.ts';
import { TYPE_PACKED_FLOAT32_ARRAY } from '../../../engine/variant/variant-type.ts';
import { CopySet, MESH_DATA } from '../../../renderer/index.ts';
import { custom_bounds_of, type Mesh } from './mesh.ts';

/** `multimesh[COPIES]`: its data, which engine code may write directly and then `touch`. Replaced on a resize. */
export const COPIES: unique symbol = Symbol('copies');

/** `multimesh[COPY_BOUNDS]()`: the box around the drawn copies, as minimum and maximum. */
export const COPY_BOUNDS: unique symbol = Symbol('copy_bounds');

/** WebGPU's default limit on a storage buffer. */
const MAX_BYTES = 2 ** 27;
const NO_BOUNDS = [0, 0, 0, 0, 0, 0];

const MEMBERS = {
  /** One of `TRANSFORM_*`. Set it before `instance_count`. */
  transform_format: property.int(0),
  /** Gives each copy a colour, which multiplies its vertex colours. Set it before `instance_count`. */
  use_colors: property.bool(false).named('is_using_colors'),
  /** Gives each copy four numbers, which shaders read as `INSTANCE_CUSTOM`. Set it before `instance_count`. */
  use_custom_data: property.bool(false).named('is_using_custom_data'),
  /** Replaces the measured bounds, unless it is empty. That saves measuring them after every change. */
  custom_aabb: property.value(new AABB()),
  /** The number of copies. Changing it clears them. */
  instance_count: property.int(0),
  /** How many of the copies are drawn; -1 for all. */
  visible_instance_count: property.int(-1),
  /** What each copy looks like. */
  mesh: property.object<Mesh>('Mesh'),
  /** All copies at once: for each, the rows of its transform, then its colour and custom data if it has them. */
  buffer: property.of<ArrayLike<number>>(TYPE_PACKED_FLOAT32_ARRAY, () => new Float32Array()),
  /** One of `INTERP_QUALITY_*`. */
  physics_interpolation_quality: property.int(0).unsupported('copies are not interpolated.'),
};

export interface MultiMesh extends Members<typeof MEMBERS> {}

/** Many copies of a mesh, each with a transform and no node. Draw it with a `MultiMeshInstance3D`. */
export class MultiMesh extends Resource {
  static {
    bind_class(MultiMesh, 'MultiMesh', MEMBERS);
  }

  /** Copies have a `Transform2D`, in the XY plane. */
  static readonly TRANSFORM_2D = 0;
  /** Copies have a `Transform3D`. */
  static readonly TRANSFORM_3D = 1;
  /** The default. */
  static readonly INTERP_QUALITY_FAST = 0;
  /** Unsupported. */
  static readonly INTERP_QUALITY_HIGH = 1;

  [COPIES]: CopySet = new CopySet(0, true, false, false);
  #count: int = 0;
  #custom_bounds: number[] | null = null;
  readonly #bounds = [0.5, 0, 0, 0, 0, 0];
  #measured_copies = -1;
  #measured_mesh = -1;

  get buffer(): Float32Array {
    return this[COPIES].data.slice();
  }

  set buffer(buffer: ArrayLike<number>) {
    const copies = this[COPIES];
    if (buffer.length !== copies.data.length) {
      const wanted = `${this.#count} copies of ${copies.stride} numbers`;
      push_error(
        `The buffer of ${this[DESCRIBE]()} holds ${wanted}, not ${buffer.length} numbers. Set instance_count first.`,
      );
      return;
    }
    copies.data.set(buffer);
    copies.touch(0, this.#count);
  }

  /** The box around the copies that are drawn. */
  get_aabb(): AABB {
    const [x, y, z, end_x, end_y, end_z] = this[COPY_BOUNDS]();
    return new AABB(new Vector3(x, y, z), new Vector3(end_x - x, end_y - y, end_z - z));
  }

  /** A copy's transform. */
  get_instance_transform(instance: int): Transform3D {
    const { data, transform_size } = this[COPIES];
    const at = this.#find(instance, transform_size === 12, 'transform_format to TRANSFORM_3D');
    if (at < 0) return Transform3D.IDENTITY;
    const column = (i: int): Vector3 => new Vector3(data[at + i], data[at + i + 4], data[at + i + 8]);
    return new Transform3D(new Basis(column(0), column(1), column(2)), column(3));
  }

  /** Places a copy. */
  set_instance_transform(instance: int, transform: Transform3D): void {
    const at = this.#find(instance, this[COPIES].transform_size === 12, 'transform_format to TRANSFORM_3D');
    if (at < 0) return;
    const { x, y, z } = transform.basis;
    this.#write(instance, at, x.x, y.x, z.x, transform.origin.x);
    this.#write(instance, at + 4, x.y, y.y, z.y, transform.origin.y);
    this.#write(instance, at + 8, x.z, y.z, z.z, transform.origin.z);
  }

  /** A copy's 2D transform. */
  get_instance_transform_2d(instance: int): Transform2D {
    const { data, transform_size } = this[COPIES];
    const at = this.#find(instance, transform_size === 8, 'transform_format to TRANSFORM_2D');
    const column = (i: int): Vector2 => new Vector2(data[at + i], data[at + i + 4]);
    return at < 0 ? new Transform2D() : new Transform2D(column(0), column(1), column(3));
  }

  /** Places a copy in the XY plane. */
  set_instance_transform_2d(instance: int, transform: Transform2D): void {
    const at = this.#find(instance, this[COPIES].transform_size === 8, 'transform_format to TRANSFORM_2D');
    if (at < 0) return;
    const { x, y, origin } = transform;
    this.#write(instance, at, x.x, y.x, 0, origin.x);
    this.#write(instance, at + 4, x.y, y.y, 0, origin.y);
  }

  /** A copy's colour. */
  get_instance_color(instance: int): Color {
    return this.#read(this.#find(instance, this.use_colors, 'use_colors'), this[COPIES].transform_size);
  }

  /** Colours a copy. The material shows it with `vertex_color_use_as_albedo`. */
  set_instance_color(instance: int, color: Color): void {
    const at = this.#find(instance, this.use_colors, 'use_colors');
    if (at >= 0) this.#write(instance, at + this[COPIES].transform_size, color.r, color.g, color.b, color.a);
  }

  /** A copy's custom data. */
  get_instance_custom_data(instance: int): Color {
    return this.#read(this.#find(instance, this.use_custom_data, 'use_custom_data'), this[COPIES].stride - 4);
  }

  /** Gives a copy four numbers for its shader. */
  set_instance_custom_data(instance: int, custom_data: Color): void {
    const at = this.#find(instance, this.use_custom_data, 'use_custom_data');
    const { r, g, b, a } = custom_data;
    if (at >= 0) this.#write(instance, at + this[COPIES].stride - 4, r, g, b, a);
  }

  [COPY_BOUNDS](): readonly number[] {
    const copies = this[COPIES];
    const mesh = this.mesh?.[MESH_DATA];
    if (this.#custom_bounds || !mesh) return this.#custom_bounds ?? NO_BOUNDS;
    if (copies.version !== this.#measured_copies || mesh.version !== this.#measured_mesh) {
      copies.enclose(mesh.resolve().custom_bounds ?? mesh.bounds, this.#bounds);
      this.#measured_copies = copies.version;
      this.#measured_mesh = mesh.version;
    }
    return this.#bounds;
  }

  override [PROPERTY_CHANGED](name: string): void {
    if (name === 'instance_count') this.#resize();
    else if (name === 'custom_aabb') this.#custom_bounds = custom_bounds_of(this.custom_aabb);
    else if (name === 'transform_format' || name === 'use_colors' || name === 'use_custom_data') this.#reformat(name);
    const shown = this.visible_instance_count;
    this[COPIES].copies = shown < 0 ? this.#count : Math.min(shown, this.#count);
    this.#measured_copies = -1;
    super[PROPERTY_CHANGED](name);
  }

  #reformat(name: 'transform_format' | 'use_colors' | 'use_custom_data'): void {
    if (this.#count === 0) return;
    push_error(`Set ${name} of ${this[DESCRIBE]()} while its instance_count is 0.`);
    store(this, name, name === 'transform_format' ? Number(this[COPIES].transform_size === 12) : !this[name]);
  }

  #resize(): void {
    const { instance_count: count, use_colors, use_custom_data } = this;
    const flat = this.transform_format === MultiMesh.TRANSFORM_2D;
    const most = Math.floor(MAX_BYTES / 4 / new CopySet(0, flat, use_colors, use_custom_data).stride);
    if (!(count >= 0 && count <= most)) {
      push_error(`The instance_count of ${this[DESCRIBE]()} must be from 0 to ${most}, not ${count}.`);
      store(this, 'instance_count', this.#count);
      return;
    }
    this.#count = count;
    this[COPIES] = new CopySet(count, flat, use_colors, use_custom_data);
  }

  /** Where a copy's numbers start, or -1 after an error. */
  #find(instance: int, available: boolean, setting: string): int {
    if (!available) push_error(`Set ${setting} on ${this[DESCRIBE]()} first, while its instance_count is 0.`);
    else if (instance >= 0 && instance < this.#count) return instance * this[COPIES].stride;
    else push_error(`There is no copy ${instance}: ${this[DESCRIBE]()} has an instance_count of ${this.#count}.`);
    return -1;
  }

  #read(start: int, offset: int): Color {
    const { data } = this[COPIES];
    const at = start + offset;
    return start < 0 ? new Color() : new Color(data[at], data[at + 1], data[at + 2], data[at + 3]);
  }

  #write(instance: int, at: int, a: number, b: number, c: number, d: number): void {
    const copies = this[COPIES];
    const { data } = copies;
    data[at] = a;
    data[at + 1] = b;
    data[at + 2] = c;
    data[at + 3] = d;
    copies.touch(instance, instance + 1);
  }
}
