import type { float, int } from '../../numbers.ts';
import { ascii } from './ascii.ts';

/** The properties of an `AudioStreamWAV` that a file decides. */
export interface WavContent {
  data: Uint8Array;
  format: int;
  mix_rate: int;
  stereo: boolean;
  loop_mode: int;
  loop_begin: int;
  loop_end: int;
}

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;

/** Readers that give a sample from -1 to 1, by the format's code and its bits. */
const READERS: Record<string, (view: DataView, at: int) => float> = {
  [`${PCM}/8`]: (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
  [`${PCM}/16`]: (view, at) => view.getInt16(at, true) / 2 ** 15,
  [`${PCM}/24`]: (view, at) => view.getInt16(at + 1, true) / 2 ** 15,
  [`${PCM}/32`]: (view, at) => view.getInt16(at + 2, true) / 2 ** 15,
  [`${FLOAT}/32`]: (view, at) => view.getFloat32(at, true),
  [`${FLOAT}/64`]: (view, at) => view.getFloat64(at, true),
};

function chunks_of(bytes: Uint8Array): Map<string, DataView> {
  const chunks = new Map<string, DataView>();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 12; at + 8 <= bytes.length; ) {
    // Recorders that stream leave the size too large; what is there is played.
    const size = Math.min(view.getUint32(at + 4, true), bytes.length - at - 8);
    chunks.set(ascii(bytes, at, 4), new DataView(bytes.buffer, bytes.byteOffset + at + 8, size));
    at += 8 + size + (size % 2);
  }
  return chunks;
}

/** The first loop of a sampler chunk. */
function loop_of(sampler: DataView | undefined): Pick<WavContent, 'loop_mode' | 'loop_begin' | 'loop_end'> {
  const type = sampler && sampler.byteLength >= 52 ? sampler.getUint32(40, true) : 3;
  if (!sampler || type > 2) return { loop_mode: 0, loop_begin: 0, loop_end: 0 };
  return { loop_mode: type + 1, loop_begin: sampler.getUint32(44, true), loop_end: sampler.getUint32(48, true) };
}

/** Reads a RIFF WAVE file. As in Godot, samples of more than 16 bits are cut to 16. Throws with the reason. */
export function parse_wav(bytes: Uint8Array): WavContent {
  if (ascii(bytes, 0, 4) !== 'RIFF' || ascii(bytes, 8, 4) !== 'WAVE') {
    throw new Error('it does not start with a RIFF WAVE header. Check that it is a .wav file');
  }
  const chunks = chunks_of(bytes);
  const header = chunks.get('fmt ');
  const samples = chunks.get('data');
  if (!header || header.byteLength < 16 || !samples) {
    throw new Error(`its "${samples || !header ? 'fmt' : 'data'}" chunk is missing or cut short. Export it again`);
  }
  const code = header.getUint16(header.getUint16(0, true) === EXTENSIBLE && header.byteLength >= 26 ? 24 : 0, true);
  const [channels, mix_rate, bits] = [header.getUint16(2, true), header.getUint32(4, true), header.getUint16(14, true)];
  const read = READERS[`${code}/${bits}`];
  if (!read) throw new Error(`its samples are in format ${code} with ${bits} bits. Export it as uncompressed PCM`);
  if (channels < 1 || channels > 2) throw new Error(`it has ${channels} channels. Export it as mono or stereo`);
  if (mix_rate === 0) throw new Error('its sample rate is 0. Export it again');
  const count = Math.floor(samples.byteLength / (bits / 8) / channels) * channels;
  const [data, scale] = bits === 8 ? [new Int8Array(count), 2 ** 7] : [new Int16Array(count), 2 ** 15];
  for (let i = 0; i < count; i++)
    data[i] = Math.max(-scale, Math.min(read(samples, (i * bits) / 8) * scale, scale - 1));
  const format = bits === 8 ? 0 : 1;
  return {
    data: new Uint8Array(data.buffer),
    format,
    mix_rate,
    stereo: channels === 2,
    ...loop_of(chunks.get('smpl')),
  };
}
