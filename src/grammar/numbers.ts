/** A typed number: each value that it could mean, and whatever followed it. */
export interface Quantity {
  /** Two readings when one mark could be a decimal mark or a thousands mark, as in 1,500. */
  readonly readings: readonly number[];
  readonly unit: string;
}

const QUANTITY = /^([+-]?)\s*([.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)(e[+-]?\d+)?\s*(.*)$/isu;
const GROUPED = /^[1-9]\d{0,2}([.,' ’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?$/;
const DECIMAL = /^\d*[.,]?\d*$/;

function digitReadings(digits: string, commaIsThousands: boolean): string[] {
  const grouped = GROUPED.exec(digits);
  const asDecimal = DECIMAL.test(digits) ? [digits.replace(',', '.')] : [];
  // Where the comma marks thousands, 3,00 is a slip for 3,000 and not a way to write 3.
  if (!grouped) return commaIsThousands && /^[1-9]\d?,/.test(digits) ? [] : asDecimal;
  const [, mark, fraction] = grouped;
  const whole = fraction === undefined ? digits : digits.slice(0, -fraction.length - 1);
  const asGrouped = `${whole.replaceAll(mark, '')}.${fraction ?? 0}`;
  return mark === ',' && commaIsThousands ? [asGrouped] : [...asDecimal, asGrouped];
}

/** Reads a number as people write it. Undefined if it is not one. */
export function readQuantity(text: string, commaIsThousands = false): Quantity | undefined {
  // A footnote mark or a power, as in 2.4², must not be folded into the digits.
  if (text.length > 200 || /^\P{L}*\p{No}/u.test(text)) return undefined;
  const match = QUANTITY.exec(
    text
      .normalize('NFKC')
      .replace(/[\u2212\u2010-\u2015]/g, '-')
      .trim(),
  );
  if (!match) return undefined;
  const [, sign, digits, exponent = '', unit] = match;
  const readings = digitReadings(digits, commaIsThousands).map((each) => Number(sign + each + exponent) + 0);
  return readings.length > 0 && readings.every(Number.isFinite) ? { readings, unit } : undefined;
}
