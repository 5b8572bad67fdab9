import { kindOfFormat } from '../../text/format-code.ts';

/** Texts, escaped characters, and colours, conditions and currencies in brackets. */
const LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

/** The decimals to which a format rounds a number; undefined for General, dates, fractions and exponents. */
export function decimalsShown(code: string | undefined): number | undefined {
  if (!['number', 'percent', 'currency'].includes(kindOfFormat(code))) return undefined;
  const [section] = code!.replace(LITERALS, '').split(';');
  if (!/[0#?]/.test(section) || /e[+-]|\//i.test(section)) return undefined;
  const count = (pattern: RegExp): number => pattern.exec(section)?.[1].length ?? 0;
  return count(/\.([0#?]*)/) + 2 * count(/(%+)/) - 3 * count(/[0#?.](,+)(?![0#?,])/);
}

/** A formula, with its `=`, whose numbers are rounded as Excel's "precision as displayed" rounds them. */
export function rounded(formula: string, decimals: number): string {
  const body = formula.slice(1);
  const isArithmetic = /^(?:[\w$.:!]+[-+*/^][-+\w$.:!*/^]+|(?:SUM|AVERAGE)\([^()]*\))$/.test(body);
  return isArithmetic
    ? `=ROUND(${body},${decimals})`
    : `=LET(result_,${body},IF(ISNUMBER(result_),ROUND(result_,${decimals}),result_))`;
}
