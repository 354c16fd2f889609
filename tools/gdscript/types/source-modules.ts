import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseSync } from 'vite';

/** A node of the ESTree that Oxc gives for TypeScript. */
// biome-ignore lint/suspicious/noExplicitAny: the reader looks at a few fields of some forty kinds of node.
export type Syntax = any;

/** The declarations that share a name in one file: a class and its interface, say, or a function's overloads. */
export interface Binding {
  readonly name: string;
  readonly module: SourceModule;
  readonly nodes: Syntax[];
}

/** One TypeScript file's top-level names. Files are parsed when a name leads to them. */
export class SourceModule {
  readonly file: string;
  readonly #modules: Map<string, SourceModule>;
  readonly #declared = new Map<string, Binding>();
  readonly #imported = new Map<string, () => Binding | undefined>();
  readonly #exported = new Map<string, () => Binding | undefined>();
  readonly #stars: string[] = [];
  #exports: Map<string, () => Binding | undefined> | null = null;

  constructor(file: string, modules = new Map<string, SourceModule>()) {
    this.file = file;
    this.#modules = modules.set(file, this);
    for (const node of parseSync(file, readFileSync(file, 'utf8')).program.body) this.#read(node);
  }

  /** What a name means in this file. */
  find(name: string): Binding | undefined {
    return this.#declared.get(name) ?? this.#imported.get(name)?.();
  }

  get exports(): Map<string, () => Binding | undefined> {
    this.#exports ??= new Map([
      ...this.#stars.flatMap((from) => [...(this.open(from)?.exports ?? [])]),
      ...this.#exported,
    ]);
    return this.#exports;
  }

  /** The module that a relative import names. */
  open(specifier: string): SourceModule | undefined {
    if (!/^\..*\.ts$/.test(specifier)) return undefined;
    const file = resolve(dirname(this.file), specifier);
    return this.#modules.get(file) ?? new SourceModule(file, this.#modules);
  }

  #from(source: Syntax, name: string): () => Binding | undefined {
    return () => this.open(source.value)?.exports.get(name)?.();
  }

  #read(node: Syntax): void {
    if (node.type === 'ImportDeclaration') {
      for (const { local, imported } of node.specifiers) {
        if (imported) this.#imported.set(local.name, this.#from(node.source, imported.name));
        else this.#declare(local.name, node);
      }
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) this.#export(node.exported.name, node);
      else this.#stars.push(node.source.value);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { local, exported } of node.specifiers) {
        this.#exported.set(
          exported.name,
          node.source ? this.#from(node.source, local.name) : () => this.find(local.name),
        );
      }
      for (const part of declarations_in(node.declaration)) this.#export(part.id.name, part);
    } else for (const part of declarations_in(node)) this.#declare(part.id.name, part);
  }

  #export(name: string, node: Syntax): void {
    this.#declare(name, node);
    this.#exported.set(name, () => this.find(name));
  }

  #declare(name: string, node: Syntax): void {
    if (!this.#declared.has(name)) this.#declared.set(name, { name, module: this, nodes: [] });
    this.#declared.get(name)?.nodes.push(node);
  }
}

/** The named things that a statement declares. */
export function declarations_in(node: Syntax): Syntax[] {
  return (node?.declarations ?? [node]).filter((part: Syntax) => part?.id?.name);
}
