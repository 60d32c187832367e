"""Writes sympy.jsonl: generated problems with SymPy's answers. Run it with a Python that has Debian's python3-sympy.

A line holds the code, the answer as text, and the answer's value at POINT, column by column.
"""
import json
import random
from pathlib import Path

import sympy as sp
from sympy.polys.matrices import DomainMatrix

a, b, k, x, y, z = sp.symbols('a b k x y z')
s, t = sp.symbols('s t', real=True)
n = sp.Symbol('n')
POINT = dict(zip((a, b, k, n, s, t, x, y, z), sp.S('[11/7, -13/5, 17/11, 5, 3/13, 5/7, 19/23, -29/17, 31/19]')))
PER_KIND = 24

rng = random.Random(17)
pick = rng.choice


def text(value):
    if isinstance(value, sp.MatrixBase):
        return '[' + '; '.join(', '.join(map(text, row)) for row in value.tolist()) + ']'
    return str(value).replace('**', '^').replace('I', '(1i)').replace('E', 'exp(1)')


def code(value):
    return f"sym('{text(value)}')"


def whole():
    return pick([-4, -3, -2, -1, 1, 2, 3, 5])


def polynomial(*names, degree=2, terms=3):
    def term():
        return whole() * sp.prod(pick([1, *names, *names]) for _ in range(degree))
    p = sp.expand(sum(term() for _ in range(terms)))
    return p if p.has(*names) else polynomial(*names, degree=degree, terms=terms)


def quotient(*names):
    return polynomial(*names) / polynomial(*names, degree=1, terms=2)


def wave(v=t):
    return pick([sp.sin, sp.cos, sp.exp])(pick([1, 2, -1, 3]) * v)


def elementary():
    def part():
        return pick([wave(x), polynomial(x, a), sp.sqrt(x**2 + abs(whole())), sp.log(x + 6), 2**x, quotient(x)])
    return part() * part() + part()


def matrix(rows, columns, *names):
    def entry(*_):
        return pick([0, whole(), whole(), polynomial(*names, degree=1, terms=2), pick(names) / pick([1, 1, 2, pick(names) + 1])])
    return sp.Matrix(rows, columns, entry)


def invertible():
    size = pick([2, 3])
    m = matrix(size, size, *pick([[k], [a, b]]))
    return m if sp.cancel(m.det(method='berkowitz')) != 0 else invertible()


def wide():
    rows, columns, names = pick([2, 3]), pick([3, 4]), pick([[k], [a, b]])
    m = matrix(rows, columns, *names)
    return pick([m, m.col_join(m[0, :] * names[0] - m[1, :])])


def similar(block):
    """The block in another basis, with whole entries."""
    p = sp.eye(block.rows)
    for _ in range(3):
        i, j = rng.sample(range(block.rows), 2)
        p[i, :] += pick([-1, 1]) * p[j, :]
    return (p * block * p.inv()).expand()


def jordan_block():
    return sp.Matrix(pick([[[whole(), 1], [0, whole()]], [[2, 1], [0, 2]], [[whole(), 0, 0], [0, -1, 1], [0, 0, -1]]]))


def reduced(m):
    r, pivots = DomainMatrix.from_Matrix(m).to_field().rref()
    return r.to_Matrix(), pivots


def each(rule, m):
    return m.applyfunc(rule)


def arithmetic():
    p, q, r = quotient(x, y), quotient(x, y), polynomial(x, y)
    return f'({code(p)} + {code(q)}) * {code(r)} - {code(q)}^2', sp.cancel((p + q) * r - q**2)


def cancelling():
    common = polynomial(x, y, z, degree=3, terms=4)
    p, q = (sp.expand(common * polynomial(x, y, z)) for _ in range(2))
    return f'{code(p)} / {code(q)}', sp.cancel(p / q)


def factoring():
    names = pick([[x], [x, y], [x, y, z]])
    p = sp.expand(sp.prod(polynomial(*names, degree=pick([1, 2, 3]))**pick([1, 1, 2]) for _ in range(pick([2, 3]))))
    factors = [f for f, count in sp.factor_list(p)[1] for _ in range(count)]
    # Each factor is known up to its sign.
    return f'varying(factor({code(p)})).^2', [f**2 for f in factors]


def trigonometry():
    p = pick([sp.sin, sp.cos])(whole() * s + pick([1, -1, 2]) * t) * wave() + wave(s)**2
    return f'simplify({code(p)})', sp.expand(sp.expand_trig(p))


