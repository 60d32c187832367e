import { each, lines, results } from '../cases';

const NUMBERS = [
  '0',
  '-7',
  'pi',
  '-0.001234567',
  '123456.789',
  '1e10',
  '1.5e-8',
  '99999.5',
  '1e15',
  'NaN',
  '-Inf',
  'true',
  '3+4i',
  '0.5-pi*1i',
  '[]',
];
const MATRICES = [
  '[1 2 3]',
  '[1 -20;300 4]',
  '[0.5 pi]',
  '[1.5 -2.25;100.125 4]',
  '[1;10]',
  '[1 NaN Inf]',
  '[true false]',
];
const TEXTS = ["'abc'", "'ABC'", "'abd'", "''", "{'abc','x';'ABC',''}", '5'];

export const cases = [
  ...each`${'num2str mat2str'}(${[...NUMBERS, ...MATRICES]})`,
  ...each`num2str(${['pi', '-1234.5678', '1e-7', '[1.5 22.25]', '7', '1+pi*1i']}, ${['2', '8', "'%.2f'", "'%10.3e'", "'%g,'"]})`,
  ...each`mat2str(${['pi', '[1.234 -5678.9;0 1e-9]', '[1+2i 0.12345i]']}, ${'1 4 17'})`,
  ...each`int2str(${['2.5', '-0.6', '[1.2 10.7;3 4]']})`,
  ...each`sprintf('${['%d', '%5d|', '%-5d|', '%+d', '%05d', '%i']}', ${['42', '-7', '[1 2;3 4]', 'true', '1e10', 'NaN']})`,
  ...each`sprintf('${['%f', '%.2f', '%8.3f', '%-8.1f|', '%+.0f', '%08.2f', '%e', '%.2E', '%g', '%.10g', '%#g', '% g', '%G']}', ${['pi', '-0.5', '0', '1e-5', '123456789', '2.5', '1e100', '-Inf']})`,
  ...each`sprintf('${['%s', '%5s|', '%-5s|', '%.2s', '%c', '%s,%s;']}', ${["'abc'", '65', "'a','bc'", "''"]})`,
  ...each`str2double(${["'1.5'", "' -2e3 '", "'1,200.5'", "'Inf'", "'-inf'", "'NaN'", "'1+2i'", "'-i'", "'2i-1'", "'3 + 4j'", "'.5'", "'5.'", "'1d2'", "'1 2'", "'abc'", "'1e'", "'0x10'", "''", "{'1','x';'2',5}", "['12';'34']", '5']})`,
  ...each`${'strcmp strcmpi'}(${TEXTS}, ${["'abc'", "''", "{'abc'}"]})`,
  ...each`${'strncmp strncmpi'}(${TEXTS}, 'abc', ${'2 3'})`,
  ...each`${'upper lower strtrim deblank cellstr'}(${["'  Mixed Case 1 '", "{' a ','B'}", "[' a  ';'  Bc']", "''"]})`,
  ...each`${'isspace isletter isdigit isupper islower'}(${["'aB 1_'", "['a ';' 1']"]})`,
  ...each`strcat(${["'a'", "{'a ','b'}", "['a';'b']", "''"]}, ${["'x'", "{'y '}", "' z'"]})`,
  ...each`strjoin(${["{'a','b','c'}", "{'a'}", "{'a';''}", '{1}']}${['', ",', '", ",'\\n'", ",''"]})`,
  ...each`strsplit(${["'a b  c'", "'a,b,,c'", "',a,'", "'a, b'"]}${['', ",','", ",{',',' '}", ",',','CollapseDelimiters',false", ",', '"]})`,
  ...each`strrep(${["'banana'", "{'an','nan'}", "'aaa'"]}, ${["'an','X'", "'aa','b'", "'z','y'"]})`,
  ...each`strfind(${["'banana'", "{'an','nan'}"]}, ${["'an'", "'n'"]})`,
  ...each`${'startsWith endsWith'}(${["'banana'", "{'ban','nan'}"]}, ${["'ba'", "{'x','an'}"]})`,
  ...results(2, each`strtok(${["'one two three'", "'  lead x'", "'a,b;c', ';,'"]})`),
  ...each`regexp('x1 = 25, yy = 7', ${["'\\d+'", "'(\\w+) = (\\d+)'", "'[a-z]+'", "'^x'"]}, '${'start end match tokens tokenExtents'}'${['', ",'once'"]})`,
  ...each`regexprep(${["'Hello World'", "{'a1','b22'}"]}, ${["'o','0'", "'(\\w)(\\w)','$2$1'", "'\\d+','<$0>'", "'l','L','once'", "'h','j','ignorecase'", "'\\s','\\n'", "{'a','b'},{'b','c'}", "'^.',''"]})`,
  ...each`sscanf(${["'1 2 3', '%d'", "'1.5,2e2', '%f,'", "'x=3', 'x=%d'", "'1 2 3 4', '%d', [2 2]", "'1 2 3', '%d', 2", "'ab cd', '%s'", "'7 x', '%d'", "'x', '%d'", "'1234', '%2d'", "'a 5', '%*s %d'"]})`,
  ...lines`
    sprintf('%d and %d', 1)
    sprintf('%d, ', [])
    sprintf('%s=%d ', 'a', 1, 'bc', 2)
    sprintf('%d %s', 1, 'a', 2)
    sprintf('100%% \t\\ \n')
    sprintf('%x %X %o', 255, 255, 8)
    sprintf('%*d|%.*f', 5, 1, 2, pi)
    sprintf('%d', 'ab')
    sprintf('%d', 1.5) ==> '1.500000e+00'
    sprintf('%s', pi) ==> '3.141593e+00'
    sprintf('%.20f', 0.1)
    sprintf('%.0f %.0f %.1f', 0.5, 1.5, 0.25)
    sprintf('%d', 2^53)
    sprintf('%d', {1})
    num2str([1 2; 3 4], '%d ')
    num2str(1e23)
    num2str(0.1 + 0.2, 17)
    mat2str(ones(2, 2, 2))
    strcat('a ', 'b') ==> 'ab'
    strcmp({'a', 'b'}, {'a', 'c'})
    strcmp(['ab'; 'cd'], ['ab'; 'cd'])
    strjoin({'a', 'b', 'c'}, {'1', '2'})
    strfind('abc', 'z') ==> []
    contains({'banana', 'fig'}, 'AN', 'IgnoreCase', true) ==> [true false]
    regexp('a,b;c', '[,;]', 'split')
    regexp('ab', 'z', 'match', 'once')
    regexp('k=12', '(?<key>\w)=(?<value>\d+)', 'names')
    regexp({'a1', 'b2'}, '\d', 'match', 'once')
    regexpi('ABC', 'b')
    regexp('a', '(')
    [t, m] = regexp('a1b2', '([a-z])\d', 'tokens', 'match'); r = {t, m};
    ['a' blanks(2) newline]
    upper(5)
  `,
];
