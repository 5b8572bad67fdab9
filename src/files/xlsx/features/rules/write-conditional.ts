import {
  type Condition,
  isGauge,
  NEGATIVE_COLOR,
  stopsOf,
} from '../../../../document/features/rules/conditional.ts';
import { type Attributes, tag } from '../../../container/write-xml.ts';
import { encodeText } from '../../../container/xml-text.ts';
import type { SheetOutput } from '../../sheet-output.ts';
import { PLAIN_TYPES } from './read-conditional.ts';
import { allOf, quoted, RuleOutput } from './write-parts.ts';

const X14 = 'http://schemas.microsoft.com/office/spreadsheetml/2009/9/main';
const XM = 'http://schemas.microsoft.com/office/excel/2006/main';
/** What marks the extension of a rule, and that of a sheet's conditional formats. */
const RULE_EXTENSION = '{B025F937-C7B1-47D3-B67F-A62EFF666E3E}';
const SHEET_EXTENSION = '{78C0D931-6437-407d-A8EE-F0AAD7539E65}';

/** Excel goes by these formulas, where other programs go by the rule's type. `§` is the cell. */
const FORMULAS: Readonly<Record<string, string>> = {
  containsBlanks: 'LEN(TRIM(§))=0',
  notContainsBlanks: 'LEN(TRIM(§))>0',
  containsErrors: 'ISERROR(§)',
  notContainsErrors: 'NOT(ISERROR(§))',
  yesterday: 'FLOOR(§,1)=TODAY()-1',
  today: 'FLOOR(§,1)=TODAY()',
  tomorrow: 'FLOOR(§,1)=TODAY()+1',
  last7Days: 'AND(TODAY()-FLOOR(§,1)<=6,FLOOR(§,1)<=TODAY())',
  ...Object.fromEntries(
    ['last', 'this', 'next'].flatMap((which, i) => [
      [`${which}Week`, `FLOOR(§,1)-WEEKDAY(§)=TODAY()-WEEKDAY(TODAY())+${7 * (i - 1)}`],
      [`${which}Month`, `12*YEAR(§)+MONTH(§)=12*YEAR(TODAY())+MONTH(TODAY())+${i - 1}`],
    ]),
  ),
};

/** A rule as the standard has it, and as its extension does. */
interface Forms {
  readonly standard?: string;
  readonly later?: string;
}

export function writeConditional(sheet: SheetOutput): void {
  const items = (sheet.file.saved.conditionalFormats ?? [])
    .flatMap(({ item }) => (item.sheet === sheet.name ? [item] : []))
    .sort((a, b) => a.priority - b.priority);
  // Other programs keep the order of rules only within one element.
  const standards = new Map<string, string[]>();
  const extensions: string[] = [];
  for (const [i, { rule, areas }] of items.entries()) {
    const output = new RuleOutput(sheet, areas);
    const { sqref } = output;
    const write = isGauge(rule) ? writeGauge : writeCondition;
    const [{ standard, later } = {} as Forms] = output.attempt('conditional format', () =>
      write(rule, i + 1, output),
    );
    if (standard) standards.set(sqref, [...(standards.get(sqref) ?? []), standard]);
    if (later)
      extensions.push(
        tag('x14:conditionalFormatting', { 'xmlns:xm': XM }, [later, tag('xm:sqref', {}, sqref)]),
      );
  }
  for (const [sqref, rules] of standards)
    sheet.add('conditionalFormatting', tag('conditionalFormatting', { sqref }, rules));
  if (extensions.length > 0)
    sheet.add(
      'extLst',
      tag(
        'ext',
        { uri: SHEET_EXTENSION, 'xmlns:x14': X14 },
        tag('x14:conditionalFormattings', {}, extensions),
      ),
    );
}

function writeCondition(condition: Condition, priority: number, output: RuleOutput): Forms {
  const [attributes, ...formulas] = testOf(condition, output);
  const dxfId = condition.format && output.sheet.file.styles.differential(condition.format);
  const children = formulas.map((formula) => tag('formula', {}, encodeText(formula)));
  return {
    standard: tag('cfRule', { ...attributes, dxfId, priority, stopIfTrue: condition.stopIfTrue }, children),
  };
}

