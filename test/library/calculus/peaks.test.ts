import { holds } from '../../support/claims';

for (const [centre, from, to] of [
  [0, -1e4, 1e4],
  [0, -1e9, 1e12],
  [-3333, -1e4, 1e4],
  [7e4, 0, 1e5],
  [50, -1e7, 1e7],
  [1000, 0, Infinity],
  [-800, -Infinity, 0],
  [300, -Infinity, Infinity],
]) {
  const limits = `${from}, ${to}`.replaceAll('Infinity', 'Inf');
  holds(
    `a peak at ${centre} is found within ${limits}`,
    `near(integral(@(x) exp(-(x - ${centre}).^2), ${limits}), sqrt(pi), 1e-7)`,
  );
}

holds('a second peak is found', 'near(integral(@(x) exp(-x.^2) + exp(-(x - 4321).^2), -1e4, 1e4), 2 * sqrt(pi), 1e-7)');
holds(
  'so is a narrow one on a short interval',
  'near(integral(@(x) 1e4 * exp(-(1e4 * x - 3217).^2), 0, 1), sqrt(pi), 1e-7)',
);
holds('and one at an end', 'near(integral(@(x) exp(-x), 0, 1e12), 1, 1e-7)');
holds(
  'and one of an array',
  "near(integral(@(x) [1 2] * exp(-x^2), -1e4, 1e4, 'ArrayValued', true), [1 2] * sqrt(pi), 1e-7)",
);
holds('and one in the plane', 'near(integral2(@(x, y) exp(-x.^2 - y.^2), -300, 300, -1e4, 1e4), pi, 1e-6)');
holds(
  'the search goes nowhere that the function overflows',
  'near(integral(@(x) x.^30 .* exp(-x), 0, Inf), gamma(31), 1e-7)',
);
holds(
  'a peak that no point meets gets a warning',
  'integral(@(x) exp(-(x - 7e8).^2), 0, 1e9);',
  /can miss a narrow peak/,
);

holds(
  'and one that stands on a plateau in space',
  `near(integral3(@(x, y, z) 1 + exp(-((x - 0.31).^2 + (y - 0.57).^2 + (z - 0.43).^2) / 1e-3), 0, 1, 0, 1, 0, 1), ...
    1 + (pi / 1000)^1.5, 1e-8)`,
);
