// Worked solutions that split into cases where a parameter makes something zero, and end in a table of the cases.
import { type Reduction, Tableau } from '../../core/exact/elimination';
import type { Scalar } from '../../core/exact/field';
import { at, type ExactMatrix, mapped } from '../../core/exact/matrix';
import { Case, type Split } from '../../core/symbolic/case';
import { type Branch, reduceByCases, whereDefined } from '../../core/symbolic/case-elimination';
import { fromAtom, hasUnknowns } from '../../core/symbolic/expression';
import { beyondSymbols } from '../../core/symbolic/limits';
import { settledDigits } from '../../core/symbolic/sign';
import type { Zero } from '../../core/symbolic/zeros';
import { listed } from '../exact/general-solution';
import type { CaseRow, Passage } from '../exact/passage';
import { type Formula, math, picture, type Sentence, say } from '../exact/typeset';
import { Transcript } from './moves';
import type { Working } from './working';

/** How the work ends in one case: its last steps, and its row of the table. */
export interface Ending {
  readonly steps: readonly Passage[];
  readonly outcome: Passage;
}

export function hasParameters(a: ExactMatrix): boolean {
  return a.entries.some(hasUnknowns);
}

function zeroFormula(zero: Zero, sign: '=' | '≠'): Formula {
  return 'unknown' in zero ? math`${fromAtom(zero.unknown)} ${sign} ${zero.value}` : math`${zero.expression} ${sign} 0`;
}

/** `k = 1 or k = −2`. */
export function eitherZero(zeros: readonly Zero[]): Sentence {
  return zeros.flatMap((zero, k) => say`${k ? ' or ' : ''}${zeroFormula(zero, '=')}`);
}

/** `a = 1 and b ≠ 2`. */
export function caseWords({ zeros, excluded }: Case): Sentence {
  return listed([...zeros.map((zero) => zeroFormula(zero, '=')), ...excluded.map((zero) => zeroFormula(zero, '≠'))]);
}

/** The rows of the table for the values of a split that are not worked out. */
export function assumedRows(within: Case, { assumed }: Split): CaseRow[] {
  return assumed.map((zero) => ({
    when: caseWords(new Case([...within.zeros, zero], within.excluded)),
    outcome: { words: say`not worked out: give the parameters such values with subs`, lines: [] },
  }));
}

/** Gathers the steps and the table as the cases are worked, the most general last. */
class Casebook {
  readonly steps: Passage[] = [];
  private readonly rows: CaseRow[];

  constructor(whole: Case) {
    const outcome = { words: say`an entry has no value`, lines: [] };
    this.rows = whole.excluded.map((zero) => ({ when: eitherZero([zero]), outcome }));
  }

  /** Says why the work on `a` splits, and has `work` do each case of it. `number` is that of the case that splits. */
  fork(
    a: ExactMatrix,
    bar: number | undefined,
    { within, number, reason, split }: { within: Case; number: string; reason: Passage; split: Split },
    work: (part: Case, number: string, position: number) => void,
  ): void {
    const { special, general, assumed } = split;
    const assumption =
      assumed.length > 0
        ? say` Assume that ${caseWords(new Case([], assumed))}: Rowspace cannot work through the values where that fails.`
        : [];
    const plan = special.length > 0 ? ' Take each case in turn.' : '';
    this.steps.push({ ...reason, words: say`${reason.words}${assumption}${plan}` });
    this.rows.push(...assumedRows(within, split));
    if (special.length === 0) {
      work(general, number, 0);
      return;
    }
    [...special.map((part) => part.within), general].forEach((part, k) => {
      const own = `${number}${number && '.'}${k + 1}`;
      const zero = special[k]?.zero;
      const words = !zero
        ? say`Go on from the matrix at the split.`
        : 'unknown' in zero
          ? say`Put ${zeroFormula(zero, '=')} in the matrix.`
          : say`Use ${zeroFormula(zero, '=')} to lower the powers in the matrix. What follows holds at each of its roots.`;
      const lines = [[{ ...picture(mapped(a, (x) => part.simplified(x))), bar }]];
      this.steps.push({ heading: say`Case ${own}: ${caseWords(part)}`, words, lines });
      work(part, own, k);
    });
  }

  end(within: Case, { steps, outcome }: Ending): void {
    this.steps.push(...steps);
    this.rows.push({ when: caseWords(within), outcome });
  }

