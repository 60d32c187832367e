// Where one piece of code mentions a name, and in whose scope.
import { type Token, tokenize } from '../../../language/syntax/lexer';
import { parse } from '../../../language/syntax/parser';
import type { Span } from '../../../language/syntax/span';
import type { AnyNode, FunctionDefinition } from '../../../language/syntax/tree';
import { assignedNames, descendants } from '../../../language/syntax/walk';
import { isOperator } from '../editor/highlight';

export interface Mention extends Span {
  /** A parameter's first mention sets it. `clear x` and its like only name it. */
  readonly role: 'reads' | 'names' | 'sets' | 'sets a part' | 'defines';
  /** The function or anonymous function whose own name it is. Absent for a name of the notebook. */
  readonly owner?: Span;
  /** It stands in a function, where it can mean a function of the notebook but not a variable. */
  readonly outOfReach: boolean;
  /** For one that sets: where its statement ends. */
  readonly setFrom?: number;
  /** Where the outermost loop around it starts. */
  readonly loopFrom?: number;
}

const NAMING_COMMANDS = ['clear', 'clearvars', 'who', 'whos', 'save', 'syms'];

const contains = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

/** From the outermost inwards. */
function functionsAround(functions: readonly FunctionDefinition[], offset: number): FunctionDefinition[] {
  const outer = functions.find((definition) => contains(definition, offset));
  return outer ? [outer, ...functionsAround(outer.nested, offset)] : [];
}

function codeOf({ body, declarations, nested }: FunctionDefinition): AnyNode[] {
  return [...declarations.flatMap(({ defaultValue }) => defaultValue ?? []), ...body, ...nested.flatMap(codeOf)];
}

/** The function whose variable the name is, or 'global'. A nested function shares what the one around it has. */
function ownerAmong(around: readonly FunctionDefinition[], name: string): FunctionDefinition | 'global' | undefined {
  const declares = ({ body }: FunctionDefinition, type: 'global' | 'persistent'): boolean =>
    [...descendants(body)].some((node) => node.type === type && node.names.some((each) => each.name === name));
  if (around.some((each) => declares(each, 'global'))) return 'global';
  return (
    around.findLast(({ parameters, results }) => parameters.includes(name) || results.includes(name)) ??
    around.find(
      (each) =>
        assignedNames(each.body).has(name) ||
        declares(each, 'persistent') ||
        each.nested.some((inner) => inner.name === name),
    )
  );
}

/** The token of a function's name in its heading. */
function headingName(tokens: readonly Token[], { start, results }: FunctionDefinition): Token | undefined {
  const heading = tokens.filter((token) => token.start > start);
  const isBracketed = isOperator(heading[0], '[');
  return heading[results.length > 0 || isBracketed ? heading.findIndex((token) => isOperator(token, '=')) + 1 : 0];
}

/** The role of a bare word, as in `clear x`; undefined where it is only text. */
function wordRole(tokens: readonly Token[], at: number): Mention['role'] | undefined {
  const commandAt = tokens.findLastIndex(({ kind }, k) => k < at && kind !== 'word');
  const command = tokens[commandAt].text;
  const isFileName = command === 'save' && tokens.slice(commandAt + 1, at).every(({ text }) => text.startsWith('-'));
  if (!NAMING_COMMANDS.includes(command) || isFileName) return undefined;
  return command === 'syms' ? 'sets' : 'names';
}

/** The assignments of the code, by the offset of the name that each sets. */
function settingsIn(nodes: readonly AnyNode[]): Map<number, { role: Mention['role']; end: number }> {
  const settings: ReturnType<typeof settingsIn> = new Map();
  for (const node of nodes) {
    if (node.type === 'assign' || node.type === 'assignMany') {
      for (const target of node.type === 'assign' ? [node.target] : node.targets)
        if (target)
          settings.set(target.start, { role: target.steps.length > 0 ? 'sets a part' : 'sets', end: node.end });
    } else if (node.type === 'for') settings.set(node.variable.start, { role: 'sets', end: node.values.end });
    else if (node.type === 'try' && node.variable)
      settings.set(node.variable.start, { role: 'sets', end: node.variable.end });
    else if (node.type === 'global' || node.type === 'persistent')
      for (const { start, end } of node.names) settings.set(start, { role: 'sets', end });
  }
  return settings;
}

/** In order. Fields, quoted text and comments are no mentions. Throws a ParseError if it has some and does not parse. */
export function mentionsIn(source: string, name: string): Mention[] {
  if (!source.includes(name)) return [];
  const tokens = tokenize(source);
  const candidates = [...tokens.entries()].filter(
    ([at, { kind, text }]) =>
      text === name && (kind === 'word' || (kind === 'name' && !isOperator(tokens[at - 1], '.'))),
  );
  if (candidates.length === 0) return [];
  const { body, functions } = parse(source);
  const nodes = [...descendants([...body, ...functions.flatMap(codeOf)])];
  const settings = settingsIn(nodes);
  // In f(Tolerance=1) the name is text.
  const quoted = new Set(nodes.filter(({ type }) => type === 'string').map(({ start }) => start));
  const loops = nodes.filter(({ type }) => type === 'for' || type === 'while');
  const lambdas = nodes.filter((node) => node.type === 'lambda').filter(({ parameters }) => parameters.includes(name));
  const met = new Set<Span>();

  return candidates.flatMap(([at, token]): Mention | never[] => {
    const { start, end } = token;
    const setting = settings.get(start);
    let role =
      token.kind === 'word' ? wordRole(tokens, at) : quoted.has(start) ? undefined : (setting?.role ?? 'reads');
    if (!role) return [];
    const around = functionsAround(functions, start);
    const inner = around.at(-1);
    if (inner && headingName(tokens, inner) === token)
      return { start, end, role: 'defines', owner: around.at(-2), outOfReach: false };
    const found = lambdas.findLast((lambda) => contains(lambda, start)) ?? ownerAmong(around, name);
    const owner = found === 'global' ? undefined : found;
    if (owner && !met.has(owner)) {
      met.add(owner);
      if (owner.parameters.includes(name)) role = 'sets';
      else if (owner.type === 'function' && owner.results.includes(name)) role = 'names';
    }
    const loop = loops.find((each) => contains(each, start) && !(each.type === 'for' && each.variable.start === start));
    return { start, end, role, owner, outOfReach: !!inner && !found, setFrom: setting?.end, loopFrom: loop?.start };
  });
}
