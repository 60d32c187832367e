import { each, lines, results } from '../cases';

const ANALYTIC =
  'abs sign sqrt exp expm1 log log2 log10 log1p sin cos tan sec csc cot asin acos atan asec acsc acot sinh cosh tanh ' +
  'sech csch coth asinh acosh atanh floor ceil round fix real imag conj angle isnan isinf isfinite deg2rad rad2deg';
const REAL = 'cbrt gamma erf erfc erfinv erfcinv sind cosd tand eps';
const GRID = '[-7.5 -3 -1 -0 0 0.5 2 7]';

export const signedZeros = true;

export const cases = [
  ...each`${ANALYTIC}(${['[0.1 0.5;0.75 0.999]', '[1 1.5 2.5 30]', '[-0.1 -0.5 -1]', '[0.3+0.4i -2+1i -1.5-2.5i 0.5i]', '0', '-0', 'Inf', 'NaN', 'zeros(0,3)']})`,
  ...each`${ANALYTIC}(${['[-1.5 -2.5 -30]', '-Inf']})`,
  ...each`${REAL}(${['[0.1 0.5;0.75 0.999]', '[1 1.5 2.5 30]', '[-0.1 -0.5 -2.5]', '[0 Inf -Inf NaN]', 'zeros(0,3)']})`,
  ...each`${'abs sign sqrt exp floor round real imag conj isnan isfinite double logical'}(${['[true false]', "'az'", '{1}', 'ones(1,2,2)']})`,
  ...each`${'sind cosd tand'}(${['[30 45 60 90 180 270 360 720]', '[-90 -30 1e4]']}) + 0`,
  ...each`${'asind acosd atand'}(${['[-1 -0.5 0 0.5 1]', 'NaN', '[]']})`,
  ...each`x = ${[GRID]}; r = ${'mod rem atan2 atan2d hypot min max'}(x', x) + 0;`,
  ...each`${'mod rem atan2 hypot complex'}(${['5', '[1 -2;3 4]', 'Inf', 'NaN', '[]']}, ${['3', '[2 -3]', '[1 2 3]']})`,
  ...each`nthroot(${['[8 27 0 1e-30]', '-32', '[Inf NaN]', '[]', '1i']}, ${['3', '5', '-3', '2']})`,
  ...each`${'gammaln'}(${['[0.5 1 2 10 1e5]', '[0 Inf NaN]', '1e-10']})`,
  ...each`${'nextpow2 pow2 realsqrt reallog sinc'}(${['[0.3 1 8 100]', '0', '[]']})`,
  ...results(2, each`log2(${['[1 8 0.3 -5]', '[0 Inf NaN]', '5e-324']})`),
  ...each`gammainc(${['[0 0.5 3 40]', '[1;2]']}, ${'0.5 4'}${['', ",'upper'"]})`,
  ...each`betainc(${['[0 0.2 0.9 1]', '2']}, ${['0.5,3', '10,2']}${['', ",'upper'"]})`,
  ...results(2, each`${'cart2pol pol2cart'}(${['[1 -2;0 3], 2', '0, 0']})`),
  ...results(3, each`${'cart2pol pol2cart cart2sph sph2cart'}([1 -2], [0.5 1], [3 4])`),
  ...each`real(besselj(${'0 1 -3 20'}, [0 1e-12 0.5 -2 10 50 300]))`,
  ...each`${'asech acsch acoth'}(${['[0.25 0.5]', '[2 30]', '1+2i']})`,
  ...lines`
    besselj(30, 1) * 1e42
    polyarea([0 4 5 1] + 1000, [0 0 3 2])
    normpdf([0 3], 1, 2) ==> exp(-([0 3] - 1) .^ 2 / 8) / sqrt(8 * pi)
    normcdf([-3 1.5], 1, 2) ==> (1 + erf(([-3 1.5] - 1) / sqrt(8))) / 2
    norminv([0 0.3 0.975 2]) ==> sqrt(2) * erfinv(2 * [0 0.3 0.975 2] - 1)
    mod(0.3, 0.1)
    mod(5.1, 0.1)
    rem(0.3, 0.1)
    mod(-1e-20, 1)
    mod(1e17, 7)
    mod(2^53, 3)
    mod(1i, 2)
    mod('a', 7) ==> mod(97, 7)
    mod(true, 2)
    round([0.5 1.5 2.5 -0.5 -2.5 0.49999999999999994 4503599627370497])
    round([-2.5 0.5 1.5 2.6], 'TieBreaker', 'even') ==> [-2 0 2 3]
    round([-2.5 0.5 1.5], 'TieBreaker', 'minusinf') ==> [-3 0 1]
    round([2.665 2.675], 2, 'TieBreaker', 'even') ==> [2.66 2.68]
    round(pi, 2) ==> 3.14
    round([1234.5 -1250], -2) ==> [1200 -1300]
    round([1234.5 0.012345], 2, 'significant') ==> [1200 0.012]
    expm1(1e-20) * 1e20
    log1p(1e-20) * 1e20
    erfc(20) * 1e175
    erf(1e-20) * 1e20
    gamma([171 172 1e-300])
    gamma(-170.5) * 1e308
    hypot(1e300, 1e300)
    hypot(3i, 4)
    abs(1e300 + 1e300i)
    sqrt(-1e308 + 1e308i)
    sin(1e22)
    exp(1i * pi)
    log(-0.5 + 1e-20i)
    log10([1000 1e-5 1e15]) == [3 -5 15]
    log2(2 .^ (-3:40)) == -3:40
    complex(1)
    complex(1, 0)
    isreal(complex(1, 0) + 0)
    pow2([1 3], [2 -1])
    beta([1 2.5], 3)
    eps([1e-310 1e300]) ./ [1e-320 1]
    [pi e eps realmax / 2 realmin * 1e300 flintmax]
    [i j Inf -inf NaN nan]
  `,
];
