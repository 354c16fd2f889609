import { ScriptError } from '../diagnostics.ts';
import type { Accessor, Annotation, ClassDefinition, EnumEntry, MemberBody } from './ast.ts';
import { StatementParser } from './statement-parser.ts';

/** Annotations that belong to no member. */
const STANDALONE = /^(tool|icon|static_unload|export_(category|group|subgroup)|warning_ignore_(start|restore))$/;
const ON_MEMBERS = new RegExp(
  '^(onready|rpc|abstract|warning_ignore|export(_(color_no_alpha|custom|dir|enum|exp_easing|file|file_path|flags|' +
    'flags_([23]d_(navigation|physics|render)|avoidance)|global_dir|global_file|multiline|node_path|placeholder|range|' +
    'storage|tool_button))?)$',
);
const GODOT_3_WORDS = /^(tool|onready|export|setget|remote|master|puppet|(remote|master|puppet)sync)$/;

/** Reads a whole script. A parser for another version of the language overrides `member` and `variable`. */
export class ScriptParser extends StatementParser {
  #annotations: Annotation[] = [];
  #leading: string[] = [];

  script(): ClassDefinition {
    const definition = this.#new_class('');
    this.lines(Math.max(this.token.indent, 0), () => this.#class_line(definition));
    if (this.token.kind !== 'end') throw new ScriptError('This line is indented less than the first.', this.token);
    definition.closing = [...this.#leading, ...this.comments_before()];
    return definition;
  }

  #new_class(name: string): ClassDefinition {
    return { ...this.place, name, base: null, members: [], leading: [], closing: [] };
  }

  #class_line(owner: ClassDefinition): void {
    const leading = this.#leading;
    for (const line of this.comments_before()) leading.push(line);
    if (this.token.kind === 'annotation') {
      const annotation = this.annotation();
      if (ON_MEMBERS.test(annotation.name)) this.#annotations.push(annotation);
      else if (!STANDALONE.test(annotation.name)) {
        throw new ScriptError(`There is no annotation "@${annotation.name}".`, annotation);
      }
      return;
    }
    const annotations = this.#annotations;
    this.#annotations = [];
    this.#leading = [];
    if (this.is('extends') || this.is('class_name')) {
      if (this.accept('class_name')) owner.name = this.name('the class');
      if (this.accept('extends')) owner.base = this.#base();
      this.end_statement();
      owner.leading = owner.leading.concat(leading, this.comment_after(owner.leading) ?? []);
    } else if (this.is('pass') || this.token.kind === 'string') {
      const { kind, text } = this.advance();
      const lines = kind === 'string' ? text.trim().split('\n') : [];
      this.#leading = leading.concat(lines.map((line) => `# ${line.trim()}`));
      this.end_statement();
    } else {
      const member = this.with_trivia(() => this.member(annotations));
      owner.members.push({ ...member, annotations, leading: leading.concat(member.leading.filter(Boolean)) });
    }
  }

  #base(): ClassDefinition['base'] {
    const { place } = this;
    const file = this.token.kind === 'string' ? this.advance().text : null;
    const path = file === null ? [this.name('the base class')] : [];
    while (this.accept('.')) path.push(this.name('an inner class'));
    return { ...place, file, path };
  }

  protected member(annotations: Annotation[]): MemberBody {
    const is_static = this.accept('static');
    if (this.accept('var')) return this.variable(is_static);
    if (this.accept('func')) {
      const is_abstract = annotations.some(({ name }) => name === 'abstract');
      const definition = this.function_rest(this.name('the function'), false, is_abstract);
      if (!definition.body) this.end_statement();
      return { kind: 'func', definition, is_static };
    }
    if (is_static) throw this.expected('"var" or "func" after "static"');
    if (this.accept('class')) return { kind: 'class', definition: this.#inner_class() };
    const member = this.#one_line_member();
    this.end_statement();
    return member;
  }

  #one_line_member(): MemberBody {
    if (this.accept('const')) return { kind: 'const', declaration: this.constant() };
    if (this.accept('signal')) {
      const name = this.name('the signal');
      return {
        kind: 'signal',
        name,
        parameters: this.accept('(') ? this.list(')', () => this.declaration('a parameter')) : [],
      };
    }
    if (this.accept('enum')) {
      const name = this.is_name() ? this.advance().text : '';
      this.open_line();
      this.expect('{', 'before the names of the enum');
      return { kind: 'enum', name, entries: this.bracketed('}', () => this.#enum_entries()) };
    }
    this.#refuse_godot_3();
    throw this.expected('a declaration such as "var" or "func"');
  }

  #refuse_godot_3(): void {
    const { kind, text } = this.token;
    if (kind === 'word' && GODOT_3_WORDS.test(text) && !this.at_line_end) {
      throw new ScriptError(`"${text}" is Godot 3 syntax, and this is read as a Godot 4 script.`, this.token);
    }
  }

  #enum_entries(): EnumEntry[] {
    const entries: EnumEntry[] = [];
    for (let more = true; more && !this.is('}'); ) {
      entries.push(
        this.with_trivia(() => {
          const entry = { name: this.name('an enum value'), value: this.accept('=') ? this.expression() : null };
          more = this.accept(',');
          return entry;
        }),
      );
    }
    return entries;
  }

  #inner_class(): ClassDefinition {
    const definition = this.#new_class(this.name('the class'));
    if (this.accept('extends')) definition.base = this.#base();
    this.expect(':', 'after the name of the class');
    const closing = this.suite(() => this.#class_line(definition));
    definition.closing = this.#leading.concat(closing);
    this.#leading = [];
    return definition;
  }

  protected variable(is_static: boolean): MemberBody {
    const starts_accessors = (): boolean => {
      const next = this.peek();
      return next.starts_line || this.sees('get', next) || this.sees('set', next);
    };
    const declaration = this.declaration('the variable', starts_accessors);
    const accessors: Record<'getter' | 'setter', Accessor> = { getter: null, setter: null };
    this.#refuse_godot_3();
    if (!this.accept(':')) this.end_statement();
    else {
      this.suite(() => {
        if (this.token.kind === 'annotation') this.annotation();
        else if (this.accept('get')) accessors.getter = this.#accessor(false);
        else if (this.accept('set')) accessors.setter = this.#accessor(true);
        else throw this.expected('"get" or "set"');
      });
    }
    return { kind: 'var', declaration, is_static, ...accessors };
  }

  #accessor(is_setter: boolean): Accessor {
    if (this.accept('=')) {
      const name = this.name('a method');
      if (!this.accept(',')) this.end_statement();
      return name;
    }
    const { place } = this;
    const parameters = this.accept('(') ? this.list(')', () => this.declaration('the new value')) : [];
    if (parameters.length !== (is_setter ? 1 : 0)) {
      throw new ScriptError('A setter takes one parameter, and a getter none.', place);
    }
    return { ...place, name: '', parameters, rest: null, returns: null, ...this.body(false) };
  }
}

/** Reads a script, or throws a `ScriptError` that gives the place. */
export function parse_script(source: string): ClassDefinition {
  return new ScriptParser(source).script();
}
