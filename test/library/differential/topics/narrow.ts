import { each, lines, results } from '../cases';

const INTEGERS = 'int8 uint8 int16 uint16 int32 uint32';
const CLASSES = `single ${INTEGERS}`;
const A = ['[4 -2 7;100 5 -3]'];

const conversions = [
  ...each`${CLASSES}(${['[-2.5 -0.4 0.5 1.5 0.1 300 1e10 -1e10]', '[NaN Inf -Inf]', "'a'", 'true', '[]', '1:3', 'int8(-5)']})`,
  ...each`${'zeros ones'}(2, ${["'single'", "'uint8'", "'like', int16(1)"]})`,
  ...each`${'intmax intmin'}('${INTEGERS}')`,
  ...each`${'eps realmax realmin flintmax Inf NaN'}('single')`,
  ...each`cellfun(@(x) ${['isnumeric(x)', 'isfloat(x)', 'isinteger(x)', 'isreal(x)', "isa(x, 'integer')", "isa(x, 'float')"]}, {1, single(1i), int8(1), true})`,
];

const arithmetic = [
  ...each`${'single int8 uint8 int32'}(${A}) ${'+ - * / .* ./ == <'} ${'3 0.1 single(2.5) true'}`,
  ...each`${'7 -7.5'} ${'- ./ .^'} ${'single int8 uint32'}([0 2 3])`,
  ...each`${'mod rem max min'}(${'single int8 uint8'}(${A}), 3)`,
  ...each`${'- abs sign round mean median sort unique diff max any nnz double logical fliplr triu transpose'}(${'single int16'}(${A}))`,
  ...each`${'sum cumsum sqrt eps prod cumprod isnan'}(single([0 0.1 3e7 1e-40]))`,
  ...each`${'bitand bitor bitxor'}(${'uint8 int8 uint32'}([12 100]), 10)`,
  ...each`idivide(int32([7 -7 5]), int32(2), '${'floor ceil round'}')`,
  ...results(2, each`${'max sort'}(${'single uint8'}([3 9 2]))`),
];

const others = lines`
  int8(1) + int16(1)
  int8(1) < int16(300)
  [int8(100) int16(300) 2.7]
  [single(0.1) 0.2; true 3]
  [single(2.5) int8(1)]
  ['a' uint8(66)]
  [{1} int8(2)]
  x = uint8(1:3); x(2) = 300.5; x(5) = -1; r = x;
  x = zeros(1, 20, 'int8'); x(1) = 1; y = x; x(2) = 2; z = x; x(2) = 3; y(3) = 4; r = [x; y; z](:, 1:3);
  x = single(magic(3)); x(2, :) = []; x(1) = 2i; r = x;
  r(3) = int8(5);
  x = [0.5 0.5]; x(2) = uint8(7); r = x; ==> [0.5 7]
  v = 10:10:50; r = v(uint8([2 4]));
  r = {}; for k = int8(1):3, r{end+1} = k / 2; end
  r = 0; while single(1) + 2^-r > 1, r++; end
  switch int8(2), case 2, r = 1; otherwise, r = 0; end
  sum(single([1e8 ones(1, 100)]))
  sum(uint8([200 200]), 'double')
  sum(single([1 2; 3 4]), 'all') ==> single(10)
  repmat(1, int8(2), 1)
  zeros(int32(2))
  arrayfun(@(x) x * 2, uint8([1 200]))
  num2cell(int8([1 2]))
  struct('a', single(1))
  isequal(int8([1 2]), single([1 2]), [1 2])
  {num2str(int32(123456789)), sprintf('%d %.10f', uint8(5), single(0.1)), mat2str(int8([1 2]))}
  {cast(2.5, 'int8'), cast(2.5, 'like', single(1)), class(rand(2, 'single')), class(randi(5, 2, 'uint8'))}
  {intmax, intmax + 1, -intmin, abs(int8(-128)), int8(1) / 0, int8(0) / 0}
  {bitshift(uint8(255), [1 -1 9]), bitshift(int8(-8), -1), bitcmp(uint8(5)), bitand(int8(-1), int8(5))}
  {typecast(single(1), 'uint32'), typecast(uint8([1 2 3 4]), 'int16'), typecast(1, 'uint32')}
  typecast(uint8(1:3), 'uint16')
  num2hex(single([1; 0.1]))
  single([1 2; 3 4]) * [1; 1]
  round(1e3 * (single([2 1; 1 3]) \ [1; 2]))
  [rank(single(magic(4) / 3)), rank(double(single(magic(4) / 3)))]
  [Q, R] = qr(single(magic(3))); r = {class(Q), class(R), class(norm(Q)), class(eig(Q)), class(inv(Q))};
  im2double(uint8([0 1; 2 3]))
  idivide(int32([7 -7]), int32(2)) ==> int32([3 -3])
  {sum(int8([100 100 -50])), cumsum(uint8([200 100]))} ==> {int8(77), uint8([200 255])}
  int8(-2) ^ 0.5 ==> error('refused')
  uint8(1):300 ==> error('refused')
  x = single(0):single(0.1):1; r = {class(x), numel(x), x(end)};
  single(0.1) * (1:3) == 0.1:0.1:0.3
  sqrt(uint8(2)) ==> sqrt(2)
`;

export const cases = [...conversions, ...arithmetic, ...others];
