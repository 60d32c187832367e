// Where Octave's own answer is not the one we want. Each key is a row of docs/differences.md, and each case pairs
// our code with Octave code for the answer that we give.
import { type Case, each, lines, MATRIX, PAGES, results } from '../cases';

const refused = (codes: string[]): Case[] => codes.map((code) => [code, "error('refused')"]);
const rewritten = (codes: string[], from: string | RegExp, to: string): Case[] =>
  codes.map((code) => [code, code.replace(from, to)]);

export const DIFFERENCES: Record<string, Case[]> = {
  'Text as numbers': [
    ...rewritten(each`${'sign sqrt exp conj logical'}('az')`, "'az'", '[97 122]'),
    ...rewritten(each`${'cumsum cumprod diff sumsq'}('hello')`, "'hello'", "double('hello')"),
    ['mod(true, 2)', '1'],
  ],
  'Empty arrays': [
    ...each`${'vander toeplitz hankel compan'}([])`.map((code): Case => [code, '[]']),
    ...each`repmat(${['[3 1 2]', MATRIX]}, -1)`.map((code): Case => [code, '[]']),
    ...each`${'sum prod'}([], ${'1 3'})`.map((code): Case => [code, code.endsWith('1)') ? 'zeros(1, 0)' : '[]']),
    ...each`${'any all'}([], ${'1 3'})`.map((code): Case => [code, code.endsWith('1)') ? 'false(1, 0)' : 'false(0)']),
    ...lines`
      diff(zeros(0,3)) ==> zeros(0, 3)
      unique(zeros(1,0)) ==> zeros(1, 0)
      isprime([]) ==> false(0)
      sscanf('x', '%d') ==> []
      mat2str(zeros(0, 3)) ==> 'zeros(0,3)'
    `,
  ],
  'Dimensions beyond the last': [
    ...results(2, [[`sort(${MATRIX}, 3)`, `deal(${MATRIX}, ones(2, 3))`]]),
    [`circshift(${MATRIX}, [1 1 2])`, `circshift(${MATRIX}, [1 1])`],
    [`diff(${PAGES}, 2)`, `diff(diff(${PAGES}), 1, 2)`],
    ['eye(2,3,1)', 'eye(2,3)'],
  ],
  'Doubtful arguments': refused([
    ...each`${'sum cumsum'}(${[MATRIX]}, 1.5)`,
    ...each`find(${['[0 3 0 4 5]', '[0 1;2 3]']}, 0)`,
    ...each`1i ${'& |'} NaN`,
    'max(1, 2, 3)',
    'cellfun(@plus, {1, 2}, {10})',
  ]),
  'Complex numbers in `<` and `>`': rewritten(
    each`arrayfun(@(x) x>1, [1i 2]${['', ",'UniformOutput',false"]})`,
    'x>1',
    'real(x)>1',
  ),
  'NaN results': lines`
    angle(NaN) ==> NaN
    corrcoef([1 1 1], [3 1 9]) ==> [NaN NaN; NaN 1]
  `,
  'Exact arguments': lines`
    tand([30 45 60 90 180 270 360 720]) + 0 ==> [1/sqrt(3) 1 sqrt(3) Inf 0 -Inf 0 0]
    tand([-90 -30 1e4]) + 0 ==> [-Inf -1/sqrt(3) -tand(80)]
    mod(1e17, 7) ==> double(mod(uint64(10)^17, 7))
    erfc(erfcinv(1e-100)) * 1e100 ==> 1
  `,
  'Whole numbers': [
    ...each`lcm([0 -4 9], ${'18 7'})`.map((code): Case => [code, `abs(${code})`]),
    ...rewritten(each`nchoosek([2;4;6], ${'0 2'})`, '[2;4;6]', '[2 4 6]'),
    ...lines`
      dec2hex([1 2;3 4]) ==> ['1'; '3'; '2'; '4']
      bitget(10, 1:4) ==> [0 1 0 1]
      rat(pi) ==> '3 + 1/(7 + 1/(16))'
      rat(2) ==> '2'
    `,
  ],
  '`polyder`': rewritten(each`polyder([0 0 1 2]${['', ', [1 1]', ', 2', ', [1 0 -1 4]']})`, '[0 0 1 2]', '[1 2]'),
  'Set indices': results(3, [["intersect([3;1;2], [7;2;3], 'stable')", 'deal([3;2], [1;3], [3;2])']]),
  '`cellfun` and `isfield`': [
    ...rewritten(
      each`cellfun('${'isempty length'}', ${["{1,'abc';[],[1 2;3 4]}", '{2i}']},'UniformOutput',false)`,
      /'(\w+)'/,
      '@(x) $1(x)',
    ),
    ["isfield(5, {'a','z'})", '[false false]'],
  ],
  'Regular expressions': [
    ...each`regexp('x1 = 25, yy = 7', ${["'\\d+'", "'[a-z]+'", "'^x'"]}, '${'tokens tokenExtents'}'${['', ",'once'"]})`.map(
      (code): Case => [code, code.replace(/7', '(.*?)'/, "7', '($1)'")],
    ),
    ...lines`
      regexp('x1 = 25, yy = 7', '(\w+) = (\d+)', 'tokens','once') ==> {'x1', '25'}
      regexprep({'a1','b22'}, '\d+','<$0>') ==> {'a<1>', 'b<22>'}
    `,
  ],
  'Wider forms': lines`
    complex([1 -2;3 4], [2 -3]) ==> [1 -2; 3 4] + [2i -3i]
    str2double('1d2') ==> 100
  `,
};

export const cases = Object.values(DIFFERENCES).flat();
