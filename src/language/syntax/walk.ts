import type { AnyNode, Block } from './tree';

function childrenOf(node: AnyNode): readonly AnyNode[] {
  switch (node.type) {
    case 'group':
      return [node.inner];
    case 'assignment':
      return [node.statement];
    case 'global':
    case 'persistent':
      return node.firstValues.filter((value) => value !== undefined);
    case 'unary':
      return [node.operand];
    case 'binary':
    case 'shortCircuit':
      return [node.left, node.right];
    case 'range':
      return node.step ? [node.from, node.step, node.to] : [node.from, node.to];
    case 'matrix':
      return node.rows.flat();
    case 'access':
      return [node.base, ...node.steps];
    case 'lambda':
      return [node.body];
    case 'paren':
    case 'brace':
      return node.args;
    case 'dynamic':
      return [node.name];
    case 'target':
      return node.steps;
    case 'expression':
      return [node.value];
    case 'assign':
      return [node.value, node.target];
    case 'assignMany':
      return [node.value, ...node.targets.filter((target) => target !== null)];
    case 'if':
      return [...node.branches.flatMap(({ condition, body }) => [condition, ...body]), ...node.otherwise];
    case 'for':
      return [node.values, node.variable, ...node.body];
    case 'while':
      return [node.condition, ...node.body];
    case 'switch':
      return [node.subject, ...node.cases.flatMap(({ match, body }) => [match, ...body]), ...node.otherwise];
    case 'try':
      return [...node.body, ...node.handler];
    default:
      return [];
  }
}

/** The nodes and everything inside them, each before its children. */
export function* descendants(roots: readonly AnyNode[]): Generator<AnyNode> {
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const children = childrenOf(node);
    for (let k = children.length - 1; k >= 0; k--) pending.push(children[k]);
  }
}

/** The variables that the statements may set, other than `ans`. */
export function assignedNames(block: Block): Set<string> {
  const names = new Set<string>();
  for (const node of descendants(block)) {
    if (node.type === 'target') names.add(node.name);
    else if ((node.type === 'for' || node.type === 'try') && node.variable) names.add(node.variable.name);
  }
  return names;
}
