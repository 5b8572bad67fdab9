import { html, nothing, type TemplateResult } from 'lit';
import { type Format, isGauge, NO_FORMAT, patchFormat, stopsOf } from '../../src/document/index.ts';
import type { Condition, Stop } from '../../src/index.ts';
import { localText } from '../editor/notation.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { phrase, t } from '../words/t.ts';
import {
  KINDS,
  kindOf,
  PERIOD_WORDS,
  renderSample,
  sampleStyle,
  TEXT_TESTS,
  textTestOf,
} from './condition-sample.ts';
import { FormFields } from './form-fields.ts';
import { ICON_SETS } from './gauge-css.ts';
import {
  boundFields,
  readBound,
  readBounds,
  readFormula,
  type TypedBounds,
  typedBound,
  typedBounds,
} from './typed-parts.ts';

const LOOKS: readonly (readonly [string, Format])[] = [
  [phrase('red'), { color: '#a51d29', background: '#fde3e3' }],
  [phrase('yellow'), { color: '#7d6100', background: '#fdf3c4' }],
  [phrase('green'), { color: '#15703f', background: '#dcf3e2' }],
  [phrase('blue'), { color: '#1f4bb3', background: '#dfeafe' }],
  [phrase('No colours'), {}],
];
const SCALE: readonly Stop[] = [
  { type: 'min', color: '#f4978e' },
  { type: 'percentile', value: 50, color: '#ffe99a' },
  { type: 'max', color: '#74c69d' },
];
const STOP_TYPES = {
  auto: phrase('Automatic'),
  min: phrase('Lowest value'),
  max: phrase('Highest value'),
  number: phrase('Number or formula'),
  percent: phrase('Percent'),
  percentile: phrase('Percentile'),
};

type TypedStop = Omit<Stop, 'value'> & { value: string };

/** Has the fields of every kind of condition, so that nothing typed is lost on the way through the kinds. */
interface Form extends TypedBounds, Omit<Condition, 'type' | 'count'> {
  kind: keyof typeof KINDS;
  test: keyof typeof TEXT_TESTS;
  text: string;
  count: string;
  format: Format;
  hasMiddle: boolean;
}

const isAverage = (type: string): boolean => type === 'aboveAverage' || type === 'belowAverage';

/** The fields for one condition. */
export class ConditionForm {
  readonly #view: WorkbookView;
  readonly #before: Condition;
  readonly #code: string | undefined;
  readonly #fields: FormFields<Form>;
  readonly #stops = new Map<string, TypedStop[]>();

