import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { format_hex } from '../collections/byte-coding.ts';
import { typed } from '../collections/element-types.ts';
import type { PackedByteArray } from '../collections/packed-types.ts';

function bytes({ buffer, byteOffset, byteLength }: ArrayBufferView): PackedByteArray {
  return typed([...new Uint8Array(buffer, byteOffset, byteLength)], 'PackedByteArray');
}

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The text as ASCII, with a space for every other character. */
export function to_ascii_buffer(self: string): PackedByteArray {
  return bytes(utf8(Array.from(self, (char) => (char < '\x80' ? char : ' ')).join('')));
}

/** The text as UTF-8. */
export function to_utf8_buffer(self: string): PackedByteArray {
  return bytes(utf8(self));
}

/** The text as UTF-16. */
export function to_utf16_buffer(self: string): PackedByteArray {
  return bytes(Uint16Array.from(self.split(''), (unit) => unit.charCodeAt(0)));
}

/** The text as UTF-32. */
export function to_utf32_buffer(self: string): PackedByteArray {
  return bytes(Uint32Array.from([...self], (char) => char.codePointAt(0) ?? 0));
}

/** The text as wide characters, which are UTF-32 on the web. */
export function to_wchar_buffer(self: string): PackedByteArray {
  return to_utf32_buffer(self);
}

/** The bytes that pairs of hexadecimal digits stand for. */
export function hex_decode(self: string): PackedByteArray {
  return bytes(Uint8Array.from(self.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)));
}

/** The MD5 digest. */
export function md5_buffer(self: string): PackedByteArray {
  return bytes(md5(utf8(self)));
}

/** The MD5 digest in hexadecimal. */
export function md5_text(self: string): string {
  return format_hex(md5_buffer(self));
}

/** The SHA-1 digest. */
export function sha1_buffer(self: string): PackedByteArray {
  return bytes(sha1(utf8(self)));
}

/** The SHA-1 digest in hexadecimal. */
export function sha1_text(self: string): string {
  return format_hex(sha1_buffer(self));
}

/** The SHA-256 digest. */
export function sha256_buffer(self: string): PackedByteArray {
  return bytes(sha256(utf8(self)));
}

/** The SHA-256 digest in hexadecimal. */
export function sha256_text(self: string): string {
  return format_hex(sha256_buffer(self));
}
