import type { Condition, FilterValue, Tests } from '../../document/features/filters/condition.ts';
import { type DateSystem, dateToSerial } from '../../text/serial.ts';
import type { XmlElement } from '../container/xml-element.ts';

export const OPERATORS = {
  greaterThan: '>',
  greaterThanOrEqual: '>=',
  lessThan: '<',
  lessThanOrEqual: '<=',
} as const;

const DATE_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const PARTS_PER_DAY = [24, 24 * 60, 24 * 60 * 60];

/** The condition of a `filterColumn`. Undefined if it has none, or one by colour or icon. */
export function readCondition(column: XmlElement, system: DateSystem): Condition | undefined {
  const [element] = column.children;
  switch (element?.name) {
    case 'filters':
      return readList(element, system);
    case 'customFilters': {
      const tests = element.all('customFilter').map(readComparison);
      return tests.length === 1 ? tests[0] : { [element.flag('and') ? 'all' : 'any']: tests };
    }
    case 'top10': {
      const name =
        (element.flag('top', true) ? 'top' : 'bottom') + (element.flag('percent') ? 'Percent' : '');
      return { [name]: element.number('val') };
    }
    case 'dynamicFilter': {
      const type = element.get('type') ?? '';
      if (!type.endsWith('Average')) return { during: [type] };
      return { average: type === 'aboveAverage' ? 'above' : 'below' };
    }
  }
  return undefined;
}

function readList(element: XmlElement, system: DateSystem): Condition {
  const values: FilterValue[] = element.all('filter').map((each) => each.get('val') ?? '');
  if (element.flag('blank')) values.push(null);
  const during: string[] = [];
  const times: Tests[] = [];
  for (const item of element.all('dateGroupItem')) {
    const depth = DATE_PARTS.indexOf(item.get('dateTimeGrouping') ?? '') + 1;
    const parts = DATE_PARTS.slice(0, depth).map((part) => item.number(part) ?? 0);
    const [year, month, day, ...time] = parts;
    if (time.length === 0) during.push(parts.map((part) => String(part).padStart(2, '0')).join('-'));
    else {
      // Half a second early, since a time is shown rounded.
      const midnight = dateToSerial(year, month, day, system) - 0.5 / PARTS_PER_DAY[2];
      const start = time.reduce((sum, part, i) => sum + part / PARTS_PER_DAY[i], midnight);
      times.push({ '>=': start, '<': start + 1 / PARTS_PER_DAY[time.length - 1] });
    }
  }
  const any = [...(values.length > 0 ? [values] : []), ...(during.length > 0 ? [{ during }] : []), ...times];
  return any.length > 1 ? { any } : (any[0] ?? []);
}

function readComparison(element: XmlElement): Condition {
  const [operator, text] = [element.get('operator') ?? 'equal', element.get('val') ?? ''];
  const value = text.trim() === '' ? null : (element.number('val') ?? text);
  if (Object.hasOwn(OPERATORS, operator))
    return { [OPERATORS[operator as keyof typeof OPERATORS]]: value ?? '' };
  const equal = typeof value === 'string' ? readPattern(value) : [value];
  return operator === 'notEqual' ? { not: equal } : equal;
}

function readPattern(pattern: string): Condition {
  const [, before, plain, after] = /^(\*?)((?:[^*?~]|~[*?~])+)(\*?)$/.exec(pattern) ?? [];
  if (plain === undefined) return { like: pattern };
  const text = plain.replace(/~(.)/g, '$1');
  if (before) return after ? { contains: text } : { endsWith: text };
  return after ? { startsWith: text } : [text];
}
