import type { Place } from '../diagnostics.ts';

/** A type as written: `Outer.Inner`, `Array[int]`. */
export interface TypeName extends Place {
  path: string[];
  arguments: TypeName[];
}

/** The comments and spacing around a statement or a member. Each comment keeps its `#`. */
export interface Trivia {
  /** Comment lines above it. An empty string stands for a blank line. */
  leading: string[];
  trailing: string | null;
}

export type Expression = Place &
  (
    | { kind: 'number'; text: string; is_float: boolean }
    | { kind: 'string'; value: string; flavour: 'String' | 'StringName' | 'NodePath' }
    | { kind: 'constant'; value: boolean | null }
    | { kind: 'self' }
    | { kind: 'super' }
    | { kind: 'name'; name: string }
    | { kind: 'node'; path: string }
    | { kind: 'array'; items: Expression[]; multiline: boolean }
    | { kind: 'dictionary'; entries: [Expression, Expression][]; multiline: boolean }
    | { kind: 'unary'; operator: string; operand: Expression }
    | { kind: 'binary'; operator: string; left: Expression; right: Expression }
    | { kind: 'ternary'; condition: Expression; yes: Expression; no: Expression }
    | { kind: 'is'; value: Expression; type: TypeName; negated: boolean }
    | { kind: 'as'; value: Expression; type: TypeName }
    | { kind: 'await'; value: Expression }
    | { kind: 'attribute'; base: Expression; name: string }
    | { kind: 'index'; base: Expression; index: Expression }
    | { kind: 'call'; callee: Expression; args: Expression[] }
    | { kind: 'lambda'; definition: FunctionDefinition }
  );

export type ExpressionOf<K extends Expression['kind']> = Extract<Expression, { kind: K }>;

/** A variable, a constant or a parameter. */
export interface Declaration extends Place {
  name: string;
  type: TypeName | null;
  /** Written with `:=`. */
  inferred: boolean;
  value: Expression | null;
}

export interface FunctionDefinition extends Place {
  /** Empty for an anonymous lambda. */
  name: string;
  parameters: Declaration[];
  rest: Declaration | null;
  returns: TypeName | null;
  /** Null for an abstract function. */
  body: Block | null;
  awaits: boolean;
}

export type Pattern =
  | { kind: 'any' }
  | { kind: 'bind'; declaration: Declaration }
  | { kind: 'value'; value: Expression }
  | { kind: 'array'; items: Pattern[]; open: boolean }
  | { kind: 'dictionary'; entries: [Expression, Pattern][]; open: boolean };

export interface MatchBranch extends Place, Trivia {
  patterns: Pattern[];
  guard: Expression | null;
  body: Block;
}

export interface Block {
  statements: Statement[];
  /** The comment after the colon. */
  opening: string | null;
  /** Comments after the last statement. */
  closing: string[];
}

export type StatementBody =
  | { kind: 'expression'; value: Expression }
  | { kind: 'assign'; target: Expression; operator: string; value: Expression }
  | { kind: 'var' | 'const'; declaration: Declaration }
  | { kind: 'if'; branches: { condition: Expression; body: Block }[]; otherwise: Block | null }
  | { kind: 'while'; condition: Expression; body: Block }
  | { kind: 'for'; variable: Declaration; over: Expression; body: Block }
  | { kind: 'match'; subject: Expression; branches: MatchBranch[] }
  | { kind: 'return'; value: Expression | null }
  | { kind: 'break' | 'continue' | 'pass' | 'breakpoint' };

export type Statement = Place & Trivia & StatementBody;
export type StatementOf<K extends Statement['kind']> = Statement & { kind: K };

export interface Annotation extends Place {
  name: string;
  args: Expression[];
}

export interface EnumEntry extends Place, Trivia {
  name: string;
  value: Expression | null;
}

/** A property's `get` or `set`: written in place, or the name of a method. */
export type Accessor = FunctionDefinition | string | null;

export type MemberBody =
  | { kind: 'var'; declaration: Declaration; is_static: boolean; getter: Accessor; setter: Accessor }
  | { kind: 'const'; declaration: Declaration }
  | { kind: 'signal'; name: string; parameters: Declaration[] }
  | { kind: 'enum'; name: string; entries: EnumEntry[] }
  | { kind: 'func'; definition: FunctionDefinition; is_static: boolean }
  | { kind: 'class'; definition: ClassDefinition };

export type Member = Place & Trivia & { annotations: Annotation[] } & MemberBody;
export type MemberOf<K extends Member['kind']> = Member & { kind: K };

export interface ClassDefinition extends Place {
  /** Empty for a script with no `class_name`. */
  name: string;
  /** `extends "file".A.B`; either part may be missing. */
  base: (Place & { file: string | null; path: string[] }) | null;
  members: Member[];
  /** Comments above the class and among its opening lines. */
  leading: string[];
  closing: string[];
}
