/**
 * Solves `matrix x = vector` in place by Cholesky's method, leaving x in `vector`. The matrix is symmetric,
 * positive definite and stored by rows; only its lower triangle is read. Nothing is allocated, so it suits
 * a fit for every frame, where a matrix library would be the main cost.
 */
export function solveSymmetric(matrix: Float64Array, vector: Float64Array): void {
  const size = vector.length;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let value = matrix[row * size + column];
      for (let k = 0; k < column; k++) value -= matrix[row * size + k] * matrix[column * size + k];
      matrix[row * size + column] =
        column === row ? Math.sqrt(Math.max(value, 1e-12)) : value / matrix[column * size + column];
    }
    for (let k = 0; k < row; k++) vector[row] -= matrix[row * size + k] * vector[k];
    vector[row] /= matrix[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < size; k++) vector[row] -= matrix[k * size + row] * vector[k];
    vector[row] /= matrix[row * size + row];
  }
}
