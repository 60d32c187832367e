import type { Exhibit } from '../../language/session';
import type { Value } from '../../language/values/value';
import { type Passage, passageLatex, passagesMath, passageText } from '../exact/passage';

/** A worked solution: the problem, the steps and the conclusion. */
export interface Working {
  readonly title: string;
  readonly steps: readonly Passage[];
  /** What the function gives for this many results; nothing where the problem has no exact answer. */
  results(wanted: number): Value[];
}

export interface StepsData extends Pick<Working, 'title' | 'steps'> {
  /** How the same function differs on ordinary numbers. */
  readonly remark?: string;
  readonly latex: string;
}

export function stepsExhibit({ title, steps }: Working, remark?: string): Exhibit<StepsData> {
  const items = steps.map((step) => `\\item ${passageLatex(step)}`);
  const latex = [`\\textbf{${title}}`, '\\begin{enumerate}', ...items, '\\end{enumerate}', ''].join('\n');
  const text = [title, ...steps.map((step, k) => `${k + 1}. ${passageText(step)}`), ...(remark ? [remark] : [])].join(
    '\n\n',
  );
  const said = (words: string | undefined): Passage[] => (words ? [{ words: [words], lines: [] }] : []);
  const numbered = steps.map((step, k) => ({
    ...step,
    heading: [`${k + 1}`, ...(step.heading ? ['. ', ...step.heading] : [])],
  }));
  const math = passagesMath([...said(title), ...numbered, ...said(remark)]);
  return { kind: 'steps', text, latex: math, data: { title, steps, remark, latex } };
}
