import { entryAt } from '../../core/array/complex-values';
import { columnOf, dense, identity, single } from '../../core/array/dense';
import { adjoint } from '../../core/array/transpose';
import { balance as balanceMatrix, unbalance } from '../../core/linalg/eigen/balance';
import { complexGivens } from '../../core/linalg/eigen/plane';
import { pencilSchur } from '../../core/linalg/eigen/qz';
import { hessenberg, type Similarity, schur as schurForm, triangularSchur } from '../../core/linalg/eigen/schur';
import { builtin } from '../../language/builtin';
import { numeric } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { checkedSchur, finiteSquare, matchingSquare } from './inputs';

function factors({ u, t }: Similarity, wanted: number): Value[] {
  return wanted > 1 ? [numeric(u), numeric(t)] : [numeric(t)];
}

export const schur = builtin({
  forms: ['T = schur(A)', '[U, T] = schur(A)', "[U, T] = schur(A, 'complex')"],
  summary:
    "Schur form: U * T * U' equals A, with U unitary and T upper triangular. A real T has a 2×2 block for each pair of complex eigenvalues.",
  example: '[U, T] = schur([1 2; 3 4])',
  seeAlso: ['eig', 'hess', 'rsf2csf'],
  call(args, wanted) {
    const kind = args.takeFlag('real', 'complex');
    const a = finiteSquare(args, 0);
    args.finish();
    const form = schurForm(a);
    return factors(kind === 'complex' ? triangularSchur(form) : form, wanted);
  },
});

export const rsf2csf = builtin({
  forms: ['[U, T] = rsf2csf(U, T)'],
  summary: 'Turns a real Schur form into the complex one, which is triangular with the eigenvalues on its diagonal.',
  example: '[U, T] = schur([0 -1; 1 0]);\n[U, T] = rsf2csf(U, T)',
  seeAlso: ['schur'],
  call(args) {
    return factors(triangularSchur({ u: finiteSquare(args, 0), t: checkedSchur(args, 1, matchingSquare(args, 1)) }), 2);
  },
});

export const hess = builtin({
  forms: ['H = hess(A)', '[P, H] = hess(A)'],
  summary: "Hessenberg form: P * H * P' equals A, with P unitary and H zero below its first subdiagonal.",
  example: '[P, H] = hess(magic(4))',
  seeAlso: ['schur', 'eig'],
  call: (args, wanted) => factors(hessenberg(finiteSquare(args, 0)), wanted),
});

export const qz = builtin({
  forms: ['[AA, BB, Q, Z] = qz(A, B)', "[AA, BB, Q, Z] = qz(A, B, 'real')"],
  summary: 'Generalized Schur form: Q * A * Z and Q * B * Z are the upper triangular AA and BB, with Q and Z unitary.',
  example: '[AA, BB, Q, Z] = qz([1 2; 3 4], [2 1; 1 3])',
  seeAlso: ['eig', 'schur'],
  call(args) {
    const kind = args.takeFlag('real', 'complex');
    const [a, b] = [finiteSquare(args, 0), matchingSquare(args, 1)];
    args.finish();
    const { s, t, q, z } = pencilSchur(a, b, kind !== 'real');
    return [numeric(s), numeric(t), numeric(adjoint(q)), numeric(z)];
  },
});

export const balance = builtin({
  forms: ['B = balance(A)', '[T, B] = balance(A)', '[s, p, B] = balance(A)', "balance(A, 'noperm')"],
  summary:
    'Scales and reorders a matrix so that each row has about the norm of its column. B is T \\ A * T, with no rounding.',
  example: '[T, B] = balance([1 100 10000; 0.01 1 100; 0.0001 0.01 1])',
  seeAlso: ['eig', 'hess'],
  call(args, wanted) {
    const steps = { permute: !args.takeFlag('noperm'), scale: !args.takeFlag('noscal') };
    const result = balanceMatrix(finiteSquare(args, 0), steps);
    const { balanced, order, scales } = result;
    if (wanted < 3) return factors({ u: unbalance(result, identity(order.length)), t: balanced }, wanted);
    return [numeric(columnOf(scales)), numeric(columnOf(order.map((k) => k + 1))), numeric(balanced)];
  },
});

export const planerot = builtin({
  forms: ['[G, y] = planerot(x)'],
  summary: 'Givens rotation: the orthogonal 2×2 G for which y = G * x has a zero second entry.',
  example: '[G, y] = planerot([3; 4])',
  seeAlso: ['givens', 'qr'],
  call(args) {
    const x = args.numeric(0);
    if (x.re.length !== 2) throw args.mismatch(0, 'a vector with 2 entries');
    const [f, g] = [entryAt(x, 0), entryAt(x, 1)];
    if (g.re === 0 && g.im === 0) return [numeric(identity(2)), x];
    const r = Math.hypot(f.re, f.im, g.re, g.im);
    const parts = (...entries: number[]): Float64Array => Float64Array.from(entries, (entry) => entry / r + 0);
    const rotation = dense([2, 2], parts(f.re, -g.re, g.re, f.re), parts(-f.im, -g.im, -g.im, f.im));
    return [numeric(rotation), numeric(dense(x.shape, Float64Array.of(r, 0)))];
  },
});

export const givens = builtin({
  forms: ['G = givens(x, y)', '[c, s] = givens(x, y)'],
  summary: "Givens rotation G = [c s; -s' c] with a real c, for which G * [x; y] has a zero second entry.",
  example: 'givens(3, 4) * [3; 4]',
  seeAlso: ['planerot', 'qr'],
  call(args, wanted) {
    const [f, g] = [0, 1].map((position) => {
      const value = args.numeric(position);
      if (value.re.length !== 1) throw args.mismatch(position, 'a single number');
      return entryAt(value, 0);
    });
    const { c, s, sIm } = complexGivens(f.re, f.im, g.re, g.im);
    if (wanted > 1) return [numeric(single(c)), numeric(single(s, sIm))];
    return [numeric(dense([2, 2], Float64Array.of(c, 0 - s, s, c), Float64Array.of(0, sIm, sIm, 0)))];
  },
});
