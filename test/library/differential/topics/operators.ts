import { ARRAYS, COMPLEX, each, lines, MATRIX, PAGES } from '../cases';

const SPECIAL = '[-Inf -2 -0 0 0.5 3 Inf NaN]';
const ENTRYWISE = '+ - .* ./ .\\ .^ == ~= < <= > >=';

export const signedZeros = true;

export const cases = [
  ...each`x = ${[SPECIAL]}; r = x' ${ENTRYWISE.replace('.^ ', '')} x;`,
  ...each`${[MATRIX, PAGES, '[true false true]', "'abc'", 'zeros(0,3)']} ${ENTRYWISE} ${['2', '[1 2 3]', '[1;2]']}`,
  ...each`${[COMPLEX]} ${'+ - .* ./ .\\ .^ == ~= * / \\'} ${['2', '(1-2i)', '[1 2;3 5]', '[2 1i;-1 1+1i]']}`,
  ...each`${['[0 2 -1]', '[true;false]', '[]', "'a'", '1i']} ${'& |'} ${['0', '[1 0 1]', '[]', 'NaN']}`,
  ...each`${'- + ~'}${ARRAYS}`,
  ...each`(${[...ARRAYS, "{1,'a'}"]})${"' .'"}`,
  ...each`${['2', '[1 2 3]', '[1;2;3]', MATRIX, 'zeros(3,0)', 'zeros(0,3)', 'true']} * ${['-3', '[1 2 3]', '[1;2;3]', 'ones(0,2)']}`,
  ...each`${['[2 1;1 3]', '[1 1;0 1]', '2', '[1 2 3]']} ^ ${['0', '1', '3', '-1', '[1 2;2 1]']}`,
  ...each`${['0', '2', '(-8)', 'Inf', 'NaN', '1i']} .^ ${['0', '2', '-1', '0.5']}`,
  ...each`colon(${['0', '5', '-1.5']}, ${['1', '0.3', '-2', '0']}, ${['1', '5', '-4']}) + 0`,
  ...each`${'horzcat vertcat'}(${['[]', '[1 2]', '[1;2]', 'true', 'zeros(1,0)', '{1}']}, ${['[]', '[3 4]', '2i', 'false']})`,
  ...each`cat(${'1 2 3 4'}, ${[MATRIX, PAGES, '[]']}, ${[MATRIX, PAGES]})`,
  ...each`xor(${['[1 0 2]', 'true', '[]']}, ${['0', '[0;1]']})`,
  ...each`${'plus minus times rdivide ldivide power mtimes mrdivide mldivide eq ne lt le gt ge and or'}([1 2;3 4], [2 1;1 3])`,
  ...lines`
    -2^2
    2^-1
    2^3^2
    ~1 == 0
    1:3 + 1
    -[1 2]'
    1 < 2 < 2
    [1 2 3](end:-1:1)
    0:0.1:1
    numel(0:0.1:0.3)
    1:NaN
    [1 2] + [1 2 3]
    {1} + 1
    (1+2i) * (1-2i)
    (1+1i) / 0
    1 / (0*1i)
    (-1) ^ 0.5
    (-8) ^ (1/3)
    ['a' 66]
  `,
];