  finished(): Passage[] {
    const general = this.rows[this.rows.length - 1];
    if (this.rows.length === 1)
      return [
        ...this.steps,
        { words: say`No step depended on the value of a parameter, so this holds for all values.`, lines: [] },
      ];
    const cases = this.rows.with(-1, { ...general, when: say`otherwise` });
    return [...this.steps, { heading: say`All the cases`, words: [], lines: [], cases }];
  }
}

function forkReason(
  { end }: Branch,
  { pivot: [row, column], split }: NonNullable<Branch['fork']>,
  bar?: number,
): Passage {
  const [entry, zeros] = [at(end, row, column), eitherZero(split.zeros)];
  return {
    words:
      column >= (bar ?? Infinity)
        ? say`Row ${row + 1} says ${math`0 = ${entry}`}, which is true only where ${zeros}.`
        : say`The next pivot would be ${entry}, which is zero where ${zeros}, and no other row has a safe one.`,
    lines: [[{ ...picture(end, (i, j) => (i === row && j === column ? 'changed' : undefined)), bar }]],
  };
}

/**
 * Reduces the columns of `a` before the `bar`, by cases if it has parameters. A case stops early at a row that is zero
 * only before the bar. `ending` reads the result of each, and `general` is that for most values. Unless
 * `rightSideMatters`, such a row ends the case whatever stands after its bar.
 */
export function eliminationSteps(
  a: ExactMatrix,
  bar: number | undefined,
  ending: (end: Reduction) => Ending,
  { rightSideMatters = true } = {},
): { steps: readonly Passage[]; general: Reduction } {
  const width = bar ?? a.shape[1];
  if (!hasParameters(a)) {
    const transcript = new Transcript(a, bar);
    const general = new Tableau(a, transcript.observer).reduce(width);
    // A pivot such as cos(π/5) − (1 + √5)/4 is refused here.
    transcript.divisors.forEach(settledDigits);
    return { steps: [...transcript.steps, ...ending(general).steps], general };
  }
  const root = reduceByCases(a, width, rightSideMatters ? a.shape[1] : width);
  const book = new Casebook(root.within);
  let general: Reduction = { reduced: a, pivots: [] };
  const write = (branch: Branch, number: string): void => {
    const { within, fork } = branch;
    const transcript = new Transcript(branch.start, bar);
    for (const { move, after } of branch.moves) transcript.record(move, after);
    book.steps.push(...transcript.steps);
    if (fork) {
      const plan = { within, number, reason: forkReason(branch, fork, bar), split: fork.split };
      book.fork(branch.end, bar, plan, (_, own, k) => write(fork.branches[k], own));
    } else {
      general = { reduced: branch.end, pivots: branch.pivots.filter((column) => column < width) };
      book.end(within, ending(general));
    }
  };
  write(root, '');
  return { steps: book.finished(), general };
}

/** Work that is right wherever none of its `divisors` is zero. */
export interface GeneralWorking extends Working {
  readonly divisors: readonly Scalar[];
  readonly outcome: Passage;
}

const MOST_REWORKED = 30;

/** For methods that are not one elimination: does the work again from its start at each value where it breaks down. */
export function reworkedByCases(a: ExactMatrix, work: (a: ExactMatrix) => GeneralWorking, need: string): Working {
  const general = work(a);
  if (!hasParameters(a)) return general;
  const whole = whereDefined(a);
  const book = new Casebook(whole);
  let count = 0;
  const write = (within: Case, number: string): void => {
    if (++count > MOST_REWORKED) throw beyondSymbols(`This matrix splits into more than ${MOST_REWORKED} cases.`);
    const here = mapped(a, (x) => within.simplified(x));
    const working = within === whole ? general : work(here);
    const split = within.split(working.divisors, here.entries, true);
    if (split.zeros.length === 0) {
      book.end(within, working);
      return;
    }
    const reason = {
      words: say`The usual steps need ${need}, which fails where ${eitherZero(split.zeros)}.`,
      lines: [],
    };
    book.fork(here, undefined, { within, number, reason, split }, (part, own) =>
      part === split.general ? book.end(part, working) : write(part, own),
    );
  };
  write(whole, '');
  return { title: general.title, steps: book.finished(), results: general.results };
}
