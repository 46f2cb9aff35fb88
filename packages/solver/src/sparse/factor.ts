import { byColumns, type Columns, type Pattern, type SparseMatrix } from "./matrix";

/**
 * What is needed to factorise Bᵀ·diag(k)·B = RᵀR for any k. Only the first `size` columns of B are unknowns.
 * A factor is the values of R on `pattern`, whose rows each begin at the diagonal.
 */
export interface System {
  size: number;
  matrix: SparseMatrix;
  pattern: Pattern;
  matrixColumns: Columns;
  patternColumns: Columns;
}

export interface Factorised {
  k: Float64Array;
  factor: Float64Array;
}

export function createSystem(matrix: SparseMatrix, pattern: Pattern): System {
  const size = pattern.start.length - 1;
  return { size, matrix, pattern, matrixColumns: byColumns(matrix, size), patternColumns: byColumns(pattern, size) };
}

/** A pivot that has shrunk this much has lost half its digits. */
const CANCELLATION = 1e-8;

/** Cholesky's method unless it breaks down. It is quicker than rotations, but loses digits on a very slender truss. */
export function factoriseQuickly(system: System, k: Float64Array): Float64Array {
  return factoriseByCholesky(system, k) ?? factoriseByRotations(system, k);
}

function factoriseByCholesky(system: System, k: Float64Array): Float64Array | undefined {
  const { size, matrix, matrixColumns, patternColumns } = system;
  const { start, column } = system.pattern;
  const factor = new Float64Array(column.length);
  const work = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    for (let c = matrixColumns.start[i]; c < matrixColumns.start[i + 1]; c++) {
      const row = matrixColumns.row[c];
      const place = matrixColumns.place[c];
      const scale = k[row] * matrix.value[place];
      for (let p = place, end = matrix.start[row + 1]; p < end && matrix.column[p] < size; p++) {
        work[matrix.column[p]] += scale * matrix.value[p];
      }
    }
    const diagonal = work[i];
    for (let c = patternColumns.start[i]; c < patternColumns.start[i + 1] - 1; c++) {
      const place = patternColumns.place[c];
      const scale = factor[place];
      for (let p = place, end = start[patternColumns.row[c] + 1]; p < end; p++) work[column[p]] -= scale * factor[p];
    }
    if (!(work[i] > CANCELLATION * diagonal)) return undefined;
    const inverse = 1 / Math.sqrt(work[i]);
    for (let p = start[i], end = start[i + 1]; p < end; p++) {
      factor[p] = work[column[p]] * inverse;
      work[column[p]] = 0;
    }
  }
  return factor;
}

/**
 * Givens rotations on the rows of √k·B (George and Heath), which never square the condition number.
 * A column whose pivot stays within `negligible` of zero depends on those before it, and its row of R is left empty.
 */
export function factoriseByRotations(system: System, k: Float64Array, negligible = 0): Float64Array {
  const { size, matrix, matrixColumns } = system;
  const { start, column } = system.pattern;
  const factor = new Float64Array(column.length);
  const work = new Float64Array(size);

  const absorb = (leading: number): void => {
    for (let j = leading; j >= 0;) {
      const first = start[j];
      const end = start[j + 1];
      if (factor[first] !== 0 || Math.abs(work[j]) > negligible) {
        const radius = Math.sqrt(factor[first] ** 2 + work[j] ** 2);
        const cos = factor[first] / radius;
        const sin = work[j] / radius;
        for (let p = first; p < end; p++) {
          const upper = factor[p];
          const lower = work[column[p]];
          factor[p] = cos * upper + sin * lower;
          work[column[p]] = cos * lower - sin * upper;
        }
      }
      work[j] = 0;
      j = -1;
      for (let p = first + 1; p < end && j < 0; p++) if (work[column[p]] !== 0) j = column[p];
    }
  };

  // Taken by their leading column, rows come to rest after a few rotations.
  for (let j = 0; j < size; j++) {
    for (let c = matrixColumns.start[j]; c < matrixColumns.start[j + 1]; c++) {
      const row = matrixColumns.row[c];
      if (matrixColumns.place[c] !== matrix.start[row]) continue;
      const weight = Math.sqrt(k[row]);
      for (let p = matrix.start[row]; p < matrix.start[row + 1] && matrix.column[p] < size; p++) {
        work[matrix.column[p]] = weight * matrix.value[p];
      }
      absorb(j);
    }
  }
  return factor;
}

/** Solves R·x = vector in place. Where a row of R is empty, x keeps the value given. */
export function substituteBack({ size, pattern }: System, factor: Float64Array, vector: Float64Array): void {
  const { start, column } = pattern;
  for (let i = size - 1; i >= 0; i--) {
    const first = start[i];
    if (factor[first] === 0) continue;
    let sum = vector[i];
    for (let p = first + 1, end = start[i + 1]; p < end; p++) sum -= factor[p] * vector[column[p]];
    vector[i] = sum / factor[first];
  }
}

/** Solves RᵀR·x = vector in place, and clears the entries beyond the unknowns. */
export function solve(system: System, factor: Float64Array, vector: Float64Array): void {
  const { start, column } = system.pattern;
  for (let i = 0; i < system.size; i++) {
    if (vector[i] === 0) continue;
    const value = (vector[i] /= factor[start[i]]);
    for (let p = start[i] + 1, end = start[i + 1]; p < end; p++) vector[column[p]] -= factor[p] * value;
  }
  substituteBack(system, factor, vector);
  vector.fill(0, system.size);
}
