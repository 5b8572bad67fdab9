import { html, nothing } from 'lit';
import { decimalMark, readEntry, ruleFor, writeEntry } from '../../src/document/index.ts';
import type { Rule } from '../../src/index.ts';
import { parseReference } from '../../src/language/cell/index.ts';
import { vocabularyOf } from '../../src/workbook/internals.ts';
import { localText } from '../editor/notation.ts';
import { areaOf } from '../shared/selection.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { phrase, t } from '../words/t.ts';
import { selectedColumn, setColumnRule } from './column-rule.ts';
import { FormFields } from './form-fields.ts';
import { RuleDialog } from './rule-dialog.ts';
import {
  applyEdit,
  boundFields,
  readBounds,
  readFormula,
  readRanges,
  type TypedBounds,
  typedBounds,
  typedRange,
} from './typed-parts.ts';

const TYPES = {
  list: phrase('A choice from a list'),
  boolean: phrase('A checkbox'),
  number: phrase('A number'),
  whole: phrase('A whole number'),
  date: phrase('A date'),
  time: phrase('A time'),
  length: phrase('Text of some length'),
  text: phrase('Text only'),
  formula: phrase('What a formula accepts'),
  any: phrase('Anything'),
};
const STYLES = {
  stop: phrase('Refuse it'),
  warning: phrase('Ask before keeping it'),
  information: phrase('Keep it, and say so'),
  none: phrase('Keep it, and only mark the cell'),
};
const CODES: Partial<Record<string, string>> = { date: 'yyyy-mm-dd', time: 'hh:mm' };

interface Form extends TypedBounds, Pick<Rule, 'required' | 'message' | 'title' | 'prompt' | 'promptTitle'> {
  range: string;
  type: keyof typeof TYPES;
  options: string;
  formula: string;
  dropdown: boolean;
  style: keyof typeof STYLES;
}

/** Shows the rule of the selected cells or name, to be set, changed or removed. */
export function askForRule(view: WorkbookView, host: Element): void {
  const { book } = view;
  const column = selectedColumn(view);
  const before = column ? book.rule(column.first) : selectedRule(view);
  const form = { ...formOf(view, before), ...(column && { range: column.ref }) };
  const fields = new FormFields(host, form);
  const dialog = RuleDialog.within(host);
  const set = (rule: Rule | null): void => {
    const own = form.range.trim() === column?.ref ? column : undefined;
    const refs = own ? [own.range] : readRanges(view, form.range);
    const names = refs.filter((ref) => book.has(ref) && !book.definition(ref));
    const cells = refs.filter((ref) => !names.includes(ref)).join(',');
    applyEdit(view, host, refs, () =>
      own
        ? setColumnRule(book, own, rule)
        : [...names, ...(cells ? [cells] : [])].forEach((ref) => book.setRule(ref, rule)),
    );
    dialog.close();
    const count = refs.flatMap((ref) => book.breaches(ref)).length;
    if (count > 0)
      view.report(
        t(
          host,
          '{count} cell breaks this rule, and is marked.|{count} cells break this rule, and are marked.',
          { count },
        ),
      );
  };
  const hasTexts = !!(form.title ?? form.prompt ?? form.promptTitle);
  const body = (): unknown => html`
    ${fields.text('range', t(host, 'Applies to'))} ${fields.select('type', t(host, 'Allow'), TYPES)}
    ${typeFields(fields)} ${fields.check('required', t(host, 'A value is required'))}
    ${fields.select('style', t(host, 'If an entry breaks the rule'), STYLES)}
    ${fields.text('message', t(host, 'Message'), t(host, 'By default, what the rule allows'))}
    <details ?open=${hasTexts}>
      <summary>${t(host, 'Titles and a hint')}</summary>
      <div class="fields">
        ${fields.text('title', t(host, 'Title of the message'))}
        ${fields.text('prompt', t(host, 'Hint, shown while the cell is selected'))}
        ${fields.text('promptTitle', t(host, 'Title of the hint'))}
      </div>
    </details>
  `;
  const buttons = [
    { label: t(host, 'Save'), run: () => set(ruleOf(view, form, before ?? {})) },
    { label: t(host, 'Remove rule'), run: () => set(null) },
    { label: t(host, 'Cancel'), run: () => dialog.close() },
  ];
  dialog.show({ title: t(host, 'Validation'), body, buttons });
}

