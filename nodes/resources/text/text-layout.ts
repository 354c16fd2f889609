import type { Face } from './face.ts';
import { FACE, type Font } from './font.ts';
import { TextServer } from './text-server.ts';

/** What decides a layout, under the names of `Label3D`'s properties. */
export interface TextSettings {
  readonly text: string;
  readonly font_size: number;
  readonly horizontal_alignment: number;
  readonly vertical_alignment: number;
  readonly uppercase: boolean;
  readonly line_spacing: number;
  readonly autowrap_mode: number;
  readonly width: number;
  readonly text_direction: number;
  readonly language: string;
}

/** Text that the browser shapes as one. `x` and `y` are the left end of its baseline. */
export interface TextRun {
  readonly text: string;
  readonly rtl: boolean;
  readonly x: number;
  readonly y: number;
}

/** Placed runs and the box around their lines, in pixels right of and below the anchor. */
export interface TextLayout {
  readonly face: Face;
  readonly runs: TextRun[];
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The blocks of the right-to-left scripts, and the controls that change direction. */
const RTL = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202b\u202e\u2067\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Words, but digits and ideographs one by one, so that a counter needs only ten pictures. */
const PIECES = /[\d\p{sc=Han}]\p{M}*|[^\s\d\p{sc=Han}]+/gu;
const CLINGS_TO_PREVIOUS = /^[\s\p{Pe}\p{Pf}\p{Po}\p{Pd}]/u;
const CLINGS_TO_NEXT = /[\p{Ps}\p{Pi}\u00a0\u202f]$/u;
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Breaks text into lines and places them. */
export function lay_out(font: Font, settings: TextSettings): TextLayout {
  const { font_size, line_spacing, horizontal_alignment: alignment, text_direction: direction } = settings;
  const locale = locale_of(settings.language);
  const face = font[FACE](locale);
  if (!settings.text || !(font_size > 0)) return { face, runs: [], left: 0, top: 0, width: 0, height: 0 };
  const measure = (text: string): number => face.width(text) * font_size;
  const text = settings.uppercase ? settings.text.toLocaleUpperCase(locale) : settings.text;
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/).flatMap((paragraph) => {
    const first_letter = /[\p{L}\u200e\u200f]/u.exec(paragraph)?.[0] ?? '';
    const rtl =
      direction === TextServer.DIRECTION_RTL || (direction !== TextServer.DIRECTION_LTR && RTL.test(first_letter));
    const wrapped = wrap(paragraph.replaceAll('\t', '    '), settings, measure, locale);
    return wrapped.map((line, i) => ({ line, rtl, fill: alignment === 3 && (i === 0 || i < wrapped.length - 1) }));
  });
  const [ascent, descent] = face.extent(font_size);
  const pitch = ascent + descent + line_spacing;
  const height = lines.length * pitch - line_spacing;
  const top = -height * ([0, 0.5, 1][settings.vertical_alignment] ?? 0);
  const anchor = [0, 0.5, 1][alignment] ?? 0.5;
  const runs: TextRun[] = [];
  let widest = 0;
  lines.forEach(({ line, rtl, fill }, row) => {
    const y = top + row * pitch + ascent;
    // Only the browser knows the order of mixed directions, so such a line stays whole.
    const whole = rtl || RTL.test(line);
    const spaces = (part: string): number => part.split(' ').length - 1;
    const natural = measure(line);
    const stretch = fill && !whole && spaces(line) > 0 ? Math.max(settings.width - natural, 0) / spaces(line) : 0;
    const width = natural + stretch * spaces(line);
    widest = Math.max(widest, width);
    if (whole) runs.push({ text: line, rtl, x: -width * anchor, y });
    for (const { 0: piece, index } of whole ? [] : line.matchAll(PIECES)) {
      const through = line.slice(0, index + piece.length);
      const x = measure(through) - measure(piece) + stretch * spaces(through) - width * anchor;
      runs.push({ text: piece, rtl, x, y });
    }
  });
  return { face, runs, left: -widest * anchor, top, width: widest, height };
}

/** Godot writes `pt_BR`. What is no language code means the default language, as there. */
function locale_of(language: string): string | undefined {
  try {
    return language ? Intl.getCanonicalLocales(language.replaceAll('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}

function wrap(paragraph: string, settings: TextSettings, measure: (text: string) => number, locale?: string): string[] {
  const { autowrap_mode: mode, width } = settings;
  const fits = (text: string): boolean => measure(text.trimEnd()) <= width;
  if (mode === TextServer.AUTOWRAP_OFF || fits(paragraph)) return [paragraph];
  const letters = (text: string): string[] => segments(text, 'grapheme', locale);
  let units = mode === TextServer.AUTOWRAP_ARBITRARY ? letters(paragraph) : words(paragraph, locale);
  if (mode === TextServer.AUTOWRAP_WORD_SMART) units = units.flatMap((word) => (fits(word) ? word : letters(word)));
  const lines: string[] = [];
  let line = '';
  for (const unit of units) {
    if (line.trim() && unit.trim() && !fits(line + unit)) {
      lines.push(line.trimEnd());
      line = '';
    }
    line += unit;
  }
  return [...lines, line.trimEnd()];
}

function segments(text: string, granularity: 'word' | 'grapheme', locale?: string): string[] {
  return Array.from(new Intl.Segmenter(locale, { granularity }).segment(text), ({ segment }) => segment);
}

/** The parts between which a line may break, each with its punctuation and the spaces after it. */
function words(text: string, locale?: string): string[] {
  const found: string[] = [];
  for (const part of segments(text, 'word', locale)) {
    const last = found.at(-1) ?? '';
    const spaced = /[ \u200b\u3000]$/.test(last) && part.trim() !== '';
    const open = (last.endsWith('-') || UNSPACED.test(last + part)) && !CLINGS_TO_PREVIOUS.test(part);
    if (!last || spaced || (open && !CLINGS_TO_NEXT.test(last))) found.push(part);
    else found[found.length - 1] += part;
  }
  return found;
}
