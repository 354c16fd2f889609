import type { float } from '../../numbers.ts';
import { ascii } from './ascii.ts';

const PAGE_HEADER = 27;

/** The seconds in an Ogg Vorbis file, from the sample count of its last whole page. Throws with the reason. */
export function ogg_length(bytes: Uint8Array): float {
  if (ascii(bytes, 0, 4) !== 'OggS')
    throw new Error('it does not start with an Ogg page. Check that it is an .ogg file');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const packet = PAGE_HEADER + bytes[PAGE_HEADER - 1];
  if (ascii(bytes, packet, 7) !== '\x01vorbis' || bytes.length < packet + 16) {
    throw new Error('it has no Vorbis header. If it holds Opus, FLAC or video, export it as Ogg Vorbis');
  }
  const rate = view.getUint32(packet + 12, true);
  let samples = 0;
  for (let at = 0; at + PAGE_HEADER <= bytes.length && ascii(bytes, at, 4) === 'OggS'; ) {
    const table = bytes.subarray(at + PAGE_HEADER, at + PAGE_HEADER + bytes[at + PAGE_HEADER - 1]);
    const next = table.reduce((sum, size) => sum + size, at + PAGE_HEADER + bytes[at + PAGE_HEADER - 1]);
    const same_stream = view.getUint32(at + 14) === view.getUint32(14);
    if (same_stream && next <= bytes.length) samples = Math.max(samples, Number(view.getBigInt64(at + 6, true)));
    at = next;
  }
  if (rate === 0 || samples === 0) throw new Error('it ends before its first samples. Export it again');
  return samples / rate;
}
