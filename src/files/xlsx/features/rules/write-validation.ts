import { type Bound, BOUND_NAMES } from '../../../../document/features/rules/bounds.ts';
import type { Rule } from '../../../../document/features/rules/rule.ts';
import { areaAt } from '../../../../language/cell/area.ts';
import { Fixed, parseAddress, printArea } from '../../../../language/cell/reference.ts';
import { listTag, tag } from '../../../container/write-xml.ts';
import { encodeText } from '../../../container/xml-text.ts';
import { printExcelReference } from '../../../excel/print-excel.ts';
import type { SheetOutput } from '../../sheet-output.ts';
import { choiceOf, COMPARING_TYPES, WIDEST } from './read-validation.ts';
import { allOf, quoted, RuleOutput } from './write-parts.ts';

interface Test {
  readonly type?: string;
  readonly operator?: string;
  readonly formulas: readonly string[];
}

const LONGEST_TEXT = 255;
const LONGEST_TITLE = 32;

export function writeValidation(sheet: SheetOutput): void {
  const { rules = [], nameRules = [] } = sheet.file.saved;
  const placed = rules.flatMap(({ item }) =>
    item.sheet === sheet.name ? [{ rule: item.rule, output: new RuleOutput(sheet, item.areas) }] : [],
  );
  if (sheet.name === sheet.file.names.namesSheet)
    for (const { name, rule } of nameRules.map(({ item }) => item)) {
      const row = sheet.cells.rows.findIndex((cells, i) => i > 0 && cells?.[0]?.value === name);
      if (row > 0) placed.push({ rule, output: new RuleOutput(sheet, [areaAt(row, 1)], name) });
    }
  const elements = placed.flatMap(({ rule, output }) =>
    output.attempt('validation rule', () => writeRule(rule, output)),
  );
  sheet.add('dataValidations', listTag('dataValidations', elements));
}

function writeRule(rule: Rule, output: RuleOutput): string {
  const { type, operator, formulas } = testOf(rule, output);
  const { style = 'stop' } = rule;
  const cut = (text: string | undefined, most: number): string | undefined => {
    if (text && text.length > most)
      output.warn(`A rule's text is cut to Excel's limit of ${most} characters.`);
    return text?.slice(0, most);
  };
  const attributes = {
    type,
    errorStyle: (style === 'warning' || style === 'information') && style,
    operator,
    allowBlank: !rule.required,
    showDropDown: rule.dropdown === false,
    showInputMessage: true,
    showErrorMessage: style !== 'none',
    errorTitle: cut(rule.title, LONGEST_TITLE),
    error: cut(rule.message, LONGEST_TEXT),
    promptTitle: cut(rule.promptTitle, LONGEST_TITLE),
    prompt: cut(rule.prompt, LONGEST_TEXT),
    sqref: output.sqref,
  };
  return tag(
    'dataValidation',
    attributes,
    formulas.map((formula, i) => tag(`formula${i + 1}`, {}, encodeText(formula))),
  );
}

/** A rule of Excel's has one test. One of ours that has several, or another, becomes a formula. */
function testOf(rule: Rule, output: RuleOutput): Test {
  const { cell } = output;
  const hasBounds = BOUND_NAMES.some((name) => rule[name] !== undefined);
  const type =
    rule.type && rule.type !== 'list' && rule.type !== 'formula'
      ? rule.type
      : hasBounds
        ? 'number'
        : undefined;
  const options = rule.options ?? (type === 'boolean' ? [true, false] : undefined);
  if (options) {
    if (hasBounds || rule.formula)
      output.warn('Of a rule with a list and other tests, only the list is written.');
    return {
      type: 'list',
      formulas: [typeof options === 'string' ? output.formula(options) : listOf(options, output)],
    };
  }
  const own = Object.entries(COMPARING_TYPES).find(([, ours]) => ours === type)?.[0];
  const comparison =
    own && !rule.formula && output.comparison(hasBounds ? rule : { min: -WIDEST, max: WIDEST });
  if (comparison) return { type: own, ...comparison };
  const isCounted = type === 'text' || type === 'length';
  const tests = [
    ...(type === 'text' ? [`ISTEXT(${cell})`] : type && !isCounted ? [`ISNUMBER(${cell})`] : []),
    ...(type === 'whole' ? [`${cell}=INT(${cell})`] : []),
    ...output.boundsTest(rule, isCounted ? `LEN(${cell})` : cell),
    ...(rule.formula ? [output.formula(rule.formula)] : []),
  ];
  if (tests.length === 0 && rule.required) tests.push(`LEN(${cell})>0`);
  return tests.length > 0 ? { type: 'custom', formulas: [allOf(tests)] } : { formulas: [] };
}

/** Choices that Excel's short, comma-separated text cannot hold go into a column of a hidden sheet. */
function listOf(options: readonly Bound[], { sheet }: RuleOutput): string {
  const texts = options.map((option) => (typeof option === 'string' ? option : String(option).toUpperCase()));
  const isPlain = texts.every((text, i) => !text.includes(',') && choiceOf(text.trim())[0] === options[i]);
  if (isPlain && texts.join().length <= LONGEST_TEXT) return quoted(texts.join());
  const lists = sheet.file.spareSheet();
  const column = lists.rows[0]?.length ?? 0;
  for (const [row, value] of options.entries()) lists.set(row, column, { value });
  return printExcelReference({
    ...parseAddress(printArea(areaAt(0, column, options.length)))!,
    sheet: lists.layout.name,
    fixed: Fixed.all,
  });
}
