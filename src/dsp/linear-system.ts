/**
 * Solves `matrix x = vector` in place by Cholesky's method, leaving x in `vector`. The matrix is symmetric,
 * positive definite and stored by rows; only its lower triangle is read. Nothing is allocated, so it suits
 * a fit for every frame, where a matrix library would be the main cost. Rows and columns before `first` are left out.
 */
export function solveSymmetric(matrix: Float64Array, vector: Float64Array, first = 0): void {
  const size = vector.length;
  // The factor's diagonal is kept as its reciprocal.
  for (let row = first; row < size; row++) {
    const own = row * size;
    for (let column = first; column <= row; column++) {
      const other = column * size;
      let value = matrix[own + column];
      for (let k = first; k < column; k++) value -= matrix[own + k] * matrix[other + k];
      matrix[own + column] = column === row ? 1 / Math.sqrt(Math.max(value, 1e-12)) : value * matrix[other + column];
    }
    let value = vector[row];
    for (let k = first; k < row; k++) value -= matrix[own + k] * vector[k];
    vector[row] = value * matrix[own + row];
  }
  for (let row = size - 1; row >= first; row--) {
    let value = vector[row];
    for (let k = row + 1; k < size; k++) value -= matrix[k * size + row] * vector[k];
    vector[row] = value * matrix[row * size + row];
  }
}
