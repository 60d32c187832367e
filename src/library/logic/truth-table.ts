import { zeros } from '../../core/array/dense';
import { elementCount, MAX_ELEMENTS, type Shape } from '../../core/array/shape';
import { everything, offsetAt, type Subscript } from '../../core/array/subscript';
import { counted, UserError } from '../../core/user-error';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import { PRECEDENCE, Special } from '../../language/values/special';
import type { Numeric } from '../../language/values/value';

/** With more, a double could not tell the positions of all entries apart. */
const MOST_VARIABLES = 47;
const MOST_STORED_VARIABLES = 12;

/** Row i holds the binary digits of i - 1, worked out when they are read. */
class TruthTable extends Special {
  readonly type = 'truthtable';
  readonly className = 'logical';
  readonly precedence = PRECEDENCE.shorthand;
  override readonly transparent: boolean;
  readonly shape: Shape;
  private readonly placeValues: readonly number[];

  constructor(variables: number) {
    super();
    this.shape = [2 ** variables, variables];
    this.transparent = elementCount(this.shape) <= MAX_ELEMENTS;
    this.placeValues = Array.from({ length: variables }, (_, column) => 2 ** (variables - 1 - column));
  }

  private digit(row: number, column: number): number {
    // `&` keeps the low 32 bits of the whole part, at any size.
    return (row / this.placeValues[column]) & 1;
  }

  /** Its shape says all. */
  sameContent(): boolean {
    return true;
  }

  bytes(): number {
    return 8 * this.placeValues.length;
  }

  expand(purpose: string): Numeric {
    const [rows, columns] = this.shape;
    if (this.transparent) return this.index([everything(rows), everything(columns)], this.shape);
    throw new UserError(
      `${purpose} needs all ${counted(rows, 'row')} of the truth table at once, which is too large to store.`,
      'Take the rows that you need first, as in T(1:1000, :).',
      'Rowspace:sizeLimit',
    );
  }

  override index([first, second]: readonly Subscript[], shape: Shape): Numeric {
    const result = zeros(shape);
    const height = this.shape[0];
    for (let at = 0, lane = 0; at < result.re.length; lane++) {
      const column = second && offsetAt(second, lane % second.count);
      for (let k = 0; k < first.count; k++) {
        const position = offsetAt(first, k);
        result.re[at++] = this.digit(position, column ?? Math.floor(position / height));
      }
    }
    return numeric(result, 'logical');
  }
}

export const truthtable = builtin({
  forms: ['T = truthtable(n)'],
  summary:
    'All 2^n combinations of n truth values, one a row, counting in binary. Entries are computed when read, so truthtable(30) takes no space.',
  example: 'T = truthtable(3);\n[T, T(:, 1) & (T(:, 2) | T(:, 3))]',
  seeAlso: ['dec2bin', 'nchoosek', 'perms'],
  call(args) {
    const variables = args.integer(0, 0);
    if (variables > MOST_VARIABLES) {
      throw args.error(
        `takes at most ${MOST_VARIABLES} variables, but was given ${variables}.`,
        'A larger table has more entries than an index can count exactly.',
      );
    }
    const table = new TruthTable(variables);
    return [variables <= MOST_STORED_VARIABLES ? table.expand('truthtable') : table];
  },
});
