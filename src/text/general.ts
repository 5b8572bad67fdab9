/** The number as its 15 significant digits read, which hides the noise of binary fractions. */
export function significant(value: number): number {
  return Number(value.toPrecision(15));
}

/** Longer numbers are written in scientific notation. */
const LONGEST_PLAIN_NUMBER = 20;

/** A number as text, as `&` joins it: at most 15 significant digits, with a `.` in every locale. */
export function numberToText(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return String(value);
  const shortest = String(value);
  if (shortest.length <= 15 && !shortest.includes('e')) return shortest;
  if (value < 0) return `-${numberToText(-value)}`;
  const [mantissa, exponent] = value.toExponential(14).split('e');
  const digits = mantissa.replace('.', '').replace(/0+$/, '');
  const power = Number(exponent);
  const plain = power < 0 ? `0.${'0'.repeat(-power - 1)}${digits}` : withPoint(digits, power + 1);
  if (plain.length <= LONGEST_PLAIN_NUMBER) return plain;
  return `${withPoint(digits, 1)}E${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

function withPoint(digits: string, at: number): string {
  return digits.length > at ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits.padEnd(at, '0');
}
