import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { truth } from '../../language/values/construct';
import { className } from '../../language/values/value';
import { judge, RELATIONS, type RelationName } from './judge';

export interface CheckData {
  readonly verdict: 'right' | 'wrong' | 'unanswered';
  /** Why it is wrong, and then the teacher's hint. */
  readonly feedback: string;
  /** The one that it was given. */
  readonly name?: string;
  /** Its answer or condition, where the code of that is short. */
  readonly subject?: string;
  readonly points?: number;
  readonly isCondition: boolean;
  /** While it is unanswered, the size of a grid to answer in. */
  readonly blank?: readonly number[];
}

type Finding = Pick<CheckData, 'verdict' | 'blank'> & { readonly fault?: string };

const ROUNDING_ADVICE = "== fails on the least rounding error; check(answer, 'Equals', x) forgives that.";

function judgeCondition(args: Args): Finding {
  if (args.peek(0).kind === 'char') throw args.mismatch(0, 'a condition first', "Write check(x == 2, 'hint').");
  const condition = args.raw(0);
  const { re: holds } = (condition.kind === 'special' && condition.nonzeroPattern?.()) || args.real(0);
  if (holds.length === 0) return { verdict: 'unanswered' };
  // NaN must not pass.
  if (holds.every(Boolean)) return { verdict: 'right' };
  const code = args.session.callText().replace(/'[^'\n]*'(?=\s*[,)])|"[^"\n]*"/g, '');
  return {
    verdict: 'wrong',
    fault: code.includes('==') && className(condition) !== 'sym' ? ROUNDING_ADVICE : undefined,
  };
}

function judgeAnswer(args: Args): Finding {
  const { fault, blank } = judge(args, args.choice(1, Object.keys(RELATIONS) as RelationName[]));
  return { verdict: blank ? 'unanswered' : fault ? 'wrong' : 'right', fault, blank };
}

function pointsAt(args: Args, position: number): number {
  const points = args.number(position);
  if (points >= 0 && points < Infinity) return points;
  throw args.error(`needs Points of zero or more, but was given ${points}.`);
}

function printed({ verdict, feedback, name, subject, isCondition }: CheckData): string {
  const about = (name ?? subject) ? ` (${name ?? subject})` : '';
  if (verdict === 'right') return `Check passed${about}: right.`;
  if (verdict === 'unanswered' && !isCondition) return `Check not answered${about}.`;
  return `Check failed${about}: not yet. ${feedback}`.trimEnd();
}

export const check = builtin({
  forms: [
    "check(answer, 'Equals', x)",
    "check(B, 'BasisOf', A)",
    "check(Q, 'OrthonormalBasisOf', A)",
    "check(v, 'EigenvectorOf', A, lambda)",
    "check(x, 'Solves', A, b)",
    "check(U, 'EchelonFormOf', A)",
    "check(P, 'Diagonalizes', A, D)",
    "check(condition, 'hint')",
    "check(…, 'Points', 2, 'Name', 'Question 1', 'Hint', 'text')",
    'passed = check(…)',
  ],
  summary:
    'Marks an answer, and says why a wrong one is wrong. Every right answer is accepted, and rounding is forgiven; lambda and D may be left out. ' +
    'A condition is right if every entry is true. The cell runs on; rowspace run exits with 1.',
  example: "x = [1; 2];\ncheck(x, 'Solves', [2 1; 1 3], [4; 7], 'Hint', 'Put x back into both equations.')",
  seeAlso: ['randproblem', 'handin', 'practice', 'assert'],
  call(args, wanted) {
    // A lone text after a condition is its hint, even if it reads 'Name'.
    const takesOptions = args.count > 2;
    const points = takesOptions ? args.takeOption('Points', (at) => pointsAt(args, at)) : undefined;
    const name = takesOptions ? args.takeOption('Name', (at) => args.text(at)) : undefined;
    const named = takesOptions ? args.takeOption('Hint', (at) => args.text(at)) : undefined;
    const isCondition = args.count <= 2;
    const { verdict, fault, blank } = isCondition ? judgeCondition(args) : judgeAnswer(args);
    const hint = isCondition && args.count > 1 ? args.text(1) : named;
    args.finish();
    const feedback = (isCondition ? [hint, fault] : [fault, hint]).filter(Boolean).join(' ');
    const subject = args.name(0) === 'argument 1' ? undefined : args.name(0);
    const data: CheckData = { verdict, feedback, name, subject, points, isCondition, blank };
    args.session.show({ kind: 'check', text: printed(data), data, failed: verdict !== 'right' });
    return wanted ? [truth(verdict === 'right')] : [];
  },
});

export const handin = builtin({
  forms: ['handin'],
  summary:
    "Shows how many of the notebook's checks are right, and a button that downloads it to hand in. A handout ends with it.",
  example: "check(1 + 1, 'Equals', 2)\nhandin",
  seeAlso: ['check', 'randproblem'],
  call(args) {
    args.session.show({ kind: 'handin', text: 'When you are done, hand in this file.', data: null }, 'handin');
    return [];
  },
});
