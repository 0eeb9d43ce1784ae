/** Updates are held back and applied this many at once, so that N passes through the cache once for each batch. */
const BATCH = 8;

function addMultiple(into: Float64Array, factor: number, vector: Float64Array): void {
  for (let j = 0; j < into.length; j++) into[j] += factor * vector[j];
}

/** The hot loop of the whole solver, unrolled by hand over one batch and two rows. */
function applyBatch(
  upper: Float64Array,
  lower: Float64Array,
  a: Float64Array,
  b: Float64Array,
  shifts: Float64Array,
): void {
  const [a0, a1, a2, a3, a4, a5, a6, a7] = a;
  const [b0, b1, b2, b3, b4, b5, b6, b7] = b;
  for (let j = 0, k = 0; j < upper.length; j++, k += BATCH) {
    const s0 = shifts[k];
    const s1 = shifts[k + 1];
    const s2 = shifts[k + 2];
    const s3 = shifts[k + 3];
    const s4 = shifts[k + 4];
    const s5 = shifts[k + 5];
    const s6 = shifts[k + 6];
    const s7 = shifts[k + 7];
    upper[j] += a0 * s0 + a1 * s1 + (a2 * s2 + a3 * s3) + (a4 * s4 + a5 * s5 + (a6 * s6 + a7 * s7));
    lower[j] += b0 * s0 + b1 * s1 + (b2 * s2 + b3 * s3) + (b4 * s4 + b5 * s5 + (b6 * s6 + b7 * s7));
  }
}

interface StoredRow {
  readonly entries: Float64Array;
  /** Its multiple of each shift that is still held back. */
  readonly factors: Float64Array;
}

/** N = (I − P)⁻¹ in floats. It starts as I, and stores only the rows of states that go on. */
export class VisitMatrix {
  private readonly size: number;
  private readonly rows: (StoredRow | null)[];
  /** Interleaved: entry j of shift t is at j × BATCH + t. */
  private readonly shifts: Float64Array;
  /** Results are written here, and last until the next call of the same method. */
  private readonly combination: Float64Array;
  private readonly column: Float64Array;
  private held = 0;

  constructor(size: number) {
    this.size = size;
    this.rows = new Array(size).fill(null);
    this.shifts = new Float64Array(size * BATCH);
    this.combination = new Float64Array(size);
    this.column = new Float64Array(size);
  }

  /** Σ weights[k] × row number indices[k]. */
  combineRows(indices: readonly number[], weights: readonly number[]): Float64Array {
    const { shifts, held } = this;
    const result = this.combination.fill(0);
    const factors = new Float64Array(BATCH);
    indices.forEach((index, k) => {
      const row = this.rows[index];
      if (row) {
        addMultiple(result, weights[k], row.entries);
        addMultiple(factors, weights[k], row.factors);
      } else result[index] += weights[k];
    });
    for (let j = 0; j < result.length; j++) {
      for (let t = 0; t < held; t++) result[j] += factors[t] * shifts[j * BATCH + t];
    }
    return result;
  }

  /** Adds (column `state` ÷ pivot) × shift to N, and returns that scaled column. */
  update(state: number, pivot: number, shift: Float64Array): Float64Array {
    const { size, rows, shifts, held } = this;
    rows[state] ??= {
      entries: new Float64Array(size).fill(1, state, state + 1),
      factors: new Float64Array(BATCH),
    };
    const column = this.column.fill(0);
    for (let i = 0; i < size; i++) {
      shifts[i * BATCH + held] = shift[i];
      const row = rows[i];
      if (!row) continue;
      let entry = row.entries[state];
      for (let t = 0; t < held; t++) entry += row.factors[t] * shifts[state * BATCH + t];
      column[i] = entry / pivot;
      row.factors[held] = column[i];
    }
    if (++this.held === BATCH) this.flush();
    return column;
  }

  private flush(): void {
    const changed = this.rows.filter(
      (row): row is StoredRow => row?.factors.some((factor) => factor !== 0) ?? false,
    );
    if (changed.length % 2)
      changed.push({ entries: new Float64Array(this.size), factors: new Float64Array(BATCH) });
    for (let k = 0; k < changed.length; k += 2) {
      const [upper, lower] = [changed[k], changed[k + 1]];
      applyBatch(upper.entries, lower.entries, upper.factors, lower.factors, this.shifts);
    }
    for (const row of changed) row.factors.fill(0);
    this.held = 0;
  }
}
