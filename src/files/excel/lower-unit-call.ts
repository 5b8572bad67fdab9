import { type Amount, amountOf, unitIn, valueIn } from '../../functions/runtime/quantity-operators.ts';
import { readQuantity } from '../../functions/runtime/quantity-text.ts';
import { applyRule, patternOf } from '../../functions/runtime/unit-rules.ts';
import type { Node } from '../../language/tree.ts';
import type { Unit } from '../../language/units/unit.ts';
import { literalNode } from './excel-nodes.ts';
import { converting, inUnit, measured, noEqual, type Scaled } from './unit-scales.ts';

/**
 * The functions that pick, move or count values, in the letters of `unit-rules.ts`; what stands in brackets repeats.
 * The result has the unit of `v`. Keys are `k`, `?` is anything, and `c` is a criterion for the range before it.
 */
const PICKERS: Readonly<Record<string, string>> = {
  IF: '-(v)',
  CHOOSE: '-(v)',
  IFS: '(-v)',
  'IFERROR IFNA VSTACK': '(v)',
  'INDEX SORT UNIQUE TAKE DROP TRANSPOSE CHOOSEROWS': 'v(-)',
  FILTER: 'v-v',
  XLOOKUP: 'kkvv(-)',
  LOOKUP: 'kkv',
  'MATCH XMATCH': 'kk(-)',
  'SUMIF AVERAGEIF': 'Rcv',
  'SUMIFS AVERAGEIFS MINIFS MAXIFS': 'V(Rc)',
  'COUNTIF COUNTIFS': '(Rc)',
  SUBTOTAL: '-(V)',
  'COUNT COUNTA COUNTBLANK ROW ROWS COLUMN COLUMNS ISBLANK ISNUMBER ISTEXT ISERROR ISERR ISNA': '(?)',
};

const pickers = new Map(
  Object.entries(PICKERS).flatMap(([names, pattern]) => names.split(' ').map((name) => [name, pattern])),
);

/** These round the number as it stands, so it must stand in the unit that it has in the workbook. */
export const ROUNDS = /^(?:ROUND(?:UP|DOWN)?|TRUNC|INT|EVEN|ODD|roundTo|ceil|(?:CEILING|FLOOR)[.\w]*)$/;

export function lettersOf(name: string, count: number): string[] {
  const [, head, repeated] = /^([^(]*)\(?([^)]*)/.exec(
    pickers.get(name) ?? patternOf(name).replace(/.$/, '($&)'),
  )!;
  return Array.from(
    { length: count },
    (_, i) => head[i] ?? repeated[(i - head.length) % repeated.length] ?? '-',
  );
}

/** The arguments of a call brought into the units that the function combines, and the scale of its result. */
export function lowerUnitCall(name: string, args: readonly Scaled[]): { args: Node[]; scale: Amount } {
  const letters = lettersOf(name, args.length);
  const unitOf = (letter: string): Unit | undefined => {
    const members = args.filter(
      (_, i) => letters[i].toLowerCase() === letter.toLowerCase() && unitIn(args[i].scale),
    );
    // A factor turns a range into an array, so it goes to the single values.
    return unitIn(
      (members.find(({ node }) => node.kind === 'reference' && node.reference.form !== 'cell') ?? members[0])
        ?.scale,
    );
  };
  const parts = args.map((part, i): Scaled => {
    const [letter, own] = [letters[i], unitIn(part.scale)];
    if (letter === '-') return own ? noEqual() : part;
    if (letter === 'r') return measured(converting(part.node, part.scale, undefined), undefined);
    if (letter === 'c') return measured(criterionIn(part, unitIn(args[i - 1].scale)), undefined);
    const unit = '?*~R'.includes(letter) ? own : unitOf(letter);
    const node = inUnit(part, unit);
    const needsCells = 'RV'.includes(letter) || (name.endsWith('IF') && i === 2 && name !== 'IF');
    return needsCells && node.kind !== 'reference' && node.kind !== 'name' ? noEqual() : measured(node, unit);
  });
  const nodes = parts.map(({ node }) => node);
  if (pickers.has(name)) return { args: nodes, scale: pickedScale(name, parts, unitOf('v')) };
  const exponent = nodes[1]?.kind === 'literal' ? nodes[1].value : undefined;
  const isPower = name === 'POWER' || name === 'pow';
  if (name === 'FIXED' || (isPower && typeof exponent !== 'number')) noEqual();
  // A 0 goes with any unit.
  const samples = parts.map(({ scale }, i) =>
    isPower && i === 1 ? (exponent as number) : unitIn(scale) ? scale : 0,
  );
  return { args: nodes, scale: applyRule(name, samples, () => 1) as Amount };
}

function pickedScale(name: string, parts: readonly Scaled[], unit: Unit | undefined): Amount {
  if (/^(?:SUM|AVERAGE)IF$/.test(name) && parts.length === 2) return parts[0].scale;
  if (name !== 'SUBTOTAL') return amountOf(1, unit);
  const kind = parts[0].node.kind === 'literal' ? Number(parts[0].node.value) % 100 : 0;
  return kind === 2 || kind === 3 ? 1 : [1, 4, 5, 9].includes(kind) ? amountOf(1, unit) : noEqual();
}

/** `">5 m"` as a criterion for numbers in `unit`. */
function criterionIn(criterion: Scaled, unit: Unit | undefined): Node {
  const { node, scale } = criterion;
  if (!unit) return unitIn(scale) ? noEqual() : node;
  if (node.kind !== 'literal')
    return unitIn(scale) ? inUnit(criterion, unit) : node.kind === 'infix' ? node : noEqual();
  if (typeof node.value !== 'string') return inUnit(criterion, unit);
  const [, operator, written] = /^([<>=]*)(.*)$/s.exec(node.value)!;
  const quantity = readQuantity(written, { locale: 'en-US' });
  if (!quantity) return /[1-9]/.test(written) ? noEqual() : node;
  return literalNode(operator + (valueIn(quantity, unit) ?? noEqual()));
}
