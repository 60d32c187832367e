const ROOT_PI = Math.sqrt(Math.PI);

/** exp(-x²), with x split so that rounding the square costs no digits. */
function gaussian(x: number): number {
  const head = Math.fround(x);
  return Math.exp(-head * head) * Math.exp((head - x) * (head + x));
}

/** The Taylor series, for |x| < 1. */
function series(x: number): number {
  let sum = 0;
  for (let n = 19; n >= 1; n--) sum = ((-x * x) / n) * (1 / (2 * n + 1) + sum);
  return (2 / ROOT_PI) * (x + x * sum);
}

/** exp(x²) erfc(x) for x ≥ 1, by Laplace's continued fraction. */
function scaledTail(x: number): number {
  let fraction = x;
  for (let k = Math.ceil(14 + 220 / (x * x)); k >= 1; k--) fraction = x + k / 2 / fraction;
  return 1 / (ROOT_PI * fraction);
}

export function erfc(x: number): number {
  if (x <= -1) return 2 - erfc(-x);
  if (x < 1) return 1 - series(x);
  return x > 28 ? 0 : gaussian(x) * scaledTail(x);
}

export function erf(x: number): number {
  return Math.abs(x) < 1 ? series(x) : Math.sign(x) * (1 - erfc(Math.abs(x)));
}

/** The x with erfc(x) = y. In the tail it is Newton's method on log erfc, which is concave and so converges. */
export function inverseErfc(y: number): number {
  if (y > 1.5) return -inverseErfc(2 - y);
  if (y >= 0.15) return inverseErf(1 - y);
  if (!(y > 0)) return y === 0 ? Infinity : NaN;
  let x = Math.sqrt(-Math.log(y));
  for (let step = 0; step < 7; step++) {
    const tail = scaledTail(x);
    x += ((Math.log(tail) - x * x - Math.log(y)) * tail * ROOT_PI) / 2;
  }
  return x;
}

export function inverseErf(y: number): number {
  if (Math.abs(y) > 0.86) return Math.sign(y) * inverseErfc(1 - Math.abs(y));
  let x = (y * ROOT_PI) / 2;
  for (let step = 0; step < 7; step++) x -= ((erf(x) - y) * ROOT_PI) / 2 / gaussian(x);
  return x;
}

/** exp(x²) erfc(x). */
export function scaledErfc(x: number): number {
  return x >= 1 ? scaledTail(x) : x < -27 ? Infinity : erfc(x) / gaussian(x);
}
