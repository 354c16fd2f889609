import { Resource } from '../../engine/io/resource.ts';
import { Transform3D } from '../../engine/math/transform-3d.ts';
import type { int } from '../../engine/numbers.ts';
import { bind_class } from '../../engine/object/bind-class.ts';
import { GET, PROPERTY_LIST, SET } from '../../engine/object/hooks.ts';
import { check_index } from '../../engine/object/index-check.ts';
import { type PartialPropertyInfo, storage_property } from '../../engine/object/property-info.ts';
import { transform_rows } from '../3d/bone-rig.ts';

/** `skin[BIND_ROWS]()`: each bind pose as three rows of four numbers, in an array that every user shares. */
export const BIND_ROWS: unique symbol = Symbol('bind_rows');

interface Bind {
  name: string;
  bone: int;
  pose: Transform3D;
}

const BIND_PROPERTY = /^bind\/(\d+)\/(name|bone|pose)$/;

/** Ties the joint numbers in a mesh's vertices to the bones of a skeleton. */
export class Skin extends Resource {
  static {
    bind_class(Skin, 'Skin');
  }

  readonly #binds: Bind[] = [];
  #rows: Float64Array<ArrayBuffer> | null = null;

  /** Adds a bind to the bone with that index. */
  add_bind(bone: int, pose: Transform3D): void {
    this.#binds.push({ name: '', bone, pose });
    this.emit_changed();
  }

  /** Adds a bind to the bone with that name. */
  add_named_bind(name: string, pose: Transform3D): void {
    this.#binds.push({ name, bone: -1, pose });
    this.emit_changed();
  }

  /** Removes every bind. */
  clear_binds(): void {
    this.set_bind_count(0);
  }

  /** How many binds it has. */
  get_bind_count(): int {
    return this.#binds.length;
  }

  /** Adds empty binds, or drops the last ones. */
  set_bind_count(bind_count: int): void {
    this.#binds.splice(Math.max(bind_count, 0));
    while (this.#binds.length < bind_count) this.#binds.push({ name: '', bone: -1, pose: Transform3D.IDENTITY });
    this.emit_changed();
  }

  /** A bind's transform from the mesh's space to its bone's. */
  get_bind_pose(bind_index: int): Transform3D {
    return this.#bind(bind_index)?.pose ?? Transform3D.IDENTITY;
  }

  /** Sets a bind's transform from the mesh's space to its bone's. */
  set_bind_pose(bind_index: int, pose: Transform3D): void {
    this.#edit(bind_index, { pose });
  }

  /** A bind's bone name, which wins over its bone index. */
  get_bind_name(bind_index: int): string {
    return this.#bind(bind_index)?.name ?? '';
  }

  /** Sets a bind's bone name, which wins over its bone index. */
  set_bind_name(bind_index: int, name: string): void {
    this.#edit(bind_index, { name });
  }

  /** A bind's bone index. */
  get_bind_bone(bind_index: int): int {
    return this.#bind(bind_index)?.bone ?? -1;
  }

  /** Sets a bind's bone index. */
  set_bind_bone(bind_index: int, bone: int): void {
    this.#edit(bind_index, { bone });
  }

  override emit_changed(): void {
    this.#rows = null;
    super.emit_changed();
  }

  [BIND_ROWS](): Float64Array<ArrayBuffer> {
    this.#rows ??= Float64Array.from(this.#binds.flatMap((bind) => transform_rows(bind.pose)));
    return this.#rows;
  }

  override [GET](name: string): unknown {
    if (name === 'bind_count') return this.#binds.length;
    const match = BIND_PROPERTY.exec(name);
    return match ? this.#binds[Number(match[1])]?.[match[2] as keyof Bind] : super[GET](name);
  }

  override [SET](name: string, value: unknown): boolean {
    const match = BIND_PROPERTY.exec(name);
    if (match) this.#edit(Number(match[1]), { [match[2]]: value });
    else if (name === 'bind_count') this.set_bind_count(Number(value));
    else return super[SET](name, value);
    return true;
  }

  override [PROPERTY_LIST](): PartialPropertyInfo[] {
    const names = this.#binds.flatMap((bind, i) => Object.keys(bind).map((field) => `bind/${i}/${field}`));
    return [...super[PROPERTY_LIST](), ...['bind_count', ...names].map((name) => storage_property(name))];
  }

  #bind(index: int): Bind | null {
    return check_index(this, 'bind', index, this.#binds.length) ? this.#binds[index] : null;
  }

  #edit(index: int, changes: Partial<Bind>): void {
    Object.assign(this.#bind(index) ?? {}, changes);
    this.emit_changed();
  }
}
