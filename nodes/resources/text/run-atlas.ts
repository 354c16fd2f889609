import { WeakCache } from '../../../engine/weak-cache.ts';
import { TEXTURE_DATA } from '../../../renderer/index.ts';
import { Texture2D } from '../textures/texture-2d.ts';
import { distance_field } from './distance-field.ts';
import type { Face } from './face.ts';

const PAGE_WIDTH = 1024;
const PAGE_HEIGHT = 512;
/** Longer runs are cut into tiles. With their margins, these fit a page and the canvas of `Face`. */
const TILE_WIDTH = 510;
const TILE_HEIGHT = 320;
/** Fields reach a multiple of this many texels from the edge. */
const REACH_STEP = 12;

/** A rectangle of a run's picture. Both lists are left, top, right, bottom. */
export interface RunTile {
  readonly page: AtlasPage;
  /** In texels, right of and below the start of the baseline. */
  readonly box: readonly number[];
  readonly uv: readonly number[];
}

/** Distance fields, packed on shelves. A full page is collected once no label shows any of it. */
class AtlasPage extends Texture2D {
  /** The texels between the values 0 and 1. */
  readonly range: number;
  /** Keeps its runs in the cache. */
  readonly runs = new Set<RunTile[]>();
  /** Red and green are equal, so that the median which the material takes is the distance. */
  readonly #texels = new Uint16Array(PAGE_WIDTH * PAGE_HEIGHT);
  #x = 0;
  #y = 0;
  #bottom = 0;

  constructor(range: number) {
    super();
    this.range = range;
    const size = { width: PAGE_WIDTH, height: PAGE_HEIGHT };
    Object.assign(this[TEXTURE_DATA], size, { label: 'text', format: 'rg8unorm', levels: [this.#texels] });
  }

  /** Stores a rectangle with a border of one texel, and gives its UVs; null if there is no room. */
  add(width: number, height: number, distance: (x: number, y: number) => number): number[] | null {
    if (this.#x + width + 2 > PAGE_WIDTH) [this.#x, this.#y] = [0, this.#bottom];
    if (this.#y + height + 2 > PAGE_HEIGHT) return null;
    const left = this.#x + 1;
    const top = this.#y + 1;
    for (let y = -1; y <= height; y++) {
      for (let x = -1; x <= width; x++) {
        const value = Math.min(Math.max(0.5 + distance(x, y) / this.range, 0), 1);
        this.#texels[(top + y) * PAGE_WIDTH + left + x] = Math.round(value * 255) * 0x101;
      }
    }
    this.#x += width + 2;
    this.#bottom = Math.max(this.#bottom, top + height + 1);
    this[TEXTURE_DATA].invalidate();
    return [left / PAGE_WIDTH, top / PAGE_HEIGHT, (left + width) / PAGE_WIDTH, (top + height) / PAGE_HEIGHT];
  }
}

const runs = /* @__PURE__ */ new WeakCache<RunTile[]>();
const open_pages = /* @__PURE__ */ new Map<number, AtlasPage>();

/** The picture of a run, with room for an outline of that many texels. Empty when headless. */
export function run_tiles(face: Face, text: string, rtl: boolean, outline: number): readonly RunTile[] {
  // The field beyond the outline is what smooths its edge when the text is far away.
  const reach = Math.max(Math.ceil((outline * 2) / REACH_STEP), 1) * REACH_STEP;
  const key = `${face.css} ${face.language} ${rtl} ${reach} ${face.width(text)} ${text}`;
  return runs.get(key, () => rasterise(face.context(rtl), text, Math.min(reach, 84)));
}

function rasterise(context: OffscreenCanvasRenderingContext2D | null, text: string, reach: number): RunTile[] {
  const tiles: RunTile[] = [];
  if (!context || !text.trim()) return tiles;
  const ink = context.measureText(text);
  const end = Math.ceil(ink.actualBoundingBoxRight) + reach;
  const top = Math.max(-Math.ceil(ink.actualBoundingBoxAscent) - reach, -TILE_HEIGHT * 0.6);
  const height = Math.min(Math.ceil(ink.actualBoundingBoxDescent) + reach - top, TILE_HEIGHT);
  for (let left = -Math.ceil(ink.actualBoundingBoxLeft) - reach; left < end; left += TILE_WIDTH) {
    const width = Math.min(end - left, TILE_WIDTH);
    const across = width + 2 * reach;
    context.clearRect(0, 0, across, height + 2);
    context.fillText(text, reach - left, 1 - top);
    const field = distance_field(context.getImageData(0, 0, across, height + 2).data, across, height + 2);
    const distance = (x: number, y: number): number => field[(y + 1) * across + x + reach];
    let page = open_pages.get(reach);
    let uv = page?.add(width, height, distance);
    if (!page || !uv) {
      page = new AtlasPage(2 * reach);
      open_pages.set(reach, page);
      uv = page.add(width, height, distance) as number[];
    }
    page.runs.add(tiles);
    tiles.push({ page, box: [left, top, left + width, top + height], uv });
  }
  return tiles;
}