def substitution():
    p, q = elementary(), polynomial(t, degree=1, terms=1)**2
    return f'subs({code(p)}, [x a], [{code(q)}, 2])', p.subs({x: q, a: 2})


def coefficients():
    p = polynomial(x, a, b, degree=4, terms=5) + x**5
    return f"coeffs({code(p)}, x, 'All')", sp.Matrix([sp.Poly(p, x).all_coeffs()])


def derivative():
    p, order = elementary(), pick([1, 2])
    return f'diff({code(p)}, x, {order})', sp.diff(p, x, order)


def jacobian():
    f = sp.Matrix([quotient(x, y), polynomial(x, y) * wave(y)])
    return f'jacobian({code(f)}, [x y])', f.jacobian([x, y])


def hessian():
    f = polynomial(x, y, degree=3) * wave(x)
    return f'hessian({code(f)}, [x y])', sp.hessian(f, [x, y])


def taylor():
    f, centre = wave(x) * pick([wave(x), 1 / (x + 3), sp.sqrt(x + 4), sp.log(x + 1)]), pick([0, 0, 1])
    series = sum(f.diff(x, j).subs(x, centre) * (x - centre)**j / sp.factorial(j) for j in range(4))
    return f"taylor({code(f)}, x, {centre}, 'Order', 4)", series


def integral():
    f = polynomial(t, terms=2) * pick([1, wave(), wave(), sp.exp(-t) * sp.sin(2 * t), sp.cos(t)**2])
    low, high = pick([(0, 1), (-sp.pi, sp.pi), (0, s), (-1, 2)])
    return f'int({code(f)}, t, {code(low)}, {code(high)})', sp.integrate(sp.expand(f), (t, low, high))


def roots():
    p = sp.expand((x - polynomial(a, degree=1)) * (whole() * x**2 + pick([whole(), a]) * x + whole()) * (x + whole()))
    return f'solve({code(p)} == 0, x)', sp.roots(p, x, multiple=True)


def determinant():
    size = pick([2, 3, 4, 5])
    m = matrix(size, size, *pick([[k], [a, b], [x, y, z]]))
    exact = DomainMatrix.from_Matrix(m).to_field()
    return f'det({code(m)})', exact.domain.to_sympy(exact.det())


def inverse():
    m = invertible()
    return f'inv({code(m)})', each(sp.cancel, m.inv(method='ADJ'))


def system():
    m = invertible()
    right = matrix(m.rows, 1, k)
    return f'{code(m)} \\ {code(right)}', reduced(m.row_join(right))[0][:, -1]


def rref():
    m = wide()
    return f'rref({code(m)})', reduced(m)[0]


def null():
    m = matrix(2, pick([3, 4]), *pick([[k], [a, b]]))
    return f'null({code(m)})', sp.Matrix.hstack(*reduced(m)[0].nullspace())


def rank():
    m = wide()
    return f'sym(rank({code(m)}))', sp.S(len(reduced(m)[1]))


def characteristic():
    m = matrix(3, 3, a, b)
    return f'charpoly({code(m)}, x)', sp.cancel((x * sp.eye(3) - m).det(method='berkowitz'))


def eigenvalues():
    m = similar(sp.diag(sp.Matrix([[a, whole()], [pick([b, whole()]), whole()]]), polynomial(a, b, degree=1)))
    return f'eig({code(m)})', m.eigenvals(multiple=True)


def power():
    m = similar(jordan_block())
    return f'{code(m)}^n', m**n


def exponential():
    m = similar(pick([jordan_block(), sp.Matrix([[-1, 2], [-2, -1]]), sp.Matrix([[0, 1], [-4, 0]])]))
    return f'expm({code(m)} * t)', (m * t).exp()


KINDS = [arithmetic, cancelling, factoring, trigonometry, substitution, coefficients, derivative, jacobian, hessian, taylor,
         integral, roots, determinant, inverse, system, rref, null, rank, characteristic, eigenvalues, power, exponential]

with Path(__file__).with_name('sympy.jsonl').open('w') as file:
    for kind in KINDS:
        seen = set()
        while len(seen) < PER_KIND:
            source, answer = kind()
            if source in seen:
                continue
            seen.add(source)
            is_set = isinstance(answer, list)
            entries = sp.Matrix(answer if is_set or answer.is_Matrix else [answer])
            values = [complex(sp.N(entry.subs(POINT), 30, chop=True)) for entry in entries.T]
            line = {'kind': kind.__name__, 'code': source, 'answer': text(entries), 'inAnyOrder': is_set,
                    'values': [[value.real, value.imag] for value in values]}
            file.write(json.dumps(line, separators=(',', ':')) + '\n')
