import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { AudioStreamMP3, AudioStreamOggVorbis, AudioStreamWAV, load } from '../../../index.ts';
import { wav_file } from './wav-file.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/audio/${name}`, import.meta.url));
const open = (bytes, name) => load(new File([bytes], name));

afterEach(() => vi.restoreAllMocks());

test.each([
  ['16 bits', Int16Array.of(16384, -32768), {}, [16384, -32768]],
  ['24 bits', Uint8Array.of(9, 0, 0x40, 0, 0, 0x80), { bits: 24 }, [16384, -32768]],
  ['32 bits', Int32Array.of(2 ** 30, -(2 ** 31)), { bits: 32 }, [16384, -32768]],
  ['floats, too loud', Float32Array.of(0.5, 2), { bits: 32, code: 3 }, [16384, 32767]],
  ['a chunk of odd size first', Int16Array.of(1, 2), { chunks: [['LIST', [1, 2, 3]]] }, [1, 2]],
])('a WAV file with %s loads as 16 bits', async (_, samples, options, wanted) => {
  const stream = await open(wav_file(samples, options), 'a.wav');
  expect([stream.format, ...new Int16Array(stream.data.buffer)]).toEqual([AudioStreamWAV.FORMAT_16_BITS, ...wanted]);
});

test('an 8 bit stereo file gets signed samples, its rate and its loop', async () => {
  const sampler = new Uint32Array(15);
  sampler.set([1, 1, 2], 10);
  const chunks = [['smpl', new Uint8Array(sampler.buffer)]];
  const stream = await open(
    wav_file(Uint8Array.of(128, 0, 255, 192), { bits: 8, channels: 2, rate: 4, chunks }),
    'a.wav',
  );
  expect([...new Int8Array(stream.data.buffer)]).toEqual([0, -128, 127, 64]);
  expect(stream).toMatchObject({ stereo: true, loop_mode: AudioStreamWAV.LOOP_PINGPONG, loop_begin: 1, loop_end: 2 });
  expect(stream.duplicate().get_length()).toBe(0.5);
});

test.each([
  ['tone.ogg', AudioStreamOggVorbis],
  ['tone.mp3', AudioStreamMP3],
])('%s has its exact length without a decoder', async (name, type) => {
  const stream = await open(fixture(name), name);
  expect(stream).toBeInstanceOf(type);
  expect(stream.get_length()).toBeCloseTo(0.5, 5);
  expect(stream.duplicate().get_length()).toBe(stream.get_length());
});

test.each([
  ['a.wav', wav_file(Int16Array.of(0), { code: 2, bits: 4 }), /a\.wav.*uncompressed PCM/],
  ['a.wav', wav_file(Int16Array.of(0), { channels: 6 }), /6 channels/],
  ['a.wav', wav_file(Int16Array.of(0)).subarray(0, 36), /"data" chunk/],
  ['a.ogg', Buffer.from(fixture('tone.ogg').toString('latin1').replace('\x01vorbis', 'OpusHea'), 'latin1'), /Opus/],
  ['a.ogg', fixture('tone.ogg').subarray(0, 200), /ends before/],
  ['a.mp3', Buffer.from('plain text'), /a\.mp3.*no MPEG/],
])('a bad %s is refused with the reason', async (name, bytes, message) => {
  await expect(open(bytes, name)).rejects.toThrow(message);
});

test.each([
  [AudioStreamWAV, wav_file(new Int16Array(40))],
  [AudioStreamOggVorbis, fixture('tone.ogg')],
  [AudioStreamMP3, fixture('tone.mp3')],
])('a damaged file gives a stream or a worded error (%#)', (type, whole) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const damage = fc.property(fc.nat(whole.length), fc.nat(300), fc.nat(255), (length, at, byte) => {
    const bytes = Uint8Array.from(whole).fill(byte, at, at + 1);
    const stream = type.load_from_buffer(bytes.subarray(0, length));
    if (stream) expect(Number.isFinite(stream.get_length())).toBe(true);
    else expect(error).toHaveBeenLastCalledWith(expect.stringMatching(/buffer: its? /));
  });
  fc.assert(damage, { seed: 1 });
});
