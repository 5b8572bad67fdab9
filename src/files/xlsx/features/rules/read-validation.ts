import { readEntry } from '../../../../document/edits/entry.ts';
import type { Bound } from '../../../../document/features/rules/bounds.ts';
import { checkRule, type Rule } from '../../../../document/features/rules/rule.ts';
import { defaultSettings } from '../../../../engine/settings.ts';
import type { XmlElement } from '../../../container/xml-element.ts';
import type { SheetInput } from '../../sheet-input.ts';
import { extended, literalText, RuleInput } from './read-parts.ts';

/** Our name for each of Excel's types that compares. */
export const COMPARING_TYPES = {
  whole: 'whole',
  decimal: 'number',
  date: 'date',
  time: 'time',
  textLength: 'length',
} as const;

/** Excel has no rule for any number at all, so bounds this far out stand for none. */
export const WIDEST = 1e300;

export function readValidation(sheet: SheetInput): void {
  const all = [
    ...sheet.root.all('dataValidations', 'dataValidation'),
    ...extended(sheet, 'dataValidations', 'dataValidation'),
  ];
  for (const element of all) {
    const input = new RuleInput(sheet, element);
    input.take(
      'validation rule',
      checkRule,
      () => readRule(element, input),
      (item) => sheet.add('rules', item),
    );
  }
}

/** Undefined for one that neither checks nor says anything. */
function readRule(element: XmlElement, input: RuleInput): Rule | undefined {
  const text = (attribute: string): string | undefined => element.get(attribute) || undefined;
  const prompts = element.flag('showInputMessage') && {
    prompt: text('prompt'),
    promptTitle: text('promptTitle'),
  };
  const type = element.get('type') ?? 'none';
  if (type === 'none') return prompts && (prompts.prompt ?? prompts.promptTitle) ? prompts : undefined;
  const style = element.flag('showErrorMessage') ? (element.get('errorStyle') ?? 'stop') : 'none';
  return {
    ...readTest(element, type, input),
    required: !element.flag('allowBlank') || undefined,
    style: style === 'stop' ? undefined : (style as Rule['style']),
    message: text('error'),
    title: text('errorTitle'),
    ...prompts,
  };
}

function readTest(element: XmlElement, type: string, input: RuleInput): Rule {
  const formulas = ['formula1', 'formula2'].map((name) => {
    const formula = element.child(name) ?? element.all('AlternateContent', 'Fallback', name)[0];
    return formula?.child('f')?.text ?? formula?.text;
  });
  if (type === 'custom') return { type: 'formula', formula: input.formula(formulas[0]) };
  if (Object.hasOwn(COMPARING_TYPES, type)) {
    const bounds = input.bounds(element.get('operator') ?? 'between', formulas, false);
    const isOpen = bounds.min === -WIDEST && bounds.max === WIDEST && !bounds.not;
    return { type: COMPARING_TYPES[type as keyof typeof COMPARING_TYPES], ...(!isOpen && bounds) };
  }
  if (type !== 'list') throw new Error(`its type "${type}" is unknown`);
  // Despite its name, this attribute hides the dropdown.
  const dropdown = !element.flag('showDropDown') && undefined;
  const options = listedIn(element, formulas[0] ?? '')?.flatMap((item) => choiceOf(item.trim()));
  const isBoolean = options?.length === 2 && options[0] === true && options[1] === false;
  return isBoolean ? { type: 'boolean' } : { type, options: options ?? input.formula(formulas[0]), dropdown };
}

/** Choices that hold commas are given a second time, quoted as in CSV. */
function listedIn(element: XmlElement, formula: string): string[] | undefined {
  const [exact] = element.all('AlternateContent', 'Choice', 'list');
  return exact
    ? exact.text.match(/"(?:[^"]|"")*"|[^,]+/g)?.map((item) => literalText(item) ?? item)
    : literalText(formula)?.split(',');
}

/** A choice that spells an amount is a number. Codes such as `007` and `1-5` stay text. */
export function choiceOf(text: string): Bound[] {
  const { content } = readEntry(text, defaultSettings);
  const isValue =
    typeof content === 'boolean' || (typeof content === 'number' && /^-?\$?(?!0\d)[\d.]+%?$/.test(text));
  return text === '' ? [] : [isValue ? content : text];
}
