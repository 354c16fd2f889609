import { instance_parameter_place } from '../../../renderer/index.ts';
import { type Declaration, PREFIX, ShaderError } from './declarations.ts';

/** Where a uniform lies. Each column of each element takes one vector of four words. */
export interface UniformPlace extends Declaration {
  /** `f`, `i`, `u`, or `b` for bool. */
  readonly scalar: string;
  readonly rows: number;
  readonly columns: number;
  /** 0 unless it is an array. */
  readonly length: number;
  readonly offset: number;
}

/** A shader's buffer: a bit for each uniform that has been set, and then their values. */
export interface UniformLayout {
  readonly places: readonly UniformPlace[];
  readonly vectors: number;
  /** WGSL that declares the buffer and defines `load_uniforms`. */
  readonly code: string;
}

/** WebGPU's default limit on a uniform buffer. */
const MAX_VECTORS = 4096;
const SHAPE = /^(?:([fiu])32|(b)ool|vec([234])(?:([fiu])|<(b)ool>)|mat([234])x([234])f)$/;

/** Lays out the uniforms that are not textures. */
export function lay_out(uniforms: readonly Declaration[]): UniformLayout {
  let vectors = Math.ceil((uniforms.length + 1) / 128);
  const places = uniforms.map((uniform) => {
    const place = { ...uniform, ...shape_of(uniform), offset: vectors };
    vectors += place.columns * (place.length || 1);
    if (vectors > MAX_VECTORS) throw new ShaderError('the uniforms take more than 64 kB. Use a texture.', uniform.line);
    return place;
  });
  const code = `@group(1) @binding(0) var<uniform> parameters: array<vec4u, ${vectors}>;
fn load_uniforms() {${places.map(load).join('\n')}}`;
  return { places, vectors, code };
}

function shape_of({ type, line, hints }: Declaration): Pick<UniformPlace, 'scalar' | 'rows' | 'columns' | 'length'> {
  const [, element, length] = /^array<(.+),(\d+)[iu]?>$/.exec(type) ?? ['', type, '0'];
  const match = SHAPE.exec(element);
  if (!match) {
    const kinds = 'a scalar, a vector, a matrix, an array of those with a literal length, or texture_2d<f32>';
    throw new ShaderError(`a uniform cannot be of type ${type}. It may be ${kinds}.`, line);
  }
  const [, number, flag, size, part, flags, columns, rows] = match;
  if (hints.includes('instance') && (columns || element !== type)) {
    throw new ShaderError('an @instance uniform must be a scalar or a vector.', line);
  }
  const scalar = number ?? flag ?? part ?? flags ?? 'f';
  return { scalar, rows: Number(size ?? rows ?? 1), columns: Number(columns ?? 1), length: Number(length) };
}

/** Until a uniform is set it keeps its initialiser, which for a colour is written in sRGB. */
function load(place: UniformPlace, index: number): string {
  const { scalar, rows, columns, length, hints, offset } = place;
  const color = hints.includes('source_color') && scalar === 'f' && rows > 2 && columns === 1;
  const name = `${PREFIX}${place.name}${length ? '[i]' : ''}`;
  const each = (statement: string): string =>
    length ? `for (var i = 0; i < ${length}; i++) { ${statement} }` : statement;
  const parts = 'xyzw'.slice(0, rows);
  const four = scalar === 'b' ? 'vec4<bool>' : `vec4${scalar}`;
  const linear = `srgb_to_linear(${name}.rgb)`;
  const unset = color ? each(`${name} = ${rows > 3 ? `vec4f(${linear}, ${name}.a)` : linear};`) : '';
  if (hints.includes('instance')) {
    const at = instance_parameter_place(place.name);
    const is_set = `instance.w != 0 && pool[instance.w].x > ${at} && pool[instance.w + ${at}].x != 0`;
    return `if (${is_set}) { ${name} = ${four}(pool[instance.w + ${at + (color ? 2 : 1)}]).${parts}; } else { ${unset} }`;
  }
  const read = (column: number): string => {
    const words = `parameters[${offset + column}${length ? ` + i * ${columns}` : ''}]`;
    return `${scalar === 'b' ? four : `bitcast<${four}>`}(${words}).${parts}`;
  };
  const value = columns > 1 ? `mat${columns}x${rows}f(${Array.from({ length: columns }, (_, i) => read(i))})` : read(0);
  const is_set = `(parameters[${index >> 7}][${(index >> 5) & 3}] & ${2 ** (index & 31)}u) != 0`;
  return `if (${is_set}) { ${each(`${name} = ${value};`)} } else { ${unset} }`;
}
