import type { GLTF } from '@gltf-transform/core';

type Bytes = Uint8Array<ArrayBuffer>;

const GLB_MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

/** Splits a .glb or .gltf file, whichever the bytes are, into its JSON and its built-in buffer. */
export function open_container(bytes: Bytes): { json: GLTF.IGLTF; binary: Bytes | null } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => {
    need(bytes, at + 4);
    return view.getUint32(at, true);
  };
  if (bytes.length < 4 || word(0) !== GLB_MAGIC) return { json: parse_json(bytes), binary: null };
  if (word(4) !== 2) throw new Error(`it is glTF version ${word(4)}. Export it as glTF 2.0.`);
  const size = word(8);
  need(bytes, size);
  const chunk = (at: number): Bytes => {
    need(bytes, at + 8 + word(at));
    return bytes.subarray(at + 8, at + 8 + word(at));
  };
  if (word(16) !== JSON_CHUNK) throw new Error('its first chunk is not JSON, so the file is damaged. Export it again.');
  const text = chunk(12);
  const next = 20 + text.length;
  return { json: parse_json(text), binary: next + 8 <= size && word(next + 4) === BINARY_CHUNK ? chunk(next) : null };
}

function need(bytes: Bytes, size: number): void {
  if (bytes.length < size) {
    throw new Error(`the file is truncated: it has ${bytes.length} bytes and needs ${size}. Export or copy it again.`);
  }
}

function decode_text(bytes: Bytes): string {
  // JSON starts with an ASCII character, so UTF-16 shows as a byte-order mark or a zero.
  const order =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(order, { fatal: true }).decode(bytes).replace(/^\ufeff/, '');
  } catch {
    throw new Error('it is neither a binary glTF file nor UTF-8 text. Export it again, or save it as UTF-8.');
  }
}

function parse_json(bytes: Bytes): GLTF.IGLTF {
  let text = decode_text(bytes);
  // Some exporters pad the chunk with zeros.
  if (text.includes('\0')) text = text.slice(0, text.indexOf('\0'));
  if (!text.trimStart().startsWith('{'))
    throw new Error('it is not a glTF file: it starts with neither "glTF" nor "{".');
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    if (!text.trimEnd().endsWith('}') || Number(position) >= text.length) {
      throw new Error('the file is truncated: its JSON stops short. Export or copy it again.');
    }
    const line = position ? ` at line ${text.slice(0, +position).split('\n').length}` : '';
    throw new Error(`its JSON is damaged${line} (${message}). Export it again.`);
  }
}
