import { type Formula, type Line, lineText, pictureTex, type Sentence, sentenceText } from './typeset';

/** Words and the mathematics that they lead to: one step of a worked solution, or a general solution. */
export interface Passage {
  /** Set where a case begins. */
  readonly heading?: Sentence;
  readonly words: Sentence;
  /** The same as the words, in symbols. */
  readonly notation?: Formula;
  readonly lines: readonly Line[];
  readonly cases?: readonly CaseRow[];
}

/** A row of a table of cases. */
export interface CaseRow {
  readonly when: Sentence;
  readonly outcome: Passage;
}

const indented = (text: string): string => text.replace(/^(?=.)/gm, '    ');

export function passageText({ heading, words, notation, lines, cases = [] }: Passage): string {
  const head =
    (heading ? `${sentenceText(heading)}. ` : '') + sentenceText(words) + (notation ? `   ${notation.text}` : '');
  const rows = cases.map(({ when, outcome }) => `${sentenceText(when)}: ${passageText(outcome)}`);
  return [head.trimEnd(), ...[...lines.map((line) => lineText(line).join('\n')), ...rows].map(indented)].join('\n\n');
}

/** The words are all our own, and hold none of TeX's special characters. */
function sentenceLatex(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? part : `$${part.tex}$`)).join('');
}

function lineTex(line: Line): string {
  return line.map((piece) => ('rows' in piece ? pictureTex(piece) : piece.tex)).join(' ');
}

function tableLatex(cases: readonly CaseRow[]): string {
  const rows = cases.map(({ when, outcome: { words, lines } }) =>
    [`${sentenceLatex(when)} & ${sentenceLatex(words)}`, ...lines.map((line) => `& $${lineTex(line)}$`)].join(' \\\\ '),
  );
  return ['', '\\begin{tabular}{l|l}', rows.join(' \\\\ \\hline\n'), '\\end{tabular}'].join('\n');
}

export function passageLatex({ heading, words, notation, lines, cases }: Passage): string {
  const head = (heading ? `\\textbf{${sentenceLatex(heading)}.} ` : '') + sentenceLatex(words);
  return [
    head + (notation ? ` \\quad $${notation.tex}$` : ''),
    ...lines.map((line) => `\\[ ${lineTex(line)} \\]`),
    ...(cases ? [tableLatex(cases)] : []),
  ].join('\n');
}

function sentenceMath(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === 'string' ? `\\text{${part}}` : `{${part.tex}}`)).join('');
}

function mathRows({ heading, words, notation, lines, cases = [] }: Passage): string[] {
  const head = sentenceMath([...(heading ? [...heading, '. '] : []), ...words]);
  const below = [
    ...lines.map(lineTex),
    ...cases.flatMap(({ when, outcome }) => mathRows({ ...outcome, heading: when })),
  ];
  return [head + (notation ? ` \\quad ${notation.tex}` : ''), ...below.map((row) => `\\qquad ${row}`)];
}

/** Passages as one formula, one below the other, for Jupyter and GitHub: they typeset nothing but mathematics. */
export function passagesMath(passages: readonly Passage[]): string {
  return `\\begin{array}{l} ${passages.flatMap(mathRows).join(' \\\\[1ex] ')} \\end{array}`;
}
