import { each, lines } from '../cases';

export const cases = [
  ...each`${'besselj bessely besseli besselk'}(${'0 1 1/3 -1/3 2.5 -2.5 -3 20.2'}, [1e-3 0.7 2 9.5 60])`,
  ...each`${'besseli besselk'}([0 0.5 30], 2000, 1)`,
  ...each`${'besselj besseli'}([0 1 0.5], 0)`,
  ...each`airy(${'0 1 2 3'}, [-12 -1.5 -1e-4 0 1e-12 0.3 4 15])`,
  ...lines`
    airy([1 2; 3 4])
    psi([0.01 1 2.5 40 1e6])
    [psi(1, [0.5 30]), psi(4, [0.5 3])]
    erfcx([-5 0 0.7 3 1e5])
    expint([1e-3 0.9 1.6 12])
    expint([-0.5 -30 2+3i -8+1i -3-20i])
    [K, E] = ellipke([0 0.3 0.999 1 -2]); r = [K; E];
    legendre(4, [-1 -0.3 0 0.8])
    legendre(2, [0.1 0.2; 0.3 0.4])
    [legendre(3, 0.4, 'sch'), legendre(3, 0.4, 'norm')]
    1e190 * besselj(100.5, 1)
    1e40 * besselk(0.2, 90)
    besselj(0.25, 5e4)
    besseli(3, -2)
    [bessely(0, 0), besselk(1, 0)]
    besselj(0.5, -1) ==> error('refused')
  `,
];
