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
    [hamming(5), blackman(5), hamming(5, 'periodic')]
    [hann(4), hanning(4)] ==> [hanning(4), hanning(6)(2:5)]
    interpft([1 4 2 8], 7)
    interpft(magic(3), 5, 2)
    interpft([1 4 2 8 5 7], 3) ==> [1 2 5]
    [a, p, k] = residue([2 5 3 6], [1 6 11 6]); r = {a, p, k};
    [a, p] = residue([1 2], poly([-3 -1 -1])); r = round(1e6 * [a, p]);
    [a, p, k] = residue([1 0 2 7], [2 2 10]); [b, a] = residue(a, p, k); r = round(1e9 * [b, a]) + 0; ==> 5e8 * [1 0 2 7 2 2 10]
    [b, a] = residue([1 2 3], [-1 -1 4], []); r = {b, a};
    lyap([-1 2; 0 -3], [1 0; 0 2]) ==> sylvester([-1 2; 0 -3], [-1 0; 2 -3], -[1 0; 0 2])
    convhull([0 2 1 2 0 1], [0 0 1 2 2 3])
    [~, r] = convhull([0 0; 4 0; 1 1; 0 3]); ==> 6
    [a, b] = inpolygon([1 3; 0 1.5], [1 1; 2 1.5], [0 3 0], [0 0 3]); r = {a, b};
    numgrid('L', 5) ==> [0 0 0 0 0; 0 1 2 3 0; 0 0 0 4 0; 0 0 0 5 0; 0 0 0 0 0]
    full(delsq(numgrid('S', 5))) ==> full(gallery('poisson', 3))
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
