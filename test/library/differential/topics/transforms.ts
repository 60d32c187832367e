import { lines } from '../cases';

/** Octave keeps these functions in packages, so each answer is written from the definition. */
const COSINES = "n = 5; D = sqrt([1; 2; 2; 2; 2] / n) .* cos((0:4)' * (0.5:5) * pi / n); X = magic(5) / 25;";

export const cases = [
  ...lines`
    dct(X) ==> D * X
    dct(X(1, :) + 1i) ==> (X(1, :) + 1i) * D'
    dct(X, [], 2) ==> X * D'
    dct(X(1:3, 1), 5) ==> D(:, 1:3) * X(1:3, 1)
    idct(X) ==> D' * X
    idct(1i * X) ==> 1i * D' * X
    dct2(X) ==> D * X * D'
    idct2(X) ==> D' * X * D
    dctmtx(5) ==> D
  `.map(([ours, oracle]) => [`${COSINES} r = ${ours};`, `${COSINES} r = ${oracle};`] as const),
  ...lines`
    mat2gray([2 4; 6 10]) ==> [0 0.25; 0.5 1]
    mat2gray(uint8([0 5 30]), [20 0]) ==> [1 0.75 0]
    imresize([1 2; 3 4], 2, 'nearest') ==> kron([1 2; 3 4], ones(2))
    imresize(magic(4), 0.5, 'nearest') ==> magic(4)([2 4], [2 4])
    imresize(magic(4), [2 NaN], 'box') ==> conv2(magic(4), ones(2) / 4, 'valid')([1 3], [1 3])
    imresize([0 4], [1 4], 'bilinear') ==> [0 1 3 4]
    imresize((1:8) .^ 2, [1 16])(5:12) ==> (2.75:0.5:6.25) .^ 2
    imresize(uint8([0 0 255 255]), [1 8])([1 3 6]) ==> uint8([0 0 255])
    imresize(true(2, 2, 3), 1.5) ==> true(3, 3, 3)
    im2uint8([0 0.5 1.2]) ==> uint8([0 128 255])
    im2single(uint16([0 65535])) ==> single([0 1])
  `,
];
