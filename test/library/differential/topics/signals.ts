import { COMPLEX, each, lines, MATRIX, PAGES, results } from '../cases';

const POLYNOMIALS = ['[1 -3 2]', '5', '[0 0 1 2]', '[1i 2]', '[2;0;1]'];
const SAMPLES = '[0 1 2.5 3 5], [1 3 2 8 4]';

export const cases = [
  ...each`polyval(${[...POLYNOMIALS, '[]']}, ${['2', MATRIX, '1i', '[]']})`,
  ...each`${'polyder polyint'}(${POLYNOMIALS})`,
  ...each`${'conv polyder'}(${POLYNOMIALS.slice(0, 4)}, ${['[1 1]', '2', '[1 0 -1 4]']})`,
  ...each`conv(${['[1 2 3 4 5]', '[1;2;3]']}, ${['[1 -1]', '[1 2 1]', '[1 2 3 4]']}, '${'same valid'}')`,
  ...results(2, each`deconv(${['[1 5 6 1]', '[1 2]', '[2i 1 0]']}, ${['[1 2]', '2', '[2 0 1]', '[0 1]']})`),
  ...each`conv2(${['magic(4)', MATRIX, COMPLEX]}, ${['[1 -1]', '[1 2;3 4]', 'ones(3)']}, '${'full same valid'}')`,
  ...results(
    2,
    each`filter(${['[1 2]/3, 1', '1, [1 -0.5]', '[1 0 2], [2 1]', '[1i 1], [1 0.2]', '2, 4']}, ${['1:4', '[1;0;0]', MATRIX, PAGES]})`,
  ),
  ...each`polyfit(${[SAMPLES, '[1;2;3;5], [2;1;4;4]', '[-1 0 1 2], [1i 2 3 5i]']}, ${'0 1 2 3'})`,
  ...each`interp1(${[SAMPLES]}, ${['[0 0.4;2.9 5]', '[-1 6]', '[]']}, '${'linear nearest previous next'}')`,
  ...each`interp1(${[SAMPLES]}, [-1 0.4 2.9 6], '${'linear nearest pchip spline'}', ${["'extrap'", '0']})`,
  ...each`${'spline pchip'}(${[SAMPLES, '[0 1], [2 5]', '[0 1 3], [1 0 4]', '1:4, [1 4 9 16;2 1 0 3]']}, ${['[0.5 2.7 6]', '1.5']})`,
  ...each`${'fft ifft fftshift ifftshift'}(${['3', '[1 2 3 5]', '[1;2;4]', '[1 5 2 8 3 1i 0]', MATRIX, PAGES, COMPLEX, '[]']})`,
  ...each`${'fft ifft'}(${['[1 2 3 5]', MATRIX]}, ${['2', '5', '[],1', '[],2', '3,2', '1']})`,
  ...each`${'fft2 ifft2'}(${[MATRIX, COMPLEX, PAGES, `${MATRIX}, 3, 2`]})`,
  ...each`x = fft(sin(1:${'17 60 97 128 210 1009'})); r = x([2 5 end]);`,
  ...lines`
    ifft(fft([1 2 3 4 5]))
    fftn(reshape(1:8, 2, 2, 2))
    fftshift(magic(3), 2)
    conv([1; 2], [1; 3])
    conv2([1 2], [1 -1], magic(3))
    filter2([1 2; 3 4], magic(3))
    filter([1 1], [1 -0.5], 1:3, 2)
    filter([1 1], 1, magic(3), [], 2)
    filter(1, 0, 1:3)
    polyint([3 2], 7)
    [a, b] = polyder([1 0], [1 1]); r = {a, b};
    [p, S, mu] = polyfit(1:5, [2 1 4 4 7], 2); r = {p, S.normr, S.df, mu(:), polyval(p, 2.5, S, mu)};
    [p, S] = polyfit(1:5, [2 1 4 4 7], 1); [y, d] = polyval(p, [1 6], S); r = {y, d};
    polyfit(1:3, 1:4, 1)
    interp1([3 1 2], [9 1 4], 1.5)
    interp1([5 7 1], [1.5 2.5])
    interp1(1:3, [1 2; 4 8; 9 0], [1.5 2.5])
    interp1(1:3, [1i 2 3], 1.5)
    interp1(1:4, [1 4 9 16], 5, 'spline') ==> 25
    interp2(magic(3), [1.5 2.2], [1 2.5])
    interp2(1:3, [10 20 30], magic(3), [1.5 2], [12; 25])
    spline(0:3, [0 1 2 0 5 0], [0.5 2.5])
    pp = spline([0 1 2.5 3 5], [1 3 2 8 4]); r = {pp.breaks, pp.coefs, pp.pieces, pp.order, ppval(pp, 4)};
    ppval(mkpp([0 1 2], [1 0; 2 1]), [0.5 1.5 3])
    unwrap([0 3 6.5 0.2 -6])
  `,
];
