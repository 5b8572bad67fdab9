import { type Choice, choicesIn } from '../../document/features/filters/choices.ts';
import { type Condition, isValueList, type Tests } from '../../document/features/filters/condition.ts';
import { type FilteredColumn, rowTest } from '../../document/features/filters/row-test.ts';
import { serialToDate } from '../../text/serial.ts';
import { tag } from '../container/write-xml.ts';
import { OPERATORS } from './read-condition.ts';

type Comparison = { operator?: string; val: string | number };

const RANKS = ['top', 'bottom', 'topPercent', 'bottomPercent'];
const PATTERNS: Record<string, readonly [before: string, after: string]> = {
  contains: ['*', '*'],
  startsWith: ['', '*'],
  endsWith: ['*', ''],
};

/** What a `filterColumn` holds for tests that Excel has too: a rank, a period, or up to two comparisons. */
export function writeTests(tests: Tests): string | undefined {
  const each = Object.entries(tests);
  const [name, given] = each.length === 1 ? each[0] : [];
  if (RANKS.includes(name ?? ''))
    return tag('top10', {
      top: Number(name!.startsWith('top')),
      percent: name!.endsWith('Percent'),
      val: given,
    });
  if (name === 'average') return tag('dynamicFilter', { type: `${given}Average` });
  if (name === 'during' && given.length === 1 && /^\D/.test(given[0]))
    return tag('dynamicFilter', { type: given[0] });
  if (name === 'during' && given.every((period: string) => /^\d/.test(period)))
    return tag(
      'filters',
      {},
      given.map((period: string) => dateGroup(period.split('-').map(Number))),
    );
  const parts: readonly Condition[] =
    name === 'any' || name === 'all' ? given : each.map(([key, value]) => ({ [key]: value }));
  const comparisons = parts.map(comparisonOf);
  if (parts.length === 0 || parts.length > 2 || comparisons.includes(undefined)) return undefined;
  const and = parts.length > 1 && name !== 'any';
  return tag(
    'customFilters',
    { and },
    comparisons.map((comparison) => tag('customFilter', comparison)),
  );
}

/** Any condition, as the values that meet it now. Excel lists them as they are shown. */
export function writeValues(condition: Condition, cells: FilteredColumn): string {
  const choices = choicesIn(cells, rowTest(condition, cells));
  const listed = isValueList(condition) ? condition : [];
  const isText = ({ value, isDate }: Choice): boolean => value !== null && !isDate;
  const texts = [
    ...listed.filter((value) => typeof value === 'string'),
    ...choices.filter(isText).map(({ text }) => text),
  ];
  const days = choices.flatMap(({ value, isDate }) => {
    const date = isDate && serialToDate(value as number, cells.engine.settings.dateSystem);
    return date ? [dateGroup([date.year, date.month, date.day])] : [];
  });
  const blank = listed.includes(null) || choices.some(({ value }) => value === null);
  return tag('filters', { blank }, [
    ...Array.from(new Set(texts), (val) => tag('filter', { val })),
    ...new Set(days),
  ]);
}

function dateGroup(parts: readonly number[]): string {
  const [year, month, day] = parts;
  return tag('dateGroupItem', {
    year,
    month,
    day,
    dateTimeGrouping: ['year', 'month', 'day'][parts.length - 1],
  });
}

function comparisonOf(condition: Condition): Comparison | undefined {
  const escaped = (text: string): string => text.replace(/[*?~]/g, '~$&');
  if (isValueList(condition)) {
    const [value] = condition;
    if (condition.length !== 1) return undefined;
    return { val: typeof value === 'number' ? value : escaped(String(value ?? ' ')) };
  }
  const [[name, given] = [], ...others] = Object.entries(condition);
  if (name === undefined || others.length > 0) return undefined;
  if (name === 'like') return { val: given };
  if (name in PATTERNS) return { val: PATTERNS[name].join(escaped(given)) };
  const opposite = name === 'not' ? comparisonOf(given) : undefined;
  if (opposite && !opposite.operator) return { operator: 'notEqual', val: opposite.val };
  const [operator] = Object.entries(OPERATORS).find(([, sign]) => sign === name) ?? [];
  return operator ? { operator, val: given } : undefined;
}
