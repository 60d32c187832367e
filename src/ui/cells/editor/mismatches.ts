// Finds size errors before a cell runs. It reports only what is certain to fail if the cell gets that far, so it
// looks into no branch, and forgets a size as soon as anything could have changed it.
import type { Span } from '../../../language/syntax/span';
import type {
  Access,
  Binary,
  Block,
  Expression,
  MatrixLiteral,
  Program,
  RangeExpression,
  Statement,
} from '../../../language/syntax/tree';
import { assignedNames, descendants } from '../../../language/syntax/walk';
import type { VariableSummary } from '../../../worker/protocol';
import { binarySize, callSize, countOf, joinedSize, type Known, type Outcome, type Shape } from './sizes';

export interface Problem extends Span {
  readonly message: string;
}

const SIZED_CLASSES = new Set(['double', 'logical', 'char', 'sym']);
/** Functions that set or remove variables without naming them in an assignment. */
const SCOPE_CHANGERS = new Set(['load', 'clear', 'clearvars', 'feval']);
const LONGEST_NAME = 24;
const DEEPEST = 200;

const isKnown = <T>(parts: readonly (T | undefined)[]): parts is T[] => parts.every((part) => part !== undefined);

class SizeCheck {
  readonly problems: Problem[] = [];
  /** A variable of unknown size maps to undefined. */
  private readonly variables = new Map<string, Known | undefined>();
  private ended = false;
  private depth = 0;

  constructor(
    private readonly source: string,
    above: readonly VariableSummary[],
    private readonly userFunctions: ReadonlySet<string>,
  ) {
    for (const { name, shape, className, preview } of above) {
      const whole = className === 'double' && /^-?\d{1,9}$/.test(preview) ? Number(preview) : undefined;
      this.variables.set(name, SIZED_CLASSES.has(className) ? { shape, whole } : undefined);
    }
  }

  block(block: Block): void {
    for (const statement of block) {
      if (this.ended) return;
      this.statement(statement);
    }
  }

  private forget(names: Iterable<string>): void {
    for (const name of [...names]) this.variables.set(name, undefined);
  }

  private statement(statement: Statement): void {
    const nodes = [...descendants([statement])];
    const changers = nodes.flatMap((node) => (node.type === 'name' && SCOPE_CHANGERS.has(node.name) ? node.name : []));
    if (changers.length > 0) this.forget(this.variables.keys());
    // A loaded variable could even take the name of a function, and a global one changes behind the cell's back.
    this.ended = changers.includes('load') || nodes.some(({ type }) => type === 'global');
    if (this.ended) return;
    const plain = statement.type === 'assign' && !statement.operator && statement.target.steps.length === 0;
    const known = 'value' in statement ? this.expression(statement.value) : undefined;
    const passes = statement.type === 'for' ? this.expression(statement.values) : undefined;
    const changed = plain ? [] : [...assignedNames([statement]), 'ans'];
    this.forget(changed);
    if (plain) this.variables.set(statement.target.name, known);
    if (statement.type === 'for' && passes && countOf(passes.shape) > 0) {
      this.block(statement.body);
      this.forget(changed);
    }
    this.ended ||= nodes.some(({ type }) => type === 'return' || type === 'break' || type === 'continue');
  }

  private settled(outcome: Outcome, { start, end }: Span): Known | undefined {
    if (typeof outcome !== 'string') return outcome && { shape: outcome };
    this.problems.push({ start, end, message: outcome });
    return undefined;
  }

  private expression(node: Expression): Known | undefined {
    if (this.depth > DEEPEST) return undefined;
    this.depth++;
    const known = this.infer(node);
    this.depth--;
    return known;
  }

  private infer(node: Expression): Known | undefined {
    switch (node.type) {
      case 'number':
        return { shape: [1, 1], whole: !node.imaginary && Number.isSafeInteger(node.value) ? node.value : undefined };
      case 'string':
        return node.value ? { shape: [1, [...node.value].length] } : undefined;
      case 'name':
        return this.variables.get(node.name);
      case 'group':
        return this.expression(node.inner);
      case 'unary': {
        const shape = this.expression(node.operand)?.shape;
        if (!node.operator.endsWith('transpose')) return shape && { shape };
        return shape?.length === 2 ? { shape: [shape[1], shape[0]] } : undefined;
      }
      case 'binary':
        return this.binary(node);
      case 'range':
        return this.range(node);
      case 'matrix':
        return this.matrix(node);
      case 'access':
        return this.access(node);
      default:
        return undefined;
    }
  }

  private binary(node: Binary): Known | undefined {
    const [left, right] = [this.expression(node.left), this.expression(node.right)];
    if (!left || !right || this.userFunctions.has(node.operator)) return undefined;
    const operand = ({ start, end }: Span, { shape }: Known, otherwise: string) => {
      const text = this.source.slice(start, end);
      return { shape, name: text.length > LONGEST_NAME || text.includes('\n') ? otherwise : text };
    };
    const [a, b] = [operand(node.left, left, 'the left side'), operand(node.right, right, 'the right side')];
    return this.settled(binarySize(node.operator, a, b), node);
  }

  private range({ from, step, to }: RangeExpression): Known | undefined {
    const parts = [this.expression(from)?.whole, step ? this.expression(step)?.whole : 1, this.expression(to)?.whole];
    if (!isKnown(parts) || parts[1] === 0) return undefined;
    return { shape: [1, Math.max(0, Math.floor((parts[2] - parts[0]) / parts[1]) + 1)] };
  }

  private matrix(node: MatrixLiteral): Known | undefined {
    const joined = (parts: readonly (Shape | undefined)[], along: 0 | 1): Shape | undefined =>
      isKnown(parts) && !node.cell ? this.settled(joinedSize(parts, along), node)?.shape : undefined;
    const rows = node.rows.map((row) =>
      joined(
        row.map((part) => this.expression(part)?.shape),
        1,
      ),
    );
    const shape = joined(rows, 0);
    return shape && { shape };
  }

  private access({ base, steps }: Access): Known | undefined {
    const [step] = steps;
    if (step?.type !== 'paren') return undefined;
    const args = step.args.map((arg) => this.expression(arg));
    if (base.type !== 'name' || steps.length > 1) return undefined;
    if (!this.variables.has(base.name)) {
      return this.settled(
        isKnown(args) && !this.userFunctions.has(base.name) ? callSize(base.name, args) : undefined,
        step,
      );
    }
    const shape = this.variables.get(base.name)?.shape;
    if (shape?.length !== 2) return undefined;
    if (step.args.length === 1) return step.args[0].type === 'colon' ? { shape: [countOf(shape), 1] } : undefined;
    // Any other index could be a mask or a heading, which picks fewer places than it has entries.
    const sizes = step.args.map(({ type }, d) => {
      if (type === 'colon') return shape[d];
      return type === 'range' ? args[d]?.shape[1] : args[d]?.whole === undefined ? undefined : 1;
    });
    return sizes.length === 2 && isKnown(sizes) ? { shape: sizes } : undefined;
  }
}

export function findMismatches(
  source: string,
  program: Program,
  above: readonly VariableSummary[],
  userFunctions: ReadonlySet<string>,
): Problem[] {
  const check = new SizeCheck(source, above, userFunctions);
  check.block(program.body);
  return check.problems;
}
