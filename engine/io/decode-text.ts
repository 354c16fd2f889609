/** A text file's characters: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decode_text(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide = (order: string): string => new TextDecoder(`utf-16${order}`).decode(bytes);
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return wide('le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return wide('be');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Like `decode_text`, with every line ending in `\n` and no end-of-file character from DOS. */
export function decode_lines(bytes: Uint8Array): string {
  const text = decode_text(bytes);
  const whole = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return whole.replace(whole.includes('\n') ? /\r\r?\n/g : /\r/g, '\n');
}
