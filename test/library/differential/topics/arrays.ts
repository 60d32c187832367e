import { ARRAYS, COMPLEX, each, lines, MATRIX, PAGES, results } from '../cases';

const ANY = [...ARRAYS, "{1,'a';[],2}", "struct('a',{1,2})"];
const SHAPED = ['3', '[3 1 2]', MATRIX, PAGES, "'abc'", 'zeros(0,3)', "{1,'a';[],2}"];
const VECTORS = ['3', '[1 2 3]', '[1;2i]', '[]'];

export const cases = [
  ...each`${'zeros ones eye true false NaN Inf cell'}(${['', '2', '0', '-1', '2,3', '[3 2]', '0,3', '2,1,2', '2,3,1', '1.5']})`,
  ...each`size(${'rand randn'}(${['', '2', '2,3', '[3 2 2]', '0,3']}))`,
  ...each`${'size numel ndims length rows columns isempty isscalar isvector isrow iscolumn issquare'}(${ANY})`,
  ...each`${'isreal isnumeric islogical ischar iscell isstruct iscellstr isfloat iscomplex class'}(${['1', '1i', 'true', "'a'", "{'a'}", 'struct()', '@sin', '1:3', 'eye(40)']})`,
  ...each`isa(${['1', 'true', "'a'", '@sin']}, '${'double numeric float logical char function_handle'}')`,
  ...each`size(${[MATRIX, PAGES]}, ${['1', '3', '5', '[1 3]', '0', '1.5']})`,
  ...[2, 3, 4].flatMap((count) => results(count, each`size(${[MATRIX, PAGES, '[]']})`)),
  ...each`${'squeeze flip fliplr flipud rot90'}(${ANY})`,
  ...each`${'triu tril diag'}(${ARRAYS})`,
  ...each`${'triu tril diag'}(${[MATRIX, '[1 2]', '[1;2]']}, ${'1 -1 2'})`,
  ...each`${'flip circshift rot90 repmat'}(${SHAPED}, ${'1 2 3'})`,
  ...each`${'circshift rot90 repmat'}(${['[3 1 2]', MATRIX]}, ${'0 -1 1.5'})`,
  ...each`${'circshift repmat'}(${[MATRIX, PAGES]}, ${['[1 2]', '1,2', '2,1', '[1 1 2]']})`,
  ...each`reshape(${[MATRIX, "'abcdef'", 'num2cell(1:6)', '[]']}, ${['3,2', '[1 6]', '[],2', '2,[]', '1,2,3', '4,[]', '[],[]', '0,3', '6', '-2,-3']})`,
  ...each`${'permute ipermute'}(${[MATRIX, PAGES, "{1,'a'}"]}, ${['[2 1]', '[3 1 2]', '[2 3 1]', '[1 2 4 3]', '[1 1 2]']})`,
  ...each`repelem(${['[1 2 3]', '[1;2;3]', "'abc'", '{1,2,3}']}, ${['2', '[1 0 2]', '1,2', '2,2']})`,
  ...each`${'linspace logspace'}(${['0,1', '2,-1', '1,1', '1i,2']}, ${'1 2 4 3.7'})`,
  ...each`${'kron blkdiag'}(${['2', '[1 2]', COMPLEX, '[]']}, ${['[1;-1]', MATRIX, 'zeros(0,2)']})`,
  ...results(2, each`${'meshgrid ndgrid'}(${['1:3', '1:3,[5;6]', '2,1:2', '[1i 2],1:2']})`),
  ...results(3, each`${'meshgrid ndgrid'}(${['1:2', '1:3,4:5,6:7']})`),
  ...each`sub2ind(${['[2 3]', '[2 3 2]']}, ${['2,3', '[1 2],[3 1]', '[1;2],[1;1],[1;2]', '3,1', '0,1', '1.5,1', '[],[]']})`,
  ...[1, 2, 3].flatMap((count) =>
    results(count, each`ind2sub(${['[2 3]', '[2 3 2]']}, ${['5', '[1 6;3 2]', '[]', '0']})`),
  ),
  ...each`${'magic hilb invhilb pascal wilkinson'}(${'1 3 4 5 6'})`,
  ...each`hadamard(${'1 2 3 4 8'})`,
  ...each`${'vander toeplitz hankel compan'}(${VECTORS})`,
  ...each`${'toeplitz hankel'}(${['[1 2 3]', '[1;2i;3]']}, ${['[1 5]', '[3 7 8 9]']})`,
  ...each`${'isequal isequaln'}(${['[1 2]', '[1 NaN]', "'ab'", '{1,2}', "struct('a',1)", '[]']}, ${['[1 2]', '[1;2]', '[1 NaN]', '[97 98]', '{1,2}', "struct('a',1)", "''"]})`,
  ...lines`
    magic(8)
    linspace([1; 2], [3; 6i], 3)
    linspace(0, [1; 2], 3)
    magic(10)
    magic(2)
    magic(0)
    rosser
    pascal(4, 1)
    pascal(4, 2)
    H = hadamard(12); r = H' * H;
    H = hadamard(20); r = isequal(H' * H, 20 * eye(20));
    vander([1 2 3], 2)
    size(linspace(0, 1))
    size(logspace(0, 1))
    logspace(0, pi, 3)
    linspace(0, 1, 0) ==> zeros(1, 0)
    linspace(-Inf, Inf, 3)
    squeeze(ones(1, 1, 3))
    squeeze(ones(1, 2, 3))
    kron([1 2], [1;2], [1 -1])
    zeros(2, 'like', 5)
    diag([1 2], 3, 4)
    isequal(1, 1, 1, 2)
    isequal(struct('a', 1, 'b', 2), struct('b', 2, 'a', 1))
    char([72 105; 33 63])
    char('one', '', 'three')
    char({'a', 'bcd'})
    cast(3.5, 'logical')
    logical([2 0 NaN])
    ismatrix(ones(2, 2, 2))
    ismatrix([])
    sort(randperm(6))
    size(randperm(9, 4))
    x = randi([-2 3], 40); r = unique(x)';
  `,
];
