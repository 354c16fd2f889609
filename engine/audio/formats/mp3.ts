import type { float, int } from '../../numbers.ts';
import { ascii } from './ascii.ts';

/** Layer III's kilobits per second, by the header's index. */
const MPEG1_BITRATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_BITRATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

interface Frame {
  size: int;
  samples: int;
  rate: int;
  /** Where an encoder's own header would be, from the frame's start. */
  info: int;
}

function frame_at(bytes: Uint8Array, at: int): Frame | null {
  if (bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2) return null;
  const version = (bytes[at + 1] >> 3) & 3;
  const mpeg1 = version === 3;
  const bitrate = (mpeg1 ? MPEG1_BITRATES : MPEG2_BITRATES)[bytes[at + 2] >> 4];
  const rate = [44100, 48000, 32000][(bytes[at + 2] >> 2) & 3] * [0.25, 0, 0.5, 1][version];
  if (!bitrate || !rate) return null;
  const samples = mpeg1 ? 1152 : 576;
  const mono = bytes[at + 3] >> 6 === 3;
  const size = Math.floor((samples * 125 * bitrate) / rate) + ((bytes[at + 2] >> 1) & 1);
  return { size, samples, rate, info: 4 + (mpeg1 ? (mono ? 17 : 32) : mono ? 9 : 17) };
}

function id3_size(bytes: Uint8Array): int {
  return ascii(bytes, 0, 3) === 'ID3' ? 10 + bytes.subarray(6, 10).reduce((size, part) => size * 128 + part, 0) : 0;
}

/** The samples that are not sound: a first frame that only describes the file, and the padding that it declares. */
function silent_samples(bytes: Uint8Array, at: int, frame: Frame): int {
  const info = at + frame.info;
  if (!/Xing|Info/.test(ascii(bytes, info, 4))) return 0;
  const encoder = [4, 4, 100, 4].reduce((sum, size, bit) => sum + (bytes[info + 7] & (1 << bit) ? size : 0), info + 8);
  if (!bytes[encoder]) return frame.samples;
  const [a, b, c] = bytes.subarray(encoder + 21, encoder + 24);
  return frame.samples + ((a << 4) | (b >> 4)) + (((b & 15) << 8) | c);
}

/** The seconds in an MP3 file, from a count of its frames. Throws with the reason. */
export function mp3_length(bytes: Uint8Array): float {
  let seconds = 0;
  let expected = -1;
  for (let at = id3_size(bytes); at < bytes.length; at++) {
    const frame = frame_at(bytes, at);
    // Two bytes of anything can look like a header, so one out of step needs another to follow it.
    if (!frame || at + frame.size > bytes.length || (at !== expected && !frame_at(bytes, at + frame.size))) continue;
    seconds += (frame.samples - (expected < 0 ? silent_samples(bytes, at, frame) : 0)) / frame.rate;
    expected = at + frame.size;
    at = expected - 1;
  }
  if (seconds <= 0) throw new Error('it holds no MPEG Layer III frames. Check that it is an .mp3 file');
  return seconds;
}
