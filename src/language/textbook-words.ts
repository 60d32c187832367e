// What a textbook calls things, and the code for each. Errors and the search of the reference both read this.

interface TextbookWords {
  /** The function that serves. */
  readonly name: string;
  readonly words: readonly string[];
  /** The code, where it is more than a call of that function. $1 and $2 stand for the arguments. */
  readonly code?: string;
}

const row = (name: string, words: string, code?: string): TextbookWords => ({ name, words: words.split(', '), code });

export const TEXTBOOK_WORDS: readonly TextbookWords[] = [
  row('inv', 'inverse, invert, matrix inverse, invertible'),
  row('det', 'determinant, determinate'),
  row('eig', 'eigenvalues, eigenvalue, eigen, eigenvals, eigenval, eigvals, eigval, spectrum'),
  row('eig', 'eigenvectors, eigenvector, eigenvects, eigvecs, eigvec, eigenspace'),
  row('null', 'null space, kernel, ker, nul, homogeneous system'),
  row('null', 'left null space, cokernel', "null($1')"),
  row('rank', 'nullity', 'size($1, 2) - rank($1)'),
  row('basis', 'column space, col'),
  row('basis', 'row space', "basis($1')"),
  row('adjoint', 'adj, adjugate, classical adjoint'),
  row('cofactor', 'cofactors, cof, cofactor matrix, minors'),
  row('rref', 'row reduce, row reduction, reduce, echelon, echelon form, row echelon form, reduced row echelon form'),
  row('rref', 'ref, gauss, gauss jordan, gaussian elimination, elimination, augmented matrix'),
  row('mldivide', 'solve, solve system, linear system, system of equations, least squares, lstsq', '$1 \\ $2'),
  row('steps', "cramer, cramers, cramer's rule, cramers rule", "steps(@mldivide, $1, $2, 'cramer')"),
  row('steps', 'cofactor expansion, laplace expansion', "steps(@det, $1, 'cofactors')"),
  row('transpose', 'transposed, transp, trans', "$1'"),
  row('trace', 'tr'),
  row('eye', 'identity, identity matrix'),
  row('norm', 'magnitude, vector length'),
  row('dot', 'dot product, inner product, inner, scalar product'),
  row('cross', 'cross product, vector product'),
  row('mtimes', 'multiply, matmul, matrix product', '$1 * $2'),
  row('charpoly', 'characteristic polynomial, characteristic equation'),
  row('pinv', 'pseudoinverse, moore penrose'),
  row('chol', 'cholesky'),
  row('svd', 'singular values, singular value decomposition'),
  row('inspan', 'span, is in span, linear combination'),
  row('independent', 'linearly independent, linear independence, is independent, linearly dependent'),
  row('project', 'projection, proj, orthogonal projection'),
  row('gramschmidt', 'gram schmidt, orthogonalize, orthonormalize, orthonormal basis'),
  row('diagonalize', 'diagonalise, diagonalization, diagonalisation, diagonalizable'),
  row('changeofbasis', 'change of basis, transition matrix, change of coordinates'),
  row('coordinates', 'coords, coordinate vector'),
  row('subspaces', 'four subspaces, fundamental subspaces'),
  row('definiteness', 'positive definite, quadratic form'),
  row('checkwork', 'find my mistake, check my work'),
];
