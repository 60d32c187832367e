import { dense } from '../../../core/array/dense';
import { SCALAR_SHAPE, type Shape } from '../../../core/array/shape';
import type { Subscript } from '../../../core/array/subscript';
import type { Scalar } from '../../../core/exact/field';
import { ONE, ZERO } from '../../../core/exact/surd';
import type { Comparison } from '../../../core/symbolic/atom';
import { identical, unknownsOf } from '../../../core/symbolic/expression';
import { beyondSymbols } from '../../../core/symbolic/limits';
import { type Form, written } from '../../../core/symbolic/notation';
import type { Relation } from '../../../core/symbolic/relation';
import { decide } from '../../../core/symbolic/sign';
import type { Args } from '../../../language/args';
import type { Exhibit } from '../../../language/session';
import { numeric } from '../../../language/values/construct';
import { PRECEDENCE, Special } from '../../../language/values/special';
import type { Numeric, Value } from '../../../language/values/value';
import { underAssumptions } from '../assumptions';
import { assigned, type Entries, picked } from '../positions';
import { type Formula, joined } from '../typeset';
import { bytesOf, checkedShape, exactValue, toExact } from '../value';
import { exactExhibit, printedText, type Shown } from '../view';

/** Relations that are joined by `&`. Most often there is one. */
export type Condition = readonly Relation[];

const TEX: Readonly<Record<Comparison, string>> = {
  '==': '=',
  '~=': '\\ne',
  '<': '<',
  '<=': '\\le',
  '>': '>',
  '>=': '\\ge',
};

export function isZero(left: Scalar): Condition {
  return [{ left, comparison: '==', right: ZERO }];
}

export function conditionFormula(condition: Condition, form: Form = {}): Formula {
  if (condition.length === 0) return { text: 'true', tex: '\\text{true}' };
  return joined(
    condition.flatMap(({ left, comparison, right }, k) => [
      k > 0 ? { text: ' & ', tex: '\\text{ and }' } : '',
      written(left, form),
      { text: ` ${comparison} `, tex: ` ${TEX[comparison]} ` },
      written(right, form),
    ]),
  );
}

/** As a condition of `if`: two sides are equal if they are the same expression, and an inequality must be decidable. */
function isTrue(relation: Relation): boolean {
  const { left, comparison, right } = relation;
  const known = decide(left.minus(right), comparison);
  if (known !== undefined || comparison === '==' || comparison === '~=') return known ?? comparison === '~=';
  throw beyondSymbols(
    `Whether ${conditionFormula([relation], { mostTerms: 6 }).text} holds depends on ${unknownsOf([left, right])[0]?.name ?? 'complex numbers'}.`,
    'Give the unknowns values with subs, say what is known with assume, or ask isAlways.',
  );
}

/** What `==` and `<` make of expressions with unknowns. */
export class Equations extends Special implements Entries<Condition> {
  readonly type = 'equations';
  readonly className = 'sym';
  readonly precedence = PRECEDENCE.object;
  override readonly trait = 'exact';
  readonly shape: Shape;
  readonly entries: readonly Condition[];

  constructor(
    { shape, entries }: Entries<Condition>,
    readonly form: Form = {},
  ) {
    super();
    this.shape = checkedShape(shape);
    this.entries = entries;
  }

  override get noun(): string {
    return this.entries.length === 1 ? 'equation' : 'matrix of equations';
  }

  get sides(): Scalar[] {
    return this.entries.flat().flatMap(({ left, right }) => [left, right]);
  }

  get shown(): Shown {
    return {
      shape: this.shape,
      formulaAt: (position, mostTerms) => conditionFormula(this.entries[position], { ...this.form, mostTerms }),
    };
  }

  /** With `rule` applied to both sides of each. */
  withSides(rule: (side: Scalar) => Scalar, form = this.form): Equations {
    const entries = this.entries.map((condition) =>
      condition.map(({ left, comparison, right }) => ({ left: rule(left), comparison, right: rule(right) })),
    );
    return new Equations({ shape: this.shape, entries }, form);
  }

  sameContent(other: Equations): boolean {
    const outline = ({ entries, form }: Equations): string =>
      JSON.stringify([form, entries.map((condition) => condition.map(({ comparison }) => comparison))]);
    const { sides } = other;
    return outline(this) === outline(other) && this.sides.every((side, k) => identical(side, sides[k]));
  }

  bytes(): number {
    return bytesOf(this.sides);
  }

  expand(purpose: string): Numeric {
    throw beyondSymbols(
      `${purpose} does not work with equations.`,
      'solve solves them, lhs and rhs give their sides, and isAlways tells whether they hold.',
    );
  }

  override nonzeroPattern(): Numeric {
    return numeric(
      dense(
        this.shape,
        Float64Array.from(this.entries, (condition) => Number(condition.every(isTrue))),
      ),
      'logical',
    );
  }

  override asIndex(): Numeric {
    return this.nonzeroPattern();
  }

  override index(subscripts: readonly Subscript[], shape: Shape): Equations {
    return new Equations(
      { shape: checkedShape(shape), entries: picked(subscripts, this.shape).map((p) => this.entries[p]) },
      this.form,
    );
  }

  override assign(subscripts: readonly Subscript[], source: Value, shape: Shape): Equations {
    const entries = assigned(this, subscripts, toEquations(source).entries, checkedShape(shape), isZero(ZERO));
    return new Equations({ shape, entries });
  }

  override adopt(target: Numeric): Equations {
    return toEquations(target);
  }

  override gather(positions: Float64Array, shape: Shape): Equations {
    return new Equations(
      { shape: checkedShape(shape), entries: Array.from(positions, (p) => (p ? this.entries[p - 1] : isZero(ZERO))) },
      this.form,
    );
  }

  override text(): string {
    return printedText(this.shown);
  }

  override exhibit(): Exhibit {
    return exactExhibit(this.shown);
  }
}

/** An expression stands for `expression == 0`. True and false, which comparing numbers gives, are `0 == 0` and `1 == 0`. */
function toEquations(value: Value, exact = toExact): Equations {
  if (value instanceof Equations) return value;
  const { shape, entries } = exact(value);
  return new Equations({ shape, entries: entries.map((x) => isZero(value.kind === 'logical' ? ONE.minus(x) : x)) });
}

export function equationsValue(args: Args, value: Value): Equations {
  const equations = toEquations(value, (given) => exactValue(args, given));
  return equations.withSides((side) => underAssumptions(args.session, [side])[0]);
}

export function equationsArgument(args: Args, position: number): Equations {
  const value = args.raw(position);
  if (value.kind !== 'special' && value.kind !== 'double' && value.kind !== 'logical')
    throw args.mismatch(
      position,
      'equations or expressions',
      'Write syms x, and then an equation such as 2*x == 6, with no quotes.',
    );
  return equationsValue(args, value);
}

export function singleCondition(condition: Condition): Equations {
  return new Equations({ shape: SCALAR_SHAPE, entries: [condition] });
}
