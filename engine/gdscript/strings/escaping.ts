const ESCAPED = '\\\x07\b\f\n\r\t\v\'"';
const LETTERS = '\\abfnrtv\'"';
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', apos: "'", quot: '"' };

function backslashed(text: string, kept: string): string {
  return Array.from(text, (char) =>
    ESCAPED.includes(char) && !kept.includes(char) ? `\\${LETTERS[ESCAPED.indexOf(char)]}` : char,
  ).join('');
}

/** A copy with C's backslash escapes. */
export function c_escape(self: string): string {
  return backslashed(self, '');
}

/** A copy with C's backslash escapes read. */
export function c_unescape(self: string): string {
  return self.replace(/\\([\\abfnrtv'"])/g, (_, letter: string) => ESCAPED[LETTERS.indexOf(letter)]);
}

/** A copy with JSON's backslash escapes. */
export function json_escape(self: string): string {
  return backslashed(self, "\x07'");
}

/** A copy with XML's entities for `&`, `<` and `>`, and for quotes if asked. */
export function xml_escape(self: string, quotes: boolean = false): string {
  return self.replace(
    quotes ? /[&<>'"]/g : /[&<>]/g,
    (char) => `&${Object.keys(ENTITIES).find((name) => ENTITIES[name] === char)};`,
  );
}

/** A copy with XML's entities read. */
export function xml_unescape(self: string): string {
  return self.replace(/&(?:(amp|lt|gt|apos|quot)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g, (_, name?: string, code?: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** A copy that is safe as a part of a URL. */
export function uri_encode(self: string): string {
  return encodeURIComponent(self).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A copy with each `%XX` read. */
export function uri_file_decode(self: string): string {
  return self.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (byte) => Number.parseInt(byte, 16))),
  );
}

/** Like `uri_file_decode`, and `+` becomes a space. */
export function uri_decode(self: string): string {
  return uri_file_decode(self.replaceAll('+', ' '));
}
