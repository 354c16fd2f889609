import { decompress } from 'fzstd';
import { ByteReader } from './byte-reader.ts';
import { check_size, ParseError } from './parse-error.ts';

const MODES = ['FastLZ', 'Deflate', 'Zstandard', 'gzip', 'Brotli'];
const ZSTANDARD = 2;

/** The content of Godot's block-compressed container, which has a signature of four bytes at each end. */
export function decompress_file(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const reader = new ByteReader(bytes);
  reader.skip(4);
  const [mode, block_size, size] = [reader.u32(), reader.u32(), reader.u32()];
  if (mode !== ZSTANDARD) {
    throw new ParseError(`it is compressed with ${MODES[mode] ?? 'an unknown method'}. Save it with Zstandard.`);
  }
  if (!block_size) reader.fail('blocks have no size');
  check_size(size);
  const blocks = reader.list(Math.floor(size / block_size) + 1, () => reader.u32());
  const content = new Uint8Array(size);
  for (const [index, length] of blocks.entries()) {
    const block = reader.bytes(length);
    const target = content.subarray(index * block_size, (index + 1) * block_size);
    try {
      if (target.length) target.set(decompress(block, new Uint8Array(target.length)));
    } catch {
      reader.fail(`block ${index} cannot be decompressed`);
    }
  }
  return content;
}
