import { tabulate } from '../../core/array/dense';
import { elementCount } from '../../core/array/shape';
import { problemMatrix, type Wishes } from '../../core/random/problems';
import { seededState, Twister } from '../../core/random/twister';
import type { ControlId } from '../../formats/notebook/controls';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import type { Session } from '../../language/session';
import { numeric } from '../../language/values/construct';
import { asChars, isText, textOf } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { generatorOf } from '../arrays/generator';

export interface AnotherData {
  readonly control: ControlId;
  /** How often the button has been pressed. */
  readonly presses: number;
}

const LARGEST_SIDE = 8;
const LARGEST_WISH = 1000;

/** Spelt so that the case of letters, spaces, and a number's quotes make no difference. */
function seedText(args: Args, position: number, given: Value = args.raw(position)): string {
  const seed = asChars(given);
  if (seed.kind === 'cell') return seed.items.map((item) => seedText(args, position, item)).join('|');
  if (isText(seed)) return textOf(seed).normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
  if (seed.kind === 'double' && !seed.im) return seed.re.join('|');
  throw args.mismatch(position, 'text or a number as the Seed');
}

/** FNV-1a. */
function generatorFor(text: string): Twister {
  const hash = new TextEncoder().encode(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return new Twister(seededState(hash >>> 0));
}

/** One button renews all the problems of a cell. */
function offerAnother(session: Session): number {
  const { id, value } = session.control('randproblem');
  const presses = typeof value === 'number' && Number.isSafeInteger(value) ? value : 0;
  const data: AnotherData = { control: id, presses };
  session.atEnd(() => session.show({ kind: 'another', text: '', data }));
  return presses;
}

function smallWhole(args: Args, x: number, what: string): number {
  if (Number.isInteger(x) && Math.abs(x) <= LARGEST_WISH) return x;
  throw args.error(`needs whole numbers up to ${LARGEST_WISH} in size as ${what}, but was given ${x}.`);
}

function eigenvaluesAt(args: Args, position: number): { count: number; eigenvalues: Wishes['eigenvalues'] } {
  const { re, im, shape } = args.vector(position);
  const all = Array.from(re, (x, k) => ({
    re: smallWhole(args, x, 'Eigenvalues'),
    im: smallWhole(args, im?.[k] ?? 0, 'Eigenvalues'),
  }));
  const half = (sign: number): string =>
    String(
      all
        .filter((z) => sign * z.im > 0)
        .map((z) => `${z.re} ${sign * z.im}`)
        .sort(),
    );
  if (half(1) !== half(-1)) throw args.error('makes real matrices, whose complex eigenvalues come in conjugate pairs.');
  return {
    count: elementCount(shape),
    eigenvalues: all.filter((z) => z.im >= 0).sort((a, b) => a.re - b.re || a.im - b.im),
  };
}

/** `'Symmetric'` alone, or followed by true or false. */
function takeSymmetric(args: Args): boolean {
  for (let at = 1; at + 1 < args.count; at++) {
    const value = asChars(args.peek(at));
    if (isText(value) && textOf(value).toLowerCase() === 'symmetric' && !args.isText(at + 1))
      return args.takeOption('Symmetric', (next) => args.number(next)) !== 0;
  }
  return args.takeFlag('Symmetric') !== undefined;
}

function readWishes(args: Args): Wishes {
  const symmetric = takeSymmetric(args);
  const rank = args.takeOption('Rank', (at) => args.integer(at, 0));
  const determinant = args.takeOption('Det', (at) => smallWhole(args, args.number(at), 'Det'));
  const { count, eigenvalues } = args.takeOption('Eigenvalues', (at) => eigenvaluesAt(args, at)) ?? {};
  args.peek(0);
  if (args.isText(args.count - 1) || args.isText(1) || args.isText(2))
    args.choice([0, 1, 2, args.count - 1].find((at) => args.isText(at)) ?? 0, [
      'Rank',
      'Det',
      'Eigenvalues',
      'Symmetric',
      'Seed',
    ]);
  const [rows, columns, ...further] = args.shape(0);
  if (further.length > 0 || ![rows, columns].every((side) => side >= 1 && side <= LARGEST_SIDE))
    throw args.error(`makes matrices to work by hand, of 1 to ${LARGEST_SIDE} rows and columns.`);
  if ([rank, determinant, eigenvalues].filter((wish) => wish !== undefined).length > 1)
    throw args.error("takes only one of 'Rank', 'Det' and 'Eigenvalues'.");
  if (rows !== columns && (symmetric || determinant !== undefined || eigenvalues))
    throw args.error(`needs a square size for 'Det', 'Eigenvalues' and 'Symmetric', but was given ${rows}×${columns}.`);
  if (rank !== undefined && rank > Math.min(rows, columns))
    throw args.error(`cannot give a ${rows}×${columns} matrix rank ${rank}: the most is ${Math.min(rows, columns)}.`);
  if (count !== undefined && count !== rows) throw args.error(`needs ${rows} eigenvalues, but was given ${count}.`);
  if (symmetric && eigenvalues?.some(({ im }) => im))
    throw args.error('cannot give a symmetric matrix complex eigenvalues.');
  return { rows, columns, rank, determinant, eigenvalues, symmetric };
}

export const randproblem = builtin({
  forms: [
    'A = randproblem(m, n)',
    "A = randproblem(m, n, 'Rank', r)",
    "A = randproblem(n, 'Det', d)",
    "A = randproblem(n, 'Eigenvalues', e)",
    "A = randproblem(…, 'Symmetric')",
    "A = randproblem(…, 'Seed', student)",
  ],
  summary:
    'A matrix of small whole numbers for an exercise. Its reduced form and eigenvectors are whole too, and so is its inverse if Det is 1 or -1. ' +
    "A Seed, such as a student's name or number, always gives the same matrix.",
  example: "A = randproblem(3, 4, 'Rank', 2)\nrref(A)",
  seeAlso: ['check', 'randi', 'practice'],
  call(args) {
    const seed = args.takeOption('Seed', (at) => seedText(args, at));
    const wishes = readWishes(args);
    args.finish();
    const { session } = args;
    const source = seed ?? `${generatorOf(session).uniform()} ${session.local(offerAnother)}`;
    const rows = problemMatrix(generatorFor(`${source} ${JSON.stringify(wishes)}`), wishes);
    // Adding zero turns -0 into 0.
    if (rows) return [numeric(tabulate(wishes.rows, wishes.columns, (i, j) => rows[i][j] + 0))];
    throw args.error(
      'found no symmetric matrix of whole numbers with these eigenvalues, other than a diagonal one.',
      "Choose some that differ by 2, 3 or 6, such as [1 1 4], or leave out 'Eigenvalues' to have them chosen.",
    );
  },
});
