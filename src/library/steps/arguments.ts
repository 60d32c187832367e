import type { Args } from '../../language/args';
import { type Exact, exactArgument, squareArgument } from '../exact/value';
import { fitsByHand, MOST_COLUMNS, MOST_ROWS } from './offer';

export function smallMatrix(args: Args, position: number, square = false): Exact {
  if (!fitsByHand(args.peek(position)))
    throw args.mismatch(position, `a matrix of 1 to ${MOST_ROWS} rows and 1 to ${MOST_COLUMNS} columns`);
  return square ? squareArgument(args, position) : exactArgument(args, position);
}
