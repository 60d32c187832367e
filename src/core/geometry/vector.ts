// Points and directions, in any number of dimensions.

export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function scaled(vector: Vector, factor: number): Vector {
  return vector.map((entry) => entry * factor);
}

/** `a + factor * b`. */
export function added(a: Vector, b: Vector, factor = 1): Vector {
  return a.map((entry, k) => entry + factor * b[k]);
}

export function between(a: Vector, b: Vector, fraction: number): Vector {
  return a.map((entry, k) => entry + fraction * (b[k] - entry));
}
