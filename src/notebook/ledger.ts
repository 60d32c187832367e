// The memory that the cells above hold. Only they count, so a cell is refused just where a run from the top would be.
import type { Budget } from '../core/array/budget';
import { memoryOf, mostMemoryOf } from '../language/values/memory';
import type { CellResult } from './run-cell';

/** At least what each result holds. */
const sizes = new WeakMap<CellResult, number>();
/** For a run that was refused memory, even if it caught the error: what the cells above held then. */
const refusals = new WeakMap<CellResult, number>();

const heldBy = ({ writes, outputs }: CellResult): unknown => [writes, outputs];

function sizeOf(result: CellResult): number {
  const size = sizes.get(result) ?? mostMemoryOf(heldBy(result));
  sizes.set(result, size);
  return size;
}

export class Ledger {
  private readonly above: unknown[] = [];
  private most = 0;

  constructor(private readonly limit: number) {}

  add(result: CellResult): void {
    this.above.push(heldBy(result));
    this.most += sizeOf(result);
  }

  /** Whether a cell that ran earlier would end the same way with the memory that is left now. */
  allows(result: CellResult): boolean {
    if ((refusals.get(result) ?? this.most) !== this.most) return false;
    if (result.status !== 'done' || this.most + sizeOf(result) <= this.limit) return true;
    return memoryOf([this.above, heldBy(result)]) <= this.limit;
  }

  /** Runs the next cell with what is left. */
  run(cell: (budget: Budget) => CellResult): CellResult {
    const { above, most, limit } = this;
    let refused = false;
    const result = cell({
      limit,
      room: limit - most,
      count(inHand, enough) {
        const quick = most + mostMemoryOf(inHand);
        return quick <= enough ? quick : memoryOf([above, inHand]);
      },
      refused() {
        refused = true;
      },
    });
    if (refused) refusals.set(result, most);
    return result;
  }
}
