import { each, lines, results } from '../cases';

const BY_ORDER =
  'chebspec chebvand chow clement dorr forsythe frank gearmat hanowa invhess invol ipjfact kahan lauchli lesp orthog prolate redheff riemann ris toeppen triw';

export const cases = [
  ...each`full(gallery('${BY_ORDER}', ${'2 4'}))`,
  ...each`gallery('${'chebspec clement frank ipjfact smoke'}', 5, 1)`,
  ...each`gallery('orthog', 5, ${'2 3 4 5 -1 -2'})`,
  ...each`gallery('wilk', ${'3 4 5 21'})`,
  ...results(
    2,
    lines`
    gallery('wilk', 4)
    gallery('house', [3; 1; 2])
    gallery('house', [-1i; 2])
  `,
  ),
  ...lines`
    gallery('chow', 3, 2, 5)
    gallery('chebvand', [-2 0.3 1.5])
    gallery('forsythe', 3, 0.5, 2)
    gallery('gearmat', 4, 2, -3)
    gallery('invhess', [1 2 3], [7 8])
    gallery('kahan', 3, 0.5, 1e10)
    gallery('triw', [3 4], 2, 1)
    gallery('prolate', 3, 0.1)
    gallery('compar', [1 -2; 3i -4])
    gallery('krylov', magic(3), [1; 0; 2], 2)
    gallery('hanowa', 3)
    full(gallery('dorr', 5, 0.2))
    full(gallery('neumann', 9))
    full(gallery('toeppen', 4, 1, 2, 3, 4, 5))
    spones(gallery('wathen', 3, 2))
    gallery('smoke', 3)
    gallery('gfpp', 3) ==> [1 0 1; -1 1 1; -1 -1 1]
    gallery('orthog', 4, 6) ^ 2 ==> eye(4)
    gallery('binomial', 4) ^ 2 ==> 8 * eye(4)
    gallery('leslie', [0 2 1], [0.5 0.3]) ==> [0 2 1; 0.5 0 0; 0 0.3 0]
    round(sort(eig(gallery('sampling', 4))))' + 0 ==> 0:3
    gallery('minij', 2, 'single') ==> single([1 1; 1 2])
  `,
  ...each`svd(gallery('randsvd', [5 4], 50, ${'1 2 3 4'}))`,
];
