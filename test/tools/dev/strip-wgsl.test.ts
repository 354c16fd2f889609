import { expect, test } from 'vitest';
import { strip_wgsl } from '../../../tools/dev/strip-wgsl.ts';

test.each([
  ['  let a = 1; // why\r\n\n  let b  = a / 2;', 'let a = 1;\nlet b = a / 2;\n'],
  ['let/* one /* two */ // still */a = 1;', 'let a = 1;\n'],
  ['// not /* a block\nlet a = 2 */* times */ 3;', 'let a = 2 * 3;\n'],
])('stripping %j keeps only the code', (source, stripped) => {
  expect(strip_wgsl(source)).toBe(stripped);
});
