import { push_error } from '../../../engine/log.ts';
import { Rect2 } from '../../../engine/math/rect2.ts';
import { Vector2 } from '../../../engine/math/vector2.ts';
import { Vector2i } from '../../../engine/math/vector2i.ts';
import type { int } from '../../../engine/numbers.ts';
import { bind_class } from '../../../engine/object/bind-class.ts';
import { DESCRIBE, PROPERTY_CHANGED } from '../../../engine/object/hooks.ts';
import { type Members, property, signal } from '../../../engine/object/members.ts';
import { checked_value } from '../../../engine/object/stored-property.ts';
import type { Texture2D } from '../../resources/textures/texture-2d.ts';
import { PICTURE, type Picture, SpriteBase3D } from './sprite-base-3d.ts';

const MEMBERS = {
  /** What it shows. */
  texture: property.object<Texture2D>('Texture2D'),
  /** The columns of the sprite sheet. */
  hframes: property.int(1),
  /** The rows of the sprite sheet. */
  vframes: property.int(1),
  /** The cell that it shows, counted row by row. */
  frame: property.int(0),
  /** The same cell, as column and row. */
  frame_coords: property.value(new Vector2i()).transient(),
  /** Uses only `region_rect` of the texture. */
  region_enabled: property.bool(false).named('is_region_enabled'),
  /** That part, in pixels. */
  region_rect: property.value(new Rect2()),
  /** `frame` changed. */
  frame_changed: signal(),
  /** `texture` was replaced. */
  texture_changed: signal(),
};

export interface Sprite3D extends Members<typeof MEMBERS> {}

/** Shows a texture, or one cell of a sprite sheet, in the world. */
export class Sprite3D extends SpriteBase3D {
  static {
    bind_class(Sprite3D, 'Sprite3D', MEMBERS);
  }

  #columns: int = 1;
  #rows: int = 1;
  #frame: int = 0;

  get hframes(): int {
    return this.#columns;
  }

  set hframes(count: int) {
    this.#divide(checked_value(this, 'hframes', count), this.#rows);
  }

  get vframes(): int {
    return this.#rows;
  }

  set vframes(count: int) {
    this.#divide(this.#columns, checked_value(this, 'vframes', count));
  }

  get frame(): int {
    return this.#frame;
  }

  set frame(given: int) {
    const frame = checked_value(this, 'frame', given);
    if (frame === this.#frame || !this.#has(frame, frame >= 0 && frame < this.#columns * this.#rows)) return;
    this.#frame = frame;
    this[PROPERTY_CHANGED]('frame');
    this.frame_changed.emit();
  }

  get frame_coords(): Vector2i {
    return new Vector2i(this.#frame % this.#columns, Math.floor(this.#frame / this.#columns));
  }

  set frame_coords(coords: Vector2i) {
    const { x, y } = checked_value(this, 'frame_coords', coords);
    if (this.#has(coords, x >= 0 && x < this.#columns)) this.frame = y * this.#columns + x;
  }

  override [PICTURE](): Picture | null {
    const { texture, frame_coords: cell } = this;
    if (!texture) return null;
    const sheet = this.region_enabled ? this.region_rect : new Rect2(new Vector2(), texture.get_size());
    const size = new Vector2(sheet.size.x / this.#columns, sheet.size.y / this.#rows);
    const corner = new Vector2(sheet.position.x + cell.x * size.x, sheet.position.y + cell.y * size.y);
    return { texture, region: new Rect2(corner, size) };
  }

  override [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === 'texture') this.texture_changed.emit();
  }

  #has(frame: int | Vector2i, exists: boolean): boolean {
    if (!exists) push_error(`There is no frame ${frame} in ${this[DESCRIBE]()}: set hframes and vframes first.`);
    return exists;
  }

  /** Keeps the cell's column and row if the new sheet has them. */
  #divide(columns: int, rows: int): void {
    if (!(columns >= 1 && rows >= 1)) {
      push_error(`The hframes and vframes of ${this[DESCRIBE]()} must be at least 1.`);
      return;
    }
    const { x, y } = this.frame_coords;
    this.#frame = x < columns && y < rows ? y * columns + x : 0;
    this.#columns = columns;
    this.#rows = rows;
    this[PROPERTY_CHANGED]('hframes');
  }
}