/** That of the active cell, with its formulas written for the first cell of the selection. */
function selectedRule(view: WorkbookView): Rule | null {
  const { book, selection } = view;
  const rule = book.rule(view.ref);
  if (!rule || view.focusedName.value !== undefined) return rule;
  const ranged = { sheet: view.sheet, areas: [areaOf(selection.active)], rule };
  return ruleFor(ranged, parseReference(view.ranges[0])!, vocabularyOf(book));
}

function typeFields(fields: FormFields<Form>): unknown {
  const { speaker, form } = fields;
  if (form.type === 'list')
    return html`${fields.lines('options', t(speaker, 'Choices, one on each line, or a formula such as =Lists!A1:A9'))}
    ${fields.check('dropdown', t(speaker, 'Show a dropdown'))}`;
  if (form.type === 'formula')
    return fields.text('formula', t(speaker, 'Formula, written for the first cell'), '=B2>A2');
  if (form.type === 'boolean' || form.type === 'any') return nothing;
  return boundFields(
    new FormFields<TypedBounds>(speaker, form),
    { any: phrase('no limit') },
    CODES[form.type],
  );
}

function formOf(view: WorkbookView, given: Rule | null): Form {
  const { book } = view;
  const rule = given ?? { options: [] };
  const { options = [] } = rule;
  const bounds = typedBounds(book, rule, CODES[rule.type!]);
  const implied = rule.options
    ? 'list'
    : rule.formula
      ? 'formula'
      : bounds.comparison === 'any'
        ? 'any'
        : 'number';
  const code = book.format(view.ref).number;
  return {
    ...rule,
    ...bounds,
    range: view.ranges.map((range) => typedRange(view, range)).join(', '),
    type: rule.type ?? implied,
    options:
      typeof options === 'string'
        ? localText(book, options)
        : options.map((option) => writeEntry(option, code, book.settings)).join('\n') +
          (options.length === 1 ? '\n' : ''),
    formula: localText(book, rule.formula ?? ''),
    dropdown: rule.dropdown !== false,
    style: rule.style ?? 'stop',
  };
}

/** While the type stays, so do the parts of the rule that its fields do not show. */
function ruleOf(view: WorkbookView, form: Form, before: Rule): Rule {
  const { type } = form;
  const isSame = formOf(view, before).type === type;
  const hasBounds = !['list', 'formula', 'boolean', 'any'].includes(type);
  return {
    ...(isSame && before),
    ...(hasBounds && {
      min: undefined,
      max: undefined,
      above: undefined,
      below: undefined,
      equals: undefined,
      not: undefined,
    }),
    ...(hasBounds && readBounds(view, form, before, CODES[type])),
    type: type === 'any' ? undefined : type,
    ...(type === 'list' && {
      options: readOptions(view, form.options),
      dropdown: form.dropdown && undefined,
    }),
    ...(type === 'formula' && { formula: readFormula(view, form.formula) }),
    required: form.required || undefined,
    style: form.style === 'stop' ? undefined : form.style,
    ...Object.fromEntries(
      (['message', 'title', 'prompt', 'promptTitle'] as const).map((key) => [
        key,
        form[key]?.trim() || undefined,
      ]),
    ),
  };
}

/** A single line is split at its separators. A bare range is meant for every cell alike, so it is anchored. */
function readOptions(view: WorkbookView, typed: string): Rule['options'] {
  const { settings } = view.book;
  if (/^\s*:?=/.test(typed)) {
    const formula = readFormula(view, typed);
    const isLoose = !formula.includes('$') && /:/.test(formula) && parseReference(formula.slice(1));
    return isLoose
      ? formula.replace(/[^=!]+$/, (address) => address.replace(/[a-z]+|\d+/gi, '$$$&'))
      : formula;
  }
  const separator = typed.includes('\n') ? '\n' : decimalMark(settings.locale) === ',' ? /;|, / : /[,;]/;
  const options = typed.split(separator).flatMap((line) => {
    const text = line.trim();
    const { content } = readEntry(text, settings);
    if (typeof content === 'string') return content.replace(/^'/, '');
    return content === null ? [] : typeof content === 'object' || /^0\d/.test(text) ? text : content;
  });
  if (options.length === 0) throw new Error(t(view, 'Enter at least one choice.'));
  return options;
}
