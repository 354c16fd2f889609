import { join, relative } from 'node:path';
import type { ApiClass, ApiExport, ApiMember, EngineApi } from './engine-api.ts';
import { read_member_table } from './read-member-table.ts';
import { number_of, read_signature, read_type, type TypeScope, type_of_value } from './read-types.ts';
import { type Binding, declarations_in, SourceModule, type Syntax } from './source-modules.ts';

type Members = Record<string, ApiMember>;

/** A function's signatures: those that are declared without a body, if there are any. */
function overloads_of(functions: Syntax[], scope: TypeScope): ApiMember & { kind: 'method' } {
  const declared = functions.filter(({ body }) => !body);
  return {
    kind: 'method',
    overloads: (declared.length > 0 ? declared : functions).map((node) => read_signature(node, scope)),
  };
}

function variable_of(annotation: Syntax, value: Syntax, writable: boolean, scope: TypeScope): ApiMember {
  const fn = [annotation?.typeAnnotation, value].find((node) => node?.params);
  if (fn) return overloads_of([fn], scope);
  const aliased = !annotation && value?.name ? scope.module.find(value.name) : undefined;
  if (aliased?.nodes[0].params) return overloads_of(aliased.nodes, { ...scope, module: aliased.module });
  let type = annotation ? read_type(annotation, scope) : type_of_value(value, scope);
  if (writable && !annotation && type.name === 'int') type = { name: 'number' };
  return { kind: 'property', type, writable, value: writable ? undefined : number_of(value, scope.module) };
}

/** Reads the members of a class body, an interface or an object literal. */
function read_body(nodes: Syntax[], scope: TypeScope, type: ApiClass): void {
  const shown = nodes.filter(
    (node) => node.key?.type === 'Identifier' && !node.computed && !/^pr/.test(node.accessibility),
  );
  const listed = new Set(Object.keys(type.members));
  for (const node of shown) {
    const { name } = node.key;
    const members = node.static ? type.statics : type.members;
    const group = shown.filter((other) => other.key.name === name && other.static === node.static);
    const is_method = node.method || /Method/.test(node.type);
    if (group[0] !== node || (members[name]?.kind !== 'method' && !node.static && listed.has(name))) continue;
    const getter = group.find(({ kind }) => kind === 'get');
    if (getter) {
      members[name] = {
        kind: 'property',
        type: read_type((getter.value ?? getter).returnType, scope),
        writable: group.length > 1,
      };
    } else if (!is_method) members[name] = variable_of(node.typeAnnotation, node.value, !node.readonly, scope);
    else if (node.kind !== 'set') {
      const method = overloads_of(
        group.map((part) => part.value ?? part),
        scope,
      );
      if (node.kind === 'constructor') type.constructors = method.overloads;
      else members[name] = method;
    }
  }
}

class ApiReader {
  readonly classes: Record<string, ApiClass> = {};
  readonly #root: string;
  readonly #names = new Map<Binding, string>();

  constructor(root: string) {
    this.#root = root;
  }

  read_exports(module: SourceModule, is_public: boolean): Record<string, ApiExport> {
    const bindings = [...module.exports].flatMap(([name, find]) => {
      const binding = find();
      return binding ? [{ name, binding }] : [];
    });
    for (const { name, binding } of is_public ? bindings : []) {
      const is_class = binding.nodes.some(({ type }) => type === 'ClassDeclaration');
      if (is_class && (!this.#names.has(binding) || name === binding.name)) this.#names.set(binding, name);
    }
    return Object.fromEntries(
      bindings.flatMap(({ name, binding }): [string, ApiExport][] => {
        if (binding.nodes.some(({ type }) => type === 'ClassDeclaration'))
          return [[name, { kind: 'class', name: this.#class_of(binding) }]];
        const member = this.#member_of(binding);
        return member ? [[name, { ...member, file: this.#file_of(binding) }]] : [];
      }),
    );
  }

  #file_of({ module }: Binding): string {
    return relative(this.#root, module.file).replaceAll('\\', '/');
  }

  #scope_of({ module }: Binding): TypeScope {
    return { module, class_of: (binding) => this.#class_of(binding) };
  }

  #member_of(binding: Binding): ApiMember | undefined {
    const scope = this.#scope_of(binding);
    const node = binding.nodes.find(({ type }) => !/^TS(Interface|TypeAlias)/.test(type));
    if (!node) return undefined;
    if (node.params) return overloads_of(binding.nodes, scope);
    if (node.source || (node.init?.type === 'ObjectExpression' && !node.id.typeAnnotation)) {
      return { kind: 'property', type: { name: this.#class_of(binding) }, writable: false };
    }
    return variable_of(node.id.typeAnnotation, node.init, false, scope);
  }

  #class_of(binding: Binding): string {
    const name = this.#names.get(binding) ?? `${binding.name}@${this.#file_of(binding)}`;
    if (Object.hasOwn(this.classes, name)) return name;
    const type: ApiClass = { name, parent: null, members: {}, statics: {}, constructors: [] };
    this.classes[name] = type;
    const scope = this.#scope_of(binding);
    // Interfaces first: a table's entry says more than the accessor that the class may have for it.
    const is_interface = (node: Syntax): number => Number(node.type === 'TSInterfaceDeclaration');
    for (const node of binding.nodes.toSorted((a, b) => is_interface(b) - is_interface(a)))
      this.#read_part(node, scope, type);
    return name;
  }

  #read_part(node: Syntax, scope: TypeScope, type: ApiClass): void {
    if (node.source) this.#read_namespace(scope.module.open(node.source.value), type.members);
    else if (node.init) read_body(node.init.properties ?? [], scope, type);
    else if (node.type === 'TSModuleDeclaration') {
      for (const { id, init } of node.body.body.flatMap((part: Syntax) => declarations_in(part.declaration ?? part))) {
        type.statics[id.name] = variable_of(id.typeAnnotation, init, false, scope);
      }
    } else if (node.body) {
      for (const { expression, typeArguments } of node.extends ?? []) {
        if (expression.name === 'Members') read_member_table(typeArguments.params[0].exprName, scope, type.members);
        else this.#inherit(expression, scope, type);
      }
      if (node.superClass) this.#inherit(node.superClass, scope, type);
      read_body(node.body.body, scope, type);
    }
  }

  #inherit(expression: Syntax, scope: TypeScope, type: ApiClass): void {
    const parent = scope.module.find((expression.arguments?.[0] ?? expression).name);
    if (!parent) return;
    const name = this.#class_of(parent);
    if (parent.nodes.some((node) => node.type === 'ClassDeclaration')) type.parent = name;
    else Object.assign(type.members, this.classes[name].members);
  }

  #read_namespace(module: SourceModule | undefined, members: Members): void {
    for (const [name, find] of module?.exports ?? []) {
      const binding = find();
      const member = binding && this.#member_of(binding);
      if (member) members[name] = member;
    }
  }
}

/** Reads the engine's classes and functions from the TypeScript under `root`. */
export function read_engine_api(root: string): EngineApi {
  const reader = new ApiReader(root);
  const main = new SourceModule(join(root, 'index.ts'));
  const exports = reader.read_exports(main, true);
  const runtime = reader.read_exports(main.open('./engine/gdscript/index.ts') as SourceModule, false);
  return { classes: reader.classes, exports, runtime };
}
