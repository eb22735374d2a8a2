// How much of a result's spread each input explains, by linear regression on all the inputs at once.
import { Matrix, solve } from 'ml-matrix';

/** As a count of samples. It keeps the regression solvable with fewer samples than inputs. */
const RIDGE = 1;

function standardised(rows: readonly (readonly number[])[]): Matrix {
  return new Matrix(rows).center('column').scale('column');
}

/**
 * Given the inputs by sample, returns a function from a result's value in each sample to each input's share of its
 * variance. The shares add up to what straight lines explain, which is at most 1.
 */
export function varianceShares(
  samples: readonly (readonly number[])[],
): (values: readonly number[]) => number[] {
  const inputs = standardised(samples);
  const transposed = inputs.transpose();
  const toWeights = solve(transposed.mmul(inputs).add(Matrix.eye(inputs.columns).mul(RIDGE)), transposed);
  return (values) => {
    const result = standardised(values.map((value) => [value]));
    const weights = toWeights.mmul(result);
    const explained = 1 - (inputs.mmul(weights).sub(result).norm() / result.norm()) ** 2;
    return weights.getColumn(0).map((weight) => (explained * weight ** 2) / weights.norm() ** 2);
  };
}
