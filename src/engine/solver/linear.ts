/** Solves a small dense system by Gaussian elimination. Each row ends with its right-hand side, and is overwritten. */
export function solveLinear(rows: Float64Array[]): Float64Array {
  const n = rows.length;
  for (let i = 0; i < n; i++) {
    let best = i;
    for (let j = i + 1; j < n; j++) if (Math.abs(rows[j][i]) > Math.abs(rows[best][i])) best = j;
    const pivot = rows[best];
    rows[best] = rows[i];
    rows[i] = pivot;
    for (let j = i + 1; j < n; j++) {
      const row = rows[j];
      const factor = row[i] / pivot[i];
      if (factor !== 0) for (let k = i; k <= n; k++) row[k] -= factor * pivot[k];
    }
  }
  const x = new Float64Array(n);
  for (let i = n - 1; i >= 0; i--) {
    let rest = rows[i][n];
    for (let k = i + 1; k < n; k++) rest -= rows[i][k] * x[k];
    x[i] = rest / rows[i][i];
  }
  return x;
}
