/** A RIFF WAVE file. `chunks` are `[name, bytes]` pairs that go before the samples. */
export function wav_file(samples, { code = 1, bits = 16, channels = 1, rate = 8000, chunks = [] } = {}) {
  const chunk = ([name, bytes]) => {
    const size = new Uint8Array(Uint32Array.of(bytes.length).buffer);
    return [...Buffer.from(name), ...size, ...bytes, ...(bytes.length % 2 ? [0] : [])];
  };
  const header = Buffer.alloc(16);
  header.writeUInt16LE(code, 0);
  header.writeUInt16LE(channels, 2);
  header.writeUInt32LE(rate, 4);
  header.writeUInt16LE(bits, 14);
  const body = [['fmt ', header], ...chunks, ['data', new Uint8Array(samples.buffer)]].flatMap(chunk);
  return Uint8Array.from(chunk(['RIFF', [...Buffer.from('WAVE'), ...body]]));
}
