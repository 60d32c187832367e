import { NotLoadedYet } from '../core/deferred';
import type { Library } from '../language/builtin';
import type { UserFunction } from '../language/runtime/host';
import { toUserError } from '../language/runtime/run-error';
import { tokenize } from '../language/syntax/lexer';
import { parse } from '../language/syntax/parser';
import { ParseError } from '../language/syntax/span';
import type { Program } from '../language/syntax/tree';
import { assignedNames, descendants } from '../language/syntax/walk';
import { type Key, Unavailable } from './environment';

/** What a cell's source tells without running. */
export interface Analysis {
  readonly source: string;
  readonly program: Program | ParseError;
  /** Unavailable where the cell cannot be read. */
  readonly functions: ReadonlyMap<string, UserFunction | Unavailable>;
  /** What it would set: cells that read one of these wait while it is failing. */
  readonly intended: readonly Key[];
}

function intendedKeys({ body }: Program, library: Library): Key[] {
  const keys = Array.from(assignedNames(body), (name): Key => `variable ${name}`);
  for (const node of descendants(body)) {
    if (node.type === 'expression') keys.push('variable ans');
    if (node.type !== 'access' || node.base.type !== 'name') continue;
    const runsText = /^evalc?$/.test(node.base.name);
    if (!runsText && !library.find(node.base.name)?.writesFile) continue;
    for (const part of descendants(node.steps)) {
      if (part.type !== 'string') continue;
      if (runsText) keys.push(...guessNames(part.value).variables.map((name): Key => `variable ${name}`));
      else keys.push(`file ${part.value}`);
    }
  }
  return keys;
}

/** For source that does not parse: the names on the left of an =, and those of functions. */
function guessNames(source: string): { variables: string[]; functions: string[] } {
  const variables: string[] = ['ans'];
  const functions: string[] = [];
  const marks = tokenize(source).map(({ kind, text }) =>
    ['name', 'keyword', 'operator', 'newline'].includes(kind) || text === '\n' ? text : '0',
  );
  for (const line of marks.join(' ').split('\n')) {
    const defined = /^ ?function (?:[^=(]*= )?(\w+)/.exec(line);
    if (defined) functions.push(defined[1]);
    const left = defined ? '' : line.replace(/\([^()]*\)|\{[^{}]*\}|\. \w+/g, ' ').replace(/\([^()]*\)/g, ' ');
    for (const [, names] of left.matchAll(/(\b\w+|\[[^[\]]*\]) +[-+*/]?= /g))
      variables.push(...(names.match(/[A-Za-z_]\w*/g) ?? []));
  }
  return { variables, functions };
}

export function analyze(source: string, cellId: string, library: Library): Analysis {
  try {
    const program = parse(source);
    const functions = new Map(program.functions.map((definition) => [definition.name, { definition, source }]));
    return { source, program, functions, intended: intendedKeys(program, library) };
  } catch (error) {
    if (error instanceof NotLoadedYet) throw error;
    const { variables, functions } = guessNames(source);
    return {
      source,
      program: error instanceof ParseError ? error : new ParseError({ start: 0, end: 0 }, toUserError(error).message),
      functions: new Map(functions.map((name) => [name, new Unavailable(cellId)])),
      intended: variables.map((name): Key => `variable ${name}`),
    };
  }
}
