import { Image, ImageTexture } from 'pozzo';

const SIDE = 1024;

type Painter = (context: CanvasRenderingContext2D) => void;

/** Each paints black on white. */
export const CHARTS: Record<string, Painter> = {
  Checkerboard(context) {
    const cell = SIDE / 16;
    for (let i = 0; i < 256; i++)
      if ((i + (i >> 4)) % 2) context.fillRect((i % 16) * cell, (i >> 4) * cell, cell, cell);
  },
  'Siemens star'(context) {
    const spoke = Math.PI / 36;
    for (let i = 0; i < 72; i += 2) {
      context.moveTo(SIDE / 2, SIDE / 2);
      context.arc(SIDE / 2, SIDE / 2, SIDE / 2, i * spoke, (i + 1) * spoke);
    }
    context.fill();
  },
  Text(context) {
    context.textAlign = 'center';
    for (let size = 56, y = 90; y < SIDE; y += size * 1.5, size = Math.max(size * 0.93, 9)) {
      context.font = `${size}px sans-serif`;
      context.fillText(`${Math.round(size)} px: five quick zebras jump the wide fox`, SIDE / 2, y);
    }
  },
};

export function chart_texture(paint: Painter): ImageTexture | null {
  const context = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE }).getContext('2d');
  if (!context) throw new Error('This browser gives no 2D canvas to paint the charts on.');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, SIDE, SIDE);
  context.fillStyle = '#000';
  paint(context);
  const bytes = new Uint8Array(context.getImageData(0, 0, SIDE, SIDE).data);
  const image = Image.create_from_data(SIDE, SIDE, false, Image.FORMAT_RGBA8, bytes);
  image.generate_mipmaps();
  return ImageTexture.create_from_image(image);
}
