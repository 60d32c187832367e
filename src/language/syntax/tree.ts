import type { Span } from './span';

/** Operators go by the names of the functions that carry them out. */
export type BinaryOperator =
  | 'plus'
  | 'minus'
  | 'times'
  | 'rdivide'
  | 'ldivide'
  | 'power'
  | 'mtimes'
  | 'mrdivide'
  | 'mldivide'
  | 'mpower'
  | 'eq'
  | 'ne'
  | 'lt'
  | 'le'
  | 'gt'
  | 'ge'
  | 'and'
  | 'or';

export type UnaryOperator = 'uminus' | 'uplus' | 'not' | 'transpose' | 'ctranspose';

type Node<Type extends string, Fields = unknown> = Span & { readonly type: Type } & Readonly<Fields>;

export type Name = Node<'name', { name: string }>;
export type Unary = Node<'unary', { operator: UnaryOperator; operand: Expression }>;
export type Binary = Node<'binary', { operator: BinaryOperator; left: Expression; right: Expression }>;
export type ShortCircuit = Node<'shortCircuit', { operator: '&&' | '||'; left: Expression; right: Expression }>;
export type RangeExpression = Node<'range', { from: Expression; step?: Expression; to: Expression }>;
/** `[…]`, or `{…}` if `cell`. */
export type MatrixLiteral = Node<'matrix', { cell: boolean; rows: readonly (readonly Expression[])[] }>;
/** Indexing, field access or a call, which only running can tell apart. `command` marks `hold on`. */
export type Access = Node<'access', { base: Expression; steps: readonly Step[]; command?: boolean }>;
/** A parameter of `~` is null. */
export type Lambda = Node<'lambda', { parameters: readonly (string | null)[]; body: Expression }>;

export type Step =
  | Node<'paren' | 'brace', { args: readonly Expression[] }>
  | Node<'field', { name: string }>
  | Node<'dynamic', { name: Expression }>;

export type Expression =
  | Node<'number', { value: number; imaginary: boolean }>
  /** `verbatim` is set for text in double quotes: the same text with its backslashes as they stand. */
  | Node<'string', { value: string; verbatim?: string }>
  | Node<'colon'>
  | Node<'end'>
  | Node<'group', { inner: Expression }>
  | Node<'handle', { name: string }>
  | Node<'assignment', { statement: Assign; isCondition?: boolean }>
  | Name
  | Unary
  | Binary
  | ShortCircuit
  | RangeExpression
  | MatrixLiteral
  | Access
  | Lambda;

/** The left side of an assignment. */
export type Target = Node<'target', { name: string; steps: readonly Step[] }>;

export type Block = readonly Statement[];

/** `operator` is set for `+=` and its like. */
export type Assign = Node<'assign', { target: Target; operator?: BinaryOperator; value: Expression; shows: boolean }>;
/** `[a, ~, c] = …`, where `~` is null. */
export type AssignMany = Node<'assignMany', { targets: readonly (Target | null)[]; value: Expression; shows: boolean }>;
export type If = Node<'if', { branches: readonly { condition: Expression; body: Block }[]; otherwise: Block }>;
export type For = Node<'for', { variable: Name; values: Expression; body: Block }>;
/** With `until`, it is `do … until condition`. */
export type While = Node<'while', { condition: Expression; body: Block; until: boolean }>;
export type Switch = Node<
  'switch',
  { subject: Expression; cases: readonly { match: Expression; body: Block }[]; otherwise: Block }
>;
/** With `cleansUp`, it is `unwind_protect`: the handler always runs, and an error goes on afterwards. */
export type Try = Node<'try', { body: Block; variable?: Name; handler: Block; cleansUp?: boolean }>;

export type Statement =
  | Node<'expression', { value: Expression; shows: boolean }>
  | Node<'break' | 'continue' | 'return'>
  | Node<'global' | 'persistent', { names: readonly Name[]; firstValues: readonly (Expression | undefined)[] }>
  | Assign
  | AssignMany
  | If
  | For
  | While
  | Switch
  | Try;

/** A line of an `arguments` block, or a parameter's default value. */
export interface Declaration {
  readonly role: 'input' | 'repeating' | 'output';
  readonly name: string;
  /** Set for `options.Tolerance`, which is passed by name. */
  readonly field?: string;
  /** The code that reads the declared value. */
  readonly subject: Expression;
  /** Undefined stands for `:`. */
  readonly sizes?: readonly (number | undefined)[];
  readonly className?: string;
  readonly validators: readonly Expression[];
  readonly defaultValue?: Expression;
}

export interface FunctionDefinition extends Span {
  readonly type: 'function';
  readonly name: string;
  readonly parameters: readonly (string | null)[];
  readonly results: readonly string[];
  readonly declarations: readonly Declaration[];
  readonly body: Block;
  /** The functions that are defined inside it, and share its variables. */
  readonly nested: readonly FunctionDefinition[];
}

export interface Program {
  readonly body: Block;
  readonly functions: readonly FunctionDefinition[];
}

export type AnyNode = Expression | Step | Target | Statement;
