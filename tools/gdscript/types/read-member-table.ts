import type { ApiMember, ApiType } from './engine-api.ts';
import { read_type, type TypeScope, type_of_value, UNKNOWN } from './read-types.ts';
import type { Syntax } from './source-modules.ts';

interface TableProperty {
  type: ApiType;
  /** Empty for the regular name; null for none. */
  getter: string | null;
  setter: string | null;
  writable: boolean;
}

const SIMPLE: Record<string, ApiType> = {
  bool: { name: 'bool' },
  int: { name: 'int' },
  float: { name: 'float' },
  string: { name: 'String' },
  string_name: { name: 'StringName' },
  node_path: { name: 'NodePathProperty' },
};

/** Looks through names, casts and calls of small functions to the expression that they stand for. */
function follow(node: Syntax, scope: TypeScope): [Syntax, TypeScope] {
  if (node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression') return follow(node.expression, scope);
  const name = node?.type === 'CallExpression' ? node.callee.name : node?.name;
  const binding = name && name !== 'signal' ? scope.module.find(name) : undefined;
  if (!binding) return [node, scope];
  const declared = binding.nodes.at(-1);
  const value = node.type === 'CallExpression' ? (declared.init ?? declared).body : declared.init;
  const returned = value?.type === 'BlockStatement' ? value.body.at(-1)?.argument : value;
  return follow(returned, { ...scope, module: binding.module });
}

function type_of_property(call: Syntax, scope: TypeScope): ApiType {
  const kind = call.callee.property.name;
  const given = call.typeArguments && read_type(call.typeArguments.params[0], scope);
  if (kind === 'value') return given ?? type_of_value(call.arguments[0], scope);
  if (kind === 'object') return { ...(given ?? UNKNOWN), nullable: true };
  if (kind !== 'array' && kind !== 'of') return SIMPLE[kind] ?? UNKNOWN;
  return kind === 'array'
    ? { name: 'Array', of: [given ?? UNKNOWN] }
    : (given ?? type_of_value(call.arguments[1]?.body, scope));
}

function read_property(written: Syntax, outer: TypeScope): TableProperty {
  const [call, scope] = follow(written, outer);
  const plain = { type: UNKNOWN, getter: '', setter: '', writable: true };
  if (!call?.callee?.object) return plain;
  if (call.callee.object.name === 'property') return { ...plain, type: type_of_property(call, scope) };
  const base = read_property(call.callee.object, scope);
  const [getter, setter] = call.arguments;
  if (call.callee.property.name === 'read_only') return { ...base, setter: null, writable: false };
  if (call.callee.property.name !== 'named') return base;
  return { ...base, getter: getter.value ?? null, setter: setter ? (setter.value ?? null) : base.setter };
}

/** Adds the properties, their `get_` and `set_` methods and the signals of a `MEMBERS` table to `members`. */
export function read_member_table(written: Syntax, outer: TypeScope, members: Record<string, ApiMember>): void {
  const [table, scope] = follow(written, outer);
  for (const entry of table?.properties ?? []) {
    if (entry.type === 'SpreadElement') {
      read_member_table(entry.argument, scope, members);
      continue;
    }
    const name = entry.key.name ?? entry.key.value;
    const [call, there] = follow(entry.value, scope);
    if (call?.callee?.name === 'signal') {
      const list = call.typeArguments?.params[0]?.elementTypes ?? [];
      members[name] = {
        kind: 'signal',
        parameters: list.map((part: Syntax) => read_type(part.elementType ?? part, there)),
      };
      continue;
    }
    const { type, getter, setter, writable } = read_property(entry.value, scope);
    members[name] = { kind: 'property', type, writable };
    if (getter !== null)
      members[getter || `get_${name}`] = { kind: 'method', overloads: [{ parameters: [], returns: type }] };
    if (setter !== null) {
      members[setter || `set_${name}`] = {
        kind: 'method',
        overloads: [{ parameters: [{ type }], returns: { name: 'void' } }],
      };
    }
  }
}
