/** Where a sparse matrix has entries, row by row, each row's columns in rising order. */
export interface Pattern {
  start: Int32Array;
  column: Int32Array;
}

export interface SparseMatrix extends Pattern {
  value: Float64Array;
}

/** The entries of a pattern's first `size` columns, column by column: the row of each, and its place in the pattern. */
export interface Columns {
  start: Int32Array;
  row: Int32Array;
  place: Int32Array;
}

export function byColumns({ start, column }: Pattern, size: number): Columns {
  const first = new Int32Array(size + 1);
  for (const j of column) if (j < size) first[j + 1]++;
  for (let j = 0; j < size; j++) first[j + 1] += first[j];
  const next = first.slice();
  const row = new Int32Array(first[size]);
  const place = new Int32Array(first[size]);
  for (let i = 0; i < start.length - 1; i++) {
    for (let p = start[i]; p < start[i + 1] && column[p] < size; p++) {
      const at = next[column[p]]++;
      row[at] = i;
      place[at] = p;
    }
  }
  return { start: first, row, place };
}

export function rowTimes({ start, column, value }: SparseMatrix, row: number, vector: Float64Array): number {
  let sum = 0;
  for (let p = start[row], end = start[row + 1]; p < end; p++) sum += value[p] * vector[column[p]];
  return sum;
}

export function addRow({ start, column, value }: SparseMatrix, row: number, factor: number, to: Float64Array): void {
  for (let p = start[row], end = start[row + 1]; p < end; p++) to[column[p]] += factor * value[p];
}

export function largest(values: Float64Array, count = values.length): number {
  let most = 0;
  for (let i = 0; i < count; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}
