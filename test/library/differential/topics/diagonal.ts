// A diagonal matrix that is large enough to stay unexpanded must act as its full form does.
import { type Case, each } from '../cases';

const USES = [
  ...each`${['D', '2', 'B', "B(:,1)'", '1i']} * D`,
  ...each`D ${'* \\'} ${['B', 'B(:,1)', 'B * 1i', 'ones(3)', 'D']}`,
  ...each`${['B', 'D']} / D`,
  ...each`D ${'+ - .* ./ / ^ =='} ${['2', '-1']}`,
  'D .^ 2',
  'D .^ 0',
  ...each`D ${'+ - .*'} ${['D', 'B', 'eye(32)']}`,
  ...each`${'inv det trace diag sum nnz norm cond rank abs sqrt real imag expm isreal isdiag size max find'}(D)`,
  ...each`D(${['2,2', '2,3', ':,2', '3,:', '[1 34 35]', 'end', '2:3,1:4,1', ':', 'B > 0.9']})`,
  ...each`sum(D, ${'1 2 3'})`,
  '-D',
  "D'",
  "D.'",
  'D * [NaN; B(2:end,1)]',
  '[D; B]',
  'isequal(D, D)',
];

/** A few weighted sums stand for a large result. */
const summary = (diagonal: string, use: string): string =>
  `D = ${diagonal}; B = sin((1:32)' * (1:32)); x = ${use}; r = {size(x), sum(isnan(x(:))), sum(x(isfinite(x))(:) .* find(isfinite(x))(:))};`;

export const cases = ['diag(1:32)', 'diag((1:32) - 3.5 + 1i)'].flatMap((diagonal) =>
  USES.map(
    (use): Case => [summary(diagonal, use), summary(`full(${diagonal})`, use.replace('eye(32)', 'full(eye(32))'))],
  ),
);
