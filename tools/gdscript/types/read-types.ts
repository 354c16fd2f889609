import type { ApiParameter, ApiSignature, ApiType } from './engine-api.ts';
import type { Binding, SourceModule, Syntax } from './source-modules.ts';

/** Where a type is written. */
export interface TypeScope {
  module: SourceModule;
  /** What the type parameters around it stand for. */
  generics?: Map<string, ApiType>;
  /** Reads a class, and gives its name. */
  class_of(binding: Binding): string;
}

export const UNKNOWN: ApiType = { name: 'unknown' };

const KEYWORDS: Record<string, string> = {
  TSNumberKeyword: 'number',
  TSBigIntKeyword: 'bigint',
  TSBooleanKeyword: 'bool',
  TSTypePredicate: 'bool',
  TSStringKeyword: 'String',
  TSTemplateLiteralType: 'String',
  TSVoidKeyword: 'void',
  TSNullKeyword: 'null',
  TSUndefinedKeyword: 'null',
  TSThisType: 'this',
  TSFunctionType: 'Function',
  TSTypeLiteral: 'Record',
  TSIntersectionType: 'Record',
};

/** Names that mean something to the translator as they stand. */
const KEPT =
  /^(int|float|StringName|ScriptValue|ParsedJson|Variant|Packed\w+Array|(Big)?(Uint|Int|Float)\d+Array|Promise)$/;
const LISTS = /^(Array|ReadonlyArray|ArrayLike|Iterable)$/;

function union(types: ApiType[]): ApiType {
  const flat = types.flatMap((type) => (type.name === '|' ? (type.of ?? []) : type));
  const nullable = types.some((type) => type.nullable || type.name === 'null') || undefined;
  const distinct = [
    ...new Map(flat.filter(({ name }) => name !== 'null').map((type) => [JSON.stringify(type), type])).values(),
  ];
  return distinct.length === 1 ? { ...distinct[0], nullable } : { name: '|', of: distinct, nullable };
}

function has_methods(node: Syntax): boolean {
  return (
    node.type === 'TSInterfaceDeclaration' && node.body.body.some(({ type }: Syntax) => type === 'TSMethodSignature')
  );
}

function read_reference(node: Syntax, scope: TypeScope, depth: number): ApiType {
  const { name } = node.typeName;
  if (!name) return UNKNOWN;
  const generic = scope.generics?.get(name);
  if (generic) return generic;
  if (KEPT.test(name)) return { name };
  const of = (node.typeArguments?.params ?? []).map((part: Syntax) => read_type(part, scope, depth + 1));
  if (LISTS.test(name)) return { name: 'Array', of, readonly: name !== 'Array' };
  if (/^(Map|ReadonlyMap|Dictionary)$/.test(name)) return { name: 'Dictionary', of, readonly: name === 'ReadonlyMap' };
  if (name === 'Readonly' || name === 'Partial') return of[0];
  if (/^(Record|Pick|Omit)$/.test(name)) return { name: 'Record' };
  const binding = scope.module.find(name);
  if (!binding) return UNKNOWN;
  if (binding.nodes.some((part) => part.type === 'ClassDeclaration' || has_methods(part)))
    return { name: scope.class_of(binding) };
  const alias = binding.nodes.find(({ type }) => type === 'TSTypeAliasDeclaration');
  if (!alias) return { name: 'Record' };
  const generics = new Map<string, ApiType>(
    alias.typeParameters?.params.map((part: Syntax, index: number) => [part.name.name, of[index] ?? UNKNOWN]),
  );
  return read_type(alias.typeAnnotation, { ...scope, module: binding.module, generics }, depth + 1);
}

