/** A `uniform` or a `varying` of a shader. */
export interface Declaration {
  readonly name: string;
  readonly type: string;
  /** Its attributes without the `@`, such as `source_color`. */
  readonly hints: readonly string[];
  readonly line: number;
}

/** A mistake in a shader's code. */
export class ShaderError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

/** What Pozzo adds to WGSL, taken out of a shader. */
export interface ParsedShader {
  /** Plain WGSL, with every line where it was. */
  readonly code: string;
  readonly modes: readonly { readonly name: string; readonly line: number }[];
  readonly uniforms: readonly Declaration[];
  readonly varyings: readonly Declaration[];
}

/** Starts each name that a shader declares, so that none collides with the engine's or with WGSL's. */
export const PREFIX = 'user_';

const ENTRY_POINTS = ['vertex', 'fragment', 'light'];
const DECLARATION = /((?:@\w+(?:\([^)]*\))?\s*)*)\b(uniform|varying)\s+(\w+)\s*:\s*([^=;]+?)\s*(=[^;]+)?;/g;

const line_at = (code: string, index: number): number => code.slice(0, index).split('\n').length;
const breaks_of = (text: string): string => text.replace(/[^\n]/g, '');

/** Reads the render modes, uniforms and varyings, and leaves private variables in their place. */
export function parse_shader(source: string): ParsedShader {
  const modes: { name: string; line: number }[] = [];
  const uniforms: Declaration[] = [];
  const varyings: Declaration[] = [];
  const bare = without_comments(source);
  const foreign = /\bshader_type\b/.exec(bare);
  if (foreign) {
    const message = "this is Godot's shading language, and Shader.code takes WGSL. Load it as a .gdshader file.";
    throw new ShaderError(message, line_at(bare, foreign.index));
  }
  const moded = bare.replace(/\brender_mode\s([^;]*);/g, (text, list: string, index: number) => {
    for (const name of list.split(',')) modes.push({ name: name.trim(), line: line_at(bare, index) });
    return breaks_of(text);
  });
  const code = moded.replace(
    DECLARATION,
    (text, attributes: string, kind, name, given: string, initial = '', index) => {
      const type = given.replace(/\s/g, '').replace(/\b(vec\d|mat\dx\d)<([fiu])32>/g, '$1$2');
      const hints = [...attributes.matchAll(/@(\w+)/g)].map((match) => match[1]);
      (kind === 'uniform' ? uniforms : varyings).push({ name, type, hints, line: line_at(moded, index) });
      const variable = type.startsWith('texture_')
        ? ''
        : `var<private> ${name}: ${type} ${initial.replace(/\n/g, ' ')};`;
      return variable + breaks_of(text);
    },
  );
  const textures = uniforms.flatMap(({ name, type }) => (type.startsWith('texture_') ? [name, `${name}_sampler`] : []));
  return { code: with_prefixes(code, textures), modes, uniforms, varyings };
}

/** WGSL's block comments nest. */
function without_comments(source: string): string {
  let depth = 0;
  let in_line = false;
  return source.replace(/\/\*|\*\/|\/\/|\n|[^\n/*]+|./g, (token) => {
    if (token === '\n') in_line = false;
    else if (token === '/*' && !in_line) depth++;
    else if (token === '//' && depth === 0) in_line = true;
    else if (token === '*/' && depth > 0) {
      depth--;
      return ' ';
    }
    return token === '\n' || (depth === 0 && !in_line) ? token : '';
  });
}

function with_prefixes(code: string, more: readonly string[]): string {
  const names = new Set(more);
  let depth = 0;
  for (const [token, name] of code.matchAll(/[{}]|\b(?:fn|const|struct|alias|override|var(?:\s*<[^>]*>)?)\s+(\w+)/g)) {
    if (name === undefined) depth += token === '{' ? 1 : -1;
    else if (depth === 0 && !ENTRY_POINTS.includes(name)) names.add(name);
  }
  let in_struct = false;
  // Members, swizzles and attributes are not the shader's own names.
  return code.replace(/[.@]\s*[A-Za-z_]\w*|\b(\w+)(\s*:)?|}/g, (text, word?: string, colon?: string) => {
    in_struct = word === 'struct' || (in_struct && text !== '}');
    return word && names.has(word) && !(in_struct && colon) ? PREFIX + text : text;
  });
}
