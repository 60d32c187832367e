import { ARRAYS, type Case, each, lines, MATRIX, PAGES, results } from '../cases';

const MASKS = [
  '0',
  '5',
  '[0 0]',
  '[0;0]',
  '[0 3 0 NaN]',
  '[0;2i;1]',
  '[0 1;2 0]',
  'zeros(2)',
  'cat(3,[0 1],[2 0])',
  '[true false]',
  '[]',
  'zeros(0,3)',
  'zeros(1,0)',
];
const ROWS = '[2 1 5;1 9 5;2 0 5;1 9 5]';
const WORDS = "{'pear','Fig','apple','pear'}";
const SETS = ['[3 1 2 1]', '[5;1;3]', '[4 1;1 7]'];

/** MATLAB gives the first of equal items, and its indices are columns. */
const uniqueWithIndices = (inputs: string): Case => [
  `[a,b,c] = unique(${inputs}); r = {a,b,c};`,
  `[a,b,c] = unique(${inputs},'first'); r = {a,b(:),c(:)};`,
];

export const cases = [
  ...each`${'find nonzeros'}(${MASKS})`,
  ...results(3, each`find(${MASKS})`),
  ...each`find(${['[0 3 0 4 5]', '[0 1;2 3]']}, ${['1', '2', '9', "2,'last'", "1,'first'", '0']})`,
  ...results(2, each`sort(${[...ARRAYS, WORDS]}${['', ",'descend'"]})`),
  ...results(2, each`sort(${[MATRIX, PAGES]}, ${['1', '2', '3', "2,'descend'"]})`),
  ...results(
    2,
    each`sortrows(${[ROWS, '[NaN 1 0;2 2 0;1 NaN 0;1 0 0]', "['bca';'abc';'bba']"]}${['', ',2', ',-1', ',[3 -2]', ',4']})`,
  ),
  ...each`issorted(${['[1 2 2]', '[2;1]', '[1 NaN]', '[NaN 1]', '[]', "'abc'", "{'a','b'}"]})`,
  ...each`unique(${[...ARRAYS, WORDS, '{}']})`,
  ...[...SETS, WORDS, "'hello'", `${ROWS},'rows'`].map(uniqueWithIndices),
  ...each`unique(${[...SETS, WORDS, `${ROWS},'rows'`]}, 'stable')`,
  ...each`${'union intersect setdiff setxor'}(${SETS}, ${['[1 7 9]', '[3;9]']})`,
  ...each`${'union intersect setdiff setxor'}(${[`${WORDS}, {'fig','pear'}`, `${ROWS}, [1 9 5;0 0 0], 'rows'`, "'hello', 'world'", '[1 NaN 2], [NaN 1]', "[3 1 2], [7 2 3], 'stable'"]})`,
  ...results(3, each`${'union intersect'}(${['[3 1 2], [7 8 3 1]', "[3;1;2], [7;2;3], 'stable'"]})`),
  ...results(2, each`ismember(${[...SETS, '[]', '[NaN 1]', '1i']}, ${['[7 1 3]', '[]', '[NaN 1i]']})`),
  ...results(
    2,
    each`ismember(${[`'pear', {'fig','pear'}`, `${WORDS}, {'fig','pear'}`, `${WORDS}, 'pear'`, "'abc', 'cat'", `${ROWS}, [0 0 0;1 9 5], 'rows'`]})`,
  ),
  ...each`x = ${['round(9 * sin(1:3000)) / 3', '10 .^ (200 * sin(1:3000)) .* cos(1:3000)']}; x(1:7:99) = NaN; x([2 3 500]) = [Inf -Inf -0]; [~, k] = sort(x, '${'ascend descend'}'); r = k * (1:3000)';`,
  ...lines`
    [~, k] = ismember(mod((1:2000) .^ 2, 101), 0:50); r = k * (1:2000)';
    [tf, k] = ismember(1, [2 1 1]); r = k; ==> 2
    [c, k] = setdiff([5 3 1], 3); r = {c, k}; ==> {[1 5], [3; 1]}
    setdiff([1 2], [1 2])
    setdiff(1:3, [])
    union([], [2 1])
    union([2 1], [])
    setdiff([3 1 2], [1; 5])
    intersect([1 2], [3 4]) ==> zeros(1, 0)
    sortrows([1 2; 3 4], 'descend') ==> [3 4; 1 2]
    sortrows({'b'; 'a'})
    sort([-3 1 2], 'ComparisonMethod', 'abs') ==> [1 2 -3]
    sort([1 2], 'upward')
    issorted([3 2 1], 'descend')
    issorted([1 2; 1 3], 'rows')
    maxk([3 9 1 7], 2) ==> [9 7]
    mink([3 9; 1 7; 2 8], 2) ==> [1 7; 2 8]
  `,
];
