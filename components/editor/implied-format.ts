import type { Workbook } from '../../src/index.ts';
import {
  areaAt,
  type Node,
  type NodeOf,
  ParseError,
  parseReference,
  printArea,
} from '../../src/language/cell/index.ts';
import { kindOfFormat } from '../../src/document/index.ts';
import { locate } from '../shared/locate.ts';
import { definedName } from './mentions.ts';
import { enterChoice, standardText } from './notation.ts';
import { parseEntry } from './parse-entry.ts';
import { glance, tableCellsOf } from '../../src/workbook/internals.ts';
import { Quantity } from '../../src/index.ts';

/** A number format, or undefined for a plain number. */
type Code = string | undefined;
type Rule = (args: Code[]) => Code;

/** A currency sign anywhere, also in quotes; but `[$-409]` only names a locale. */
const isMoney = (code: Code): boolean => /(?!\$-)\p{Sc}/u.test(code ?? '');
const firstOf: Rule = (codes) => codes.find(Boolean);

/** What the result of a function is shown as, given what its arguments are. */
const RULES = new Map(
  Object.entries<Rule>({
    'DATE DATEVALUE TODAY': () => 'yyyy-mm-dd',
    'EDATE EOMONTH WORKDAY': ([from]) => (kindOfFormat(from) === 'date' ? from : 'yyyy-mm-dd'),
    NOW: () => 'yyyy-mm-dd hh:mm',
    'TIME TIMEVALUE': () => 'h:mm',
    'RATE IRR XIRR MIRR RRI EFFECT NOMINAL': () => '0.00%',
    'PMT IPMT PPMT PV FV NPV XNPV SUMPRODUCT': (args) => args.find(isMoney),
    'SUM AVERAGE MEDIAN MIN MAX IFERROR IFNA': firstOf,
    'ABS ROUND ROUNDUP ROUNDDOWN MROUND LARGE SMALL SUMIFS AVERAGEIFS MINIFS MAXIFS': ([first]) => first,
    'SUMIF AVERAGEIF XLOOKUP': (args) => args[args.length > 2 ? 2 : 0],
    IF: (args) => firstOf(args.slice(1)),
  }).flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule] as const)),
);

/** Enters what a person typed, in the locale's notation. A formula gives a cell with no number format the one that it implies. */
export function enterTyped(book: Workbook, ref: string, typed: string): void {
  const text = standardText(book, ref, typed);
  if (enterChoice(book, ref, text)) return;
  book.enter(ref, text);
  // Decimals that suit metres need not suit a result in another unit.
  const number = !book.format(ref).number && glance(() => impliedFormat(book, ref, text));
  if (!number || (book.settings.units && glance(() => book.get(ref)) instanceof Quantity)) return;
  // A formula that has become its column's gives the whole column its format.
  const table = parseReference(ref) && book.tableAt(ref);
  const column = table?.columns[parseReference(ref)!.left - parseReference(table.range)!.left];
  if (column?.formula && !column.format) table!.updateColumn(column.name, { format: number });
  book.setFormat(ref, { number });
}

/** The format that a formula at `ref` takes from what it reads: a date plus 30 is a date, a price times 3 money. */
export function impliedFormat(book: Workbook, ref: string, text: string): Code {
  const tree = parseEntry(text, book);
  return !tree || tree instanceof ParseError ? undefined : formatOf(tree, book, ref);
}

function formatOf(node: Node, book: Workbook, ref: string): Code {
  const home = parseReference(ref)?.sheet;
  const of = (child: Node): Code => formatOf(child, book, ref);
  switch (node.kind) {
    case 'name': {
      const part = tableCellsOf(book, ref, node);
      return part ? formatAt(book, printArea(part.area, part.sheet), home) : formatOfWord(node, book, home);
    }
    case 'reference':
      return formatAt(book, printArea(node.reference, node.reference.sheet), home);
    case 'prefix':
      return node.operator === '-' || node.operator === '+' ? of(node.operand) : undefined;
    case 'infix':
      return node.operands.map(of).reduce((left, right, i) => combine(left, node.operators[i - 1], right));
    case 'conditional':
      return of(node.consequent) ?? of(node.alternate);
    case 'call':
      return node.callee.kind === 'name'
        ? RULES.get(node.callee.name.toUpperCase())?.(node.args.map(of))
        : undefined;
    default:
      return undefined;
  }
}

/** A word is a name, or else perhaps an address in lower case. */
function formatOfWord({ name: word }: NodeOf<'name'>, book: Workbook, home: string | undefined): Code {
  const name = definedName(book, word);
  if (name === undefined) return formatAt(book, word.toUpperCase(), home);
  const range = book.definition(name);
  return range ? formatAt(book, range, undefined) : numeric(book.format(name).number);
}

/** A range may start with a heading, so its second row counts too. */
function formatAt(book: Workbook, range: string, home: string | undefined): Code {
  const place = parseReference(range) && locate(book, range, home);
  if (!place) return undefined;
  const { top, bottom, left } = place.area;
  const at = (row: number): Code => numeric(book.format(printArea(areaAt(row, left), place.sheet)).number);
  return at(top) ?? at(Math.min(top + 1, bottom));
}

function numeric(code: Code): Code {
  return ['general', 'text'].includes(kindOfFormat(code)) ? undefined : code;
}

function combine(left: Code, operator: string, right: Code): Code {
  if (operator === '*') return [left, right].find(isMoney);
  if (operator === '/') return isMoney(left) && !isMoney(right) ? left : undefined;
  if (operator !== '+' && operator !== '-') return undefined;
  const dates = [left, right].filter((code) => kindOfFormat(code) === 'date');
  return dates.length === 2 ? undefined : (dates[0] ?? [left, right].find(isMoney) ?? left ?? right);
}