  /** `code` is the number format of its cells. */
  constructor(view: WorkbookView, before: Condition | undefined, code: string | undefined) {
    const condition = (this.#before = before ?? { type: 'value', format: LOOKS[0][1] });
    const bounds = typedBounds(view.book, condition, code);
    this.#view = view;
    this.#code = code;
    this.#fields = new FormFields<Form>(view, {
      period: 'today',
      color: '#3b78e7',
      negativeColor: '#e5484d',
      icons: '3Arrows',
      ...condition,
      ...bounds,
      ...textTestOf(condition),
      comparison: bounds.comparison === 'any' ? 'above' : bounds.comparison,
      kind: kindOf(condition),
      count: String(condition.count ?? 10),
      formula: localText(view.book, condition.formula ?? ''),
      format: { ...(isGauge(condition) ? LOOKS[0][1] : condition.format) },
      hasMiddle: condition.type !== 'scale' || condition.stops!.length > 2,
    });
  }

  /** Throws if a field is empty or cannot be read. */
  read(): Condition {
    const [view, { form }] = [this.#view, this.#fields];
    const type = this.#type;
    const pick = (...keys: (keyof Form)[]): object =>
      Object.fromEntries(keys.map((key) => [key, form[key] || undefined]));
    const stops = (): Stop[] =>
      this.#shownStops.map((stop) => ({
        ...stop,
        value: /^[np]/.test(stop.type) ? (readBound(view, stop.value) as number | string) : undefined,
      }));
    if (type === 'scale') return { type, stops: stops() };
    if (type === 'bar')
      return { type, stops: stops(), ...pick('color', 'negativeColor', 'gradient', 'hideValue') };
    if (type === 'icons') return { type, stops: stops(), ...pick('icons', 'reverse', 'hideValue') };
    if (type === 'text' && form.text === '') throw new Error(t(view, 'Enter a value.'));
    return {
      type,
      not: (type === 'text' ? form.test : form.kind).startsWith('!') || undefined,
      ...(type === 'value' && readBounds(view, form, this.#before, this.#code, true)),
      ...(type === 'text' && { [form.test.replace('!', '')]: form.text }),
      ...(type === 'date' && pick('period')),
      ...(type === 'formula' && { formula: readFormula(view, form.formula!) }),
      ...((type === 'top' || type === 'bottom') && {
        count: readBound(view, form.count) as number,
        ...pick('percent'),
      }),
      ...(isAverage(type) && pick('orEqual', 'deviations')),
      format: patchFormat(NO_FORMAT, form.format),
      ...pick('stopIfTrue'),
    };
  }

  /** `refresh` has the fields drawn again. */
  render(refresh: () => void): TemplateResult {
    const isShaded = !isGauge({ type: this.#type });
    return html`${this.#fields.select('kind', t(this.#view, 'Format by'), KINDS)}
    ${isShaded ? [this.#renderTest(), this.#renderFormat(refresh)] : this.#renderGauge()}`;
  }

  get #type(): Condition['type'] {
    return this.#fields.form.kind.replace('!', '') as Condition['type'];
  }

  get #shownStops(): TypedStop[] {
    const [type, before, { icons, hasMiddle }] = [this.#type, this.#before, this.#fields.form];
    const key = type === 'icons' ? icons! : type;
    if (!this.#stops.has(key)) {
      const isOld = key === (before.icons ?? before.type);
      const given = isOld
        ? stopsOf(before)
        : type === 'scale'
          ? SCALE
          : stopsOf({ type, icons: type === 'icons' ? icons : undefined });
      const all = type === 'scale' && given.length < 3 ? given.toSpliced(1, 0, SCALE[1]) : given;
      this.#stops.set(
        key,
        all.map((stop) => ({ ...stop, value: typedBound(this.#view.book, stop.value) })),
      );
    }
    return this.#stops.get(key)!.filter((_, i) => i !== 1 || type !== 'scale' || hasMiddle);
  }

  #renderTest(): unknown {
    const [view, fields, type] = [this.#view, this.#fields, this.#type];
    if (type === 'value') return boundFields(new FormFields<TypedBounds>(view, fields.form));
    if (type === 'text')
      return html`<div class="line">
        ${fields.select('test', t(view, 'Comparison'), TEXT_TESTS)}${fields.text('text', t(view, 'Text'))}
      </div>`;
    if (type === 'date') return fields.select('period', t(view, 'Period'), PERIOD_WORDS);
    if (type === 'formula')
      return fields.text('formula', t(view, 'Formula, written for the first cell'), '=$C2>100');
    if (type === 'top' || type === 'bottom')
      return [
        fields.text('count', t(view, 'How many')),
        fields.check('percent', t(view, 'As a percentage of the cells')),
      ];
    return isAverage(type) ? fields.check('orEqual', t(view, 'Include the average itself')) : nothing;
  }

  #renderFormat(refresh: () => void): TemplateResult {
    const view = this.#view;
    const { format } = this.#fields.form;
    const fields = new FormFields(view, format);
    const preset = ([name, look]: (typeof LOOKS)[number]): TemplateResult => {
      const choose = (): void => {
        Object.assign(format, { color: look.color, background: look.background });
        refresh();
      };
      const isChosen = format.color === look.color && format.background === look.background;
      return html`<button
        type="button"
        class="sample"
        title=${t(view, name)}
        aria-label=${t(view, name)}
        aria-pressed=${isChosen}
        .style=${sampleStyle({ ...format, color: undefined, background: undefined, ...look })}
        @click=${choose}
      ></button>`;
    };
    return html`<div class="line wrap">${LOOKS.map(preset)}</div>
      <div class="line wrap">
        <label class="check">${fields.color('color', t(view, 'Text colour'))}${t(view, 'Text colour')}</label>
        <label class="check"
          >${fields.color('background', t(view, 'Fill colour'), '#ffffff')}${t(view, 'Fill colour')}</label
        >
      </div>
      <div class="line wrap">
        ${fields.check('bold', t(view, 'Bold'))}${fields.check('italic', t(view, 'Italic'))}
        ${fields.check('underline', t(view, 'Underline'))}${fields.check('strike', t(view, 'Strike-through'))}
      </div>
      ${fields.text('number', t(view, 'Number format'), t(view, 'The cell’s own'))}
      ${this.#fields.check('stopIfTrue', t(view, 'Try no later rules on a cell that meets this one'))}`;
  }

  #renderGauge(): TemplateResult {
    const [view, fields, type, stops] = [this.#view, this.#fields, this.#type, this.#shownStops];
    const sets = Object.fromEntries(
      Object.entries(ICON_SETS).map(([name, icons]) => [name, `${icons.split(' ')[0]}  ${name}`]),
    );
    const renderStop = (stop: TypedStop, i: number): unknown => {
      if (type === 'icons' && i === 0) return nothing;
      const own = new FormFields(view, stop);
      const place =
        i === 0 ? phrase('Minimum') : i < stops.length - 1 ? phrase('Midpoint') : phrase('Maximum');
      const label = type === 'icons' ? t(view, 'Icon {number} from', { number: i + 1 }) : t(view, place);
      return html`<div class="line" role="group" aria-label=${label}>
        ${own.select('type', label, STOP_TYPES)}
        ${/^[np]/.test(stop.type) ? own.text('value', t(view, 'Value')) : nothing}
        ${type === 'scale' ? own.color('color', t(view, 'Colour')) : nothing}
      </div>`;
    };
    const sample = renderSample({ ...fields.form, type, count: undefined, stops });
    const hide = fields.check('hideValue', t(view, 'Hide the number'));
    const options = {
      scale: [
        html`<div class="line wrap">${sample}${fields.check('hasMiddle', t(view, 'Three colours'))}</div>`,
      ],
      bar: [
        html`<div class="line wrap">
          ${sample}
          <label class="check">${fields.color('color', t(view, 'Colour'))}${t(view, 'Colour')}</label>
          <label class="check"
            >${fields.color('negativeColor', t(view, 'Negative'))}${t(view, 'Negative')}</label
          >
        </div>`,
        html`<div class="line wrap">${fields.check('gradient', t(view, 'Gradient'))}${hide}</div>`,
      ],
      icons: [
        html`<div class="line">${fields.select('icons', t(view, 'Icons'), sets)}${sample}</div>`,
        html`<div class="line wrap">${fields.check('reverse', t(view, 'Reverse the order'))}${hide}</div>`,
      ],
    };
    return html`${options[type as keyof typeof options]}${stops.map(renderStop)}`;
  }
}