function testOf(condition: Condition, output: RuleOutput): [Attributes, ...formulas: string[]] {
  const { type, not, period } = condition;
  const known = (name: string): string[] =>
    name in FORMULAS ? [FORMULAS[name].replaceAll('§', output.cell)] : [];
  const expression = { type: 'expression' };
  switch (type) {
    case 'value': {
      const { operator, formulas = output.boundsTest(condition, output.cell) } =
        output.comparison(condition) ?? {};
      return [operator ? { type: 'cellIs', operator } : expression, ...formulas];
    }
    case 'text':
      return textTestOf(condition, output.cell);
    case 'date':
      return [{ type: 'timePeriod', timePeriod: period }, ...known(period!)];
    case 'formula':
      return [expression, output.formula(condition.formula!)];
    case 'top':
    case 'bottom':
      return [
        { type: 'top10', rank: condition.count, percent: condition.percent, bottom: type === 'bottom' },
      ];
    case 'aboveAverage':
    case 'belowAverage': {
      const { orEqual: equalAverage, deviations: stdDev } = condition;
      return [
        {
          type: 'aboveAverage',
          aboveAverage: type === 'belowAverage' && 0,
          equalAverage,
          stdDev: stdDev && Math.round(stdDev),
        },
      ];
    }
  }
  const isTurned = not && (type === 'blank' || type === 'error');
  const [name] = Object.entries(PLAIN_TYPES).find(
    ([, plain]) => plain.type === type && !plain.not === !isTurned,
  )!;
  return [{ type: name }, ...known(name)];
}

function textTestOf({ contains, startsWith, endsWith, not }: Condition, cell: string): [Attributes, string] {
  const end = (side: string, text = ''): string => `${side}(${cell},LEN(${quoted(text)}))=${quoted(text)}`;
  const tests = [
    {
      type: not ? 'notContainsText' : 'containsText',
      operator: not ? 'notContains' : 'containsText',
      text: contains,
      test: `ISNUMBER(SEARCH(${quoted(contains ?? '')},${cell}))`,
    },
    { type: 'beginsWith', operator: 'beginsWith', text: startsWith, test: end('LEFT', startsWith) },
    { type: 'endsWith', operator: 'endsWith', text: endsWith, test: end('RIGHT', endsWith) },
  ].filter(({ text }) => text !== undefined);
  const [{ type, operator, text }] = tests;
  const isOwnType = tests.length === 1 && (!not || contains !== undefined);
  return [
    isOwnType ? { type, operator, text } : { type: 'expression' },
    allOf(
      tests.map(({ test }) => test),
      not,
    ),
  ];
}

function writeGauge(condition: Condition, priority: number, output: RuleOutput): Forms {
  const { styles } = output.sheet.file;
  const stops = stopsOf(condition);
  const showValue = !!condition.hideValue && 0;
  const id = `{00000000-0000-4000-8000-${String(priority).padStart(12, '0')}}`;
  const points = (isLater: boolean): string[] =>
    stops.map(({ type, value, exclusive }, i) => {
      const end = isLater ? ['autoMin', 'autoMax'] : ['min', 'max'];
      const own =
        type === 'auto'
          ? end[Math.min(i, 1)]
          : type === 'number'
            ? typeof value === 'string'
              ? 'formula'
              : 'num'
            : type;
      const [val, gte] = [value === undefined ? undefined : output.bound(value), !!exclusive && 0];
      return isLater
        ? tag('x14:cfvo', { type: own, gte }, val && tag('xm:f', {}, encodeText(val)))
        : tag('cfvo', { type: own, val, gte });
    });

  if (condition.type === 'scale') {
    const scale = tag('colorScale', {}, [
      ...points(false),
      ...stops.map(({ color }) => styles.color('color', color)),
    ]);
    return { standard: tag('cfRule', { type: 'colorScale', priority }, scale) };
  }
  if (condition.type === 'bar') {
    const link = tag(
      'extLst',
      {},
      tag('ext', { uri: RULE_EXTENSION, 'xmlns:x14': X14 }, tag('x14:id', {}, id)),
    );
    const bar = tag('dataBar', { showValue }, [...points(false), styles.color('color', condition.color)]);
    const full = tag('x14:dataBar', { minLength: 0, maxLength: 100, gradient: !condition.gradient && 0 }, [
      ...points(true),
      styles.color('x14:negativeFillColor', condition.negativeColor ?? NEGATIVE_COLOR),
      styles.color('x14:axisColor', '#000000'),
    ]);
    return {
      standard: tag('cfRule', { type: 'dataBar', priority }, [bar, link]),
      later: tag('x14:cfRule', { type: 'dataBar', id }, full),
    };
  }
  const { icons: iconSet = '', reverse } = condition;
  const custom = stops.some(({ icon }) => icon);
  if (!custom && !/Stars|Triangles|Boxes/.test(iconSet))
    return {
      standard: tag(
        'cfRule',
        { type: 'iconSet', priority },
        tag('iconSet', { iconSet, showValue, reverse }, points(false)),
      ),
    };
  const icons = (custom ? stops : []).map(({ icon }, i) => {
    const [set, iconId = 0] = icon === 'none' ? ['NoIcons'] : (icon ?? `${iconSet}:${i}`).split(':');
    return tag('x14:cfIcon', { iconSet: set, iconId });
  });
  const set = tag('x14:iconSet', { iconSet, showValue, reverse, custom }, [...points(true), ...icons]);
  return { later: tag('x14:cfRule', { type: 'iconSet', priority, id }, set) };
}
