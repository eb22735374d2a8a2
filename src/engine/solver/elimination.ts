/** A sparse system in source form: each entry is an expression, and an entry that is always zero is left out. */
export interface SymbolicSystem {
  readonly matrix: Map<number, string>[];
  readonly rightSide: string[];
}

/**
 * Statements that solve the system into the variables p0, p1… by Gaussian elimination, with the loops unrolled.
 * The node with the fewest neighbours goes first, which keeps the matrix sparse. No pivoting is needed, since every
 * node stores blood and the diagonal therefore dominates.
 * Nodes whose equations vary can be left `isLate`, so that the others' arithmetic stays constant. The system is used up.
 */
export function eliminationSource(
  { matrix, rightSide }: SymbolicSystem,
  isLate: (node: number) => boolean,
): string[] {
  const forward: string[] = [];
  const backward: string[] = [];
  const named = (expression: string): string => {
    forward.push(`const t${forward.length} = ${expression};`);
    return `t${forward.length - 1}`;
  };
  const cost = (node: number): number => matrix[node].size + (isLate(node) ? matrix.length : 0);
  const remaining = new Set(matrix.keys());
  while (remaining.size > 0) {
    const i = [...remaining].reduce((best, each) => (cost(each) < cost(best) ? each : best));
    remaining.delete(i);
    const inverse = named(`1 / (${matrix[i].get(i)})`);
    matrix[i].delete(i);
    const right = named(`(${rightSide[i]}) * ${inverse}`);
    const row = [...matrix[i]].map(([j, entry]) => [j, named(`(${entry}) * ${inverse}`)] as const);
    for (const [j] of row) {
      const factor = named(matrix[j].get(i) ?? '0');
      matrix[j].delete(i);
      rightSide[j] += ` - ${factor} * ${right}`;
      for (const [k, entry] of row) matrix[j].set(k, `${matrix[j].get(k) ?? ''} - ${factor} * ${entry}`);
    }
    backward.unshift(`p${i} = ${right}${row.map(([j, entry]) => ` - ${entry} * p${j}`).join('')};`);
  }
  return [...forward, ...backward];
}
