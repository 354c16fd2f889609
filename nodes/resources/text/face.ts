/** The size in pixels at which text is measured and rasterised. Other sizes are scaled from it. */
export const FACE_EM = 64;

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

let shared: OffscreenCanvasRenderingContext2D | null = null;

/** A typeface as the browser shapes it. Lengths are in ems. Where there is no canvas they are estimates. */
export class Face {
  /** A value for CSS's `font`. */
  readonly css: string;
  /** A BCP 47 tag, or empty. */
  readonly language: string;

  constructor(css: string, language = '') {
    this.css = css;
    this.language = language;
  }

  /** The one canvas, set up for this face; null when headless. */
  context(rtl = false): OffscreenCanvasRenderingContext2D | null {
    if (typeof OffscreenCanvas === 'undefined') return null;
    shared ??= new OffscreenCanvas(1024, 512).getContext('2d', { willReadFrequently: true });
    const settings = { lang: this.language || 'inherit', font: this.css, direction: rtl ? 'rtl' : 'ltr' };
    return shared && Object.assign(shared, settings, { textAlign: 'left', textRendering: 'geometricPrecision' });
  }

  width(text: string): number {
    const context = this.context();
    if (context) return context.measureText(text).width / FACE_EM;
    return [...text.replace(/[\p{M}\p{Cf}]/gu, '')].reduce((sum, letter) => sum + (WIDE.test(letter) ? 1 : 0.5), 0);
  }

  /** The ascent and descent at a size, in whole pixels. */
  extent(size: number): [number, number] {
    const metrics = this.context()?.measureText('');
    // The estimates are those of Open Sans, Godot's default font.
    const ascent = metrics ? metrics.fontBoundingBoxAscent / FACE_EM : 1.069;
    const descent = metrics ? metrics.fontBoundingBoxDescent / FACE_EM : 0.293;
    return [Math.ceil(ascent * size), Math.ceil(descent * size)];
  }
}
