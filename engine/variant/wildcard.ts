/** Whether `text` fits a pattern in which `*` is any run of characters and `?` is any one but a dot. */
export function matches_wildcard(text: string, pattern: string): boolean {
  let at = 0;
  let next = 0;
  let star = -1;
  let swallowed = 0;
  while (at < text.length) {
    if (pattern[next] === '*') {
      star = next++;
      swallowed = at;
    } else if (pattern[next] === '?' ? text[at] !== '.' : pattern[next] === text[at]) {
      at++;
      next++;
    } else if (star < 0) return false;
    else {
      next = star + 1;
      at = ++swallowed;
    }
  }
  while (pattern[next] === '*') next++;
  return text !== '' && next === pattern.length;
}