/** Reads a type annotation. */
export function read_type(node: Syntax, scope: TypeScope, depth = 0): ApiType {
  if (!node || depth > 8) return UNKNOWN;
  const inner = (part: Syntax): ApiType => read_type(part, scope, depth + 1);
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return read_type(node.typeAnnotation, scope, depth);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? { ...inner(node.typeAnnotation), readonly: true } : UNKNOWN;
    case 'TSArrayType':
      return { name: 'Array', of: [inner(node.elementType)] };
    case 'TSTupleType':
      return { name: 'unknown' };
    case 'TSUnionType':
      return union(node.types.map(inner));
    case 'TSLiteralType':
      return type_of_value(node.literal, scope);
    case 'TSTypeReference':
      return read_reference(node, scope, depth);
    default:
      return { name: KEYWORDS[node.type] ?? 'unknown' };
  }
}

/** The number that an expression comes to, where that is plain to see. */
export function number_of(node: Syntax, module: SourceModule): number | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'number' ? node.value : undefined;
  if (node?.type === 'UnaryExpression' && node.operator === '-') {
    const value = number_of(node.argument, module);
    return value === undefined ? undefined : -value;
  }
  if (node?.type === 'BinaryExpression') {
    const [left, right] = [number_of(node.left, module), number_of(node.right, module)];
    if (left === undefined || right === undefined) return undefined;
    return { '<<': left << right, '|': left | right, '+': left + right, '**': left ** right }[node.operator as string];
  }
  const space = node?.type === 'MemberExpression' && module.find(node.object.name)?.nodes[0]?.source;
  const binding = space ? module.open(space.value)?.find(node.property.name) : node?.name && module.find(node.name);
  return binding ? number_of(binding.nodes[0].init, binding.module) : undefined;
}

/** The type of an expression that has no annotation: a literal, `new X()`, `X.CONSTANT` or a constant's name. */
export function type_of_value(node: Syntax, scope: TypeScope): ApiType {
  const number = number_of(node, scope.module);
  if (number !== undefined) return { name: Number.isInteger(number) ? 'int' : 'float' };
  if (node?.type === 'Literal')
    return { name: { string: 'String', boolean: 'bool' }[typeof node.value as string] ?? 'unknown' };
  if (node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression')
    return type_of_value(node.expression, scope);
  const head = node?.type === 'NewExpression' ? node.callee : (node?.callee?.object ?? node?.object ?? node);
  const binding = head?.name ? scope.module.find(head.name) : undefined;
  if (!binding) return UNKNOWN;
  if (binding.nodes.some(({ type }) => type === 'ClassDeclaration')) return { name: scope.class_of(binding) };
  if (head !== node) return UNKNOWN;
  const [{ id, init }] = binding.nodes;
  const there = { ...scope, module: binding.module };
  return id?.typeAnnotation ? read_type(id.typeAnnotation, there) : type_of_value(init, there);
}

function read_parameter(node: Syntax, scope: TypeScope): ApiParameter {
  if (node.type === 'RestElement')
    return { type: read_type(node.typeAnnotation, scope).of?.[0] ?? UNKNOWN, rest: true };
  if (node.type !== 'AssignmentPattern')
    return { type: read_type(node.typeAnnotation, scope), optional: node.optional };
  if (node.left.typeAnnotation) return { type: read_type(node.left.typeAnnotation, scope), optional: true };
  const type = type_of_value(node.right, scope);
  return { type: type.name === 'int' ? { name: 'number' } : type, optional: true };
}

/** Reads the parameters and the result of a function. A type parameter stands for its constraint, if it has one. */
export function read_signature(node: Syntax, outer: TypeScope): ApiSignature {
  const generics = new Map(outer.generics);
  for (const { name, constraint } of node.typeParameters?.params ?? []) {
    const is_element = outer.module.file.includes('collections');
    generics.set(name.name, is_element ? { name: name.name } : read_type(constraint, outer));
  }
  const scope = { ...outer, generics };
  const parameters = node.params.filter(({ name }: Syntax) => name !== 'this');
  return {
    parameters: parameters.map((part: Syntax) => read_parameter(part, scope)),
    returns: read_type(node.returnType, scope),
  };
}
