import { decode_lines } from '../io/decode-text.ts';
import { read_binary_document } from './binary-document.ts';
import { decompress_file } from './compressed-file.ts';
import { check_size } from './parse-error.ts';
import type { ResourceDocument } from './resource-document.ts';
import { read_text_document } from './text-document.ts';

/** Reads a scene or resource file of any of Godot's kinds: text, binary or compressed. */
export function read_document(bytes: Uint8Array): ResourceDocument {
  check_size(bytes.length);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'RSRC') return read_binary_document(bytes, 4);
  if (signature === 'RSCC') return read_binary_document(decompress_file(bytes), 0);
  return read_text_document(decode_lines(bytes));
}
