/** The index after the block comment that opens at `start`. WGSL's block comments nest. */
function block_comment_end(source: string, start: number): number {
  let depth = 0;
  for (const marker of source.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += marker[0] === '/*' ? 1 : -1;
    if (depth === 0) return start + marker.index + 2;
  }
  return source.length;
}

/** Removes comments, indentation and empty lines. Line breaks stay, so that compiler messages remain readable. */
export function strip_wgsl(source: string): string {
  // WGSL has no string literals that could hide a comment marker.
  const comment = /\/\/.*|\/\*/;
  let code = source;
  for (let found = comment.exec(code); found; found = comment.exec(code)) {
    const end = found[0] === '/*' ? block_comment_end(code, found.index) : found.index + found[0].length;
    code = `${code.slice(0, found.index)} ${code.slice(end)}`;
  }
  const lines = code.split('\n').map((line) => line.trim().replace(/\s+/g, ' '));
  return lines.flatMap((line) => (line ? `${line}\n` : [])).join('');
}
