// The marks of a class. The page uses this file too, so it runs no notebook code.
import { inertText } from '../../formats/csv/write';

export interface CheckHeading {
  readonly name: string;
  readonly points: number;
}

/** What the teacher's notebook asks for. */
export interface MarkScheme {
  readonly checks: readonly CheckHeading[];
  /** The answer variables that say who the student is. */
  readonly identities: readonly string[];
  /** Things about the notebook that the teacher should know. */
  readonly notes: readonly string[];
}

export interface CheckMark {
  readonly verdict: 'right' | 'wrong' | 'unanswered';
  readonly feedback: string;
}

export interface Marks {
  readonly status: 'marked' | 'damaged' | 'unrelated' | 'timed out' | 'out of memory';
  /** Why it could not be marked. */
  readonly reason?: string;
  /** As many as the scheme has, or none if it could not be marked. */
  readonly checks: readonly CheckMark[];
  readonly identities: readonly string[];
}

export interface MarkedFile extends Marks {
  readonly file: string;
}

export function unmarked(status: Exclude<Marks['status'], 'marked'>, reason: string): Marks {
  return { status, reason, checks: [], identities: [] };
}

/** Without the rounding error of points such as 0.1. */
const sum = (numbers: readonly number[]): number => Number(numbers.reduce((a, b) => a + b, 0).toPrecision(12));

export const pointsOf = ({ checks }: MarkScheme, marks: Marks): number[] =>
  checks.map(({ points }, at) => (marks.checks[at]?.verdict === 'right' ? points : 0));
export const totalOf = (scheme: MarkScheme, marks: Marks): number => sum(pointsOf(scheme, marks));
export const possibleOf = ({ checks }: MarkScheme): number => sum(checks.map(({ points }) => points));

/** A line for each check that is not right. */
export function feedbackOf({ checks }: MarkScheme, marks: Marks): string[] {
  if (marks.reason) return [marks.reason];
  return marks.checks.flatMap(({ verdict, feedback }, at) =>
    verdict === 'right'
      ? []
      : `${checks[at].name}: ${feedback || (verdict === 'wrong' ? 'Not right.' : 'Not answered.')}`,
  );
}

/** The checks that someone missed, hardest first, with how many of the marked files got each right. */
export function hardestChecks(
  scheme: MarkScheme,
  rows: readonly Marks[],
): { name: string; right: number; of: number }[] {
  const marked = rows.filter(({ status }) => status === 'marked');
  return scheme.checks
    .map(({ name }, at) => ({
      name,
      right: marked.filter(({ checks }) => checks[at].verdict === 'right').length,
      of: marked.length,
    }))
    .filter(({ right, of }) => right < of)
    .sort((a, b) => a.right - b.right);
}

export const FIXED_HEADINGS = ['file', 'total', 'possible', 'status', 'feedback'];

function textField(text: string): string {
  const inert = inertText(text);
  return /[",;\t\r\n]|^\s|\s$|^[\d.]+$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function marksCsv(scheme: MarkScheme, rows: readonly MarkedFile[]): string {
  const names = scheme.checks.map(({ name }) => name);
  const headings = ['file', ...names, 'total', 'possible', 'status', ...scheme.identities, 'feedback'];
  const lines = rows.map((row) => [
    textField(row.file),
    ...pointsOf(scheme, row),
    totalOf(scheme, row),
    possibleOf(scheme),
    row.status,
    ...scheme.identities.map((_, at) => textField(row.identities[at] ?? '')),
    textField(feedbackOf(scheme, row).join(' ')),
  ]);
  const text = [headings.map(textField), ...lines].map((line) => `${line.join(',')}\n`).join('');
  // Excel needs the byte-order mark to see UTF-8 in a name.
  const labels = [...headings, ...rows.flatMap(({ file, identities }) => [file, ...identities])];
  return labels.some((label) => /\P{ASCII}/u.test(label)) ? `\ufeff${text}` : text;
}
