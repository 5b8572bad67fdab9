import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Quantity, type Rule, type Workbook } from '../../src/index.ts';
import { inUnit, isFormula, significant } from '../../src/document/index.ts';
import { editUnrecorded, historyOf } from '../../src/workbook/internals.ts';
import { requireRules } from '../rules/enforce.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { shownValue } from './name-roles.ts';

/** A slider has at least this many positions, and they are round numbers. */
const POSITIONS = 50;

interface Track {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly unit: string | undefined;
}

/** The undo step of each slider's drag, which further input joins. */
const gestures = new WeakMap<Element, unknown>();

/** The slider of an input whose rule has a lower and an upper bound. A drag is one undo step. */
export function renderSlider(
  view: WorkbookView,
  source: Element,
  name: string,
  isTabStop = true,
): TemplateResult | typeof nothing {
  const { book } = view;
  const track = trackOf(book, name);
  if (!track) return nothing;
  const onInput = ({ target }: Event): void => {
    const slider = target as HTMLInputElement;
    const value = track.unit ? new Quantity(slider.valueAsNumber, track.unit) : slider.valueAsNumber;
    const { done } = historyOf(book);
    const joins = gestures.has(slider) && gestures.get(slider) === done.at(-1);
    const isDone = view.edit(source, { kind: 'enter', ref: name, value }, () => {
      if (joins) editUnrecorded(book, () => book.set(name, value));
      else book.set(name, value);
      requireRules(view, name);
    });
    if (isDone) gestures.set(slider, done.at(-1));
    else slider.valueAsNumber = track.value;
  };
  return html`<input
    type="range"
    class="slider"
    tabindex=${isTabStop ? 0 : -1}
    aria-label=${name}
    aria-valuetext=${book.text(name)}
    min=${track.min}
    max=${track.max}
    step=${track.step}
    .value=${live(String(track.value))}
    @input=${onInput}
    @change=${({ target }: Event) => gestures.delete(target as Element)}
  />`;
}

function trackOf(book: Workbook, name: string): Track | undefined {
  const [rule, own, shown] = [book.rule(name), book.get(name), shownValue(book, name)];
  if (!rule || rule.not || rule.options || !/^(number|whole)$/.test(rule.type ?? 'number')) return undefined;
  const unit = shown instanceof Quantity ? shown.unit : undefined;
  const amountOf = (bound: Rule['min']): number => {
    let limit =
      typeof bound === 'string' ? book.evaluate(isFormula(bound) ? bound : `=${bound}`, { at: name }) : bound;
    // A plain bound counts in the value's own unit.
    if (typeof limit === 'number' && own instanceof Quantity) limit = new Quantity(limit, own.unit);
    const amount = inUnit(limit, unit);
    return typeof amount === 'number' ? amount : amount instanceof Quantity && unit ? amount.value : NaN;
  };
  const [low, high] = [amountOf(rule.min ?? rule.above), amountOf(rule.max ?? rule.below)];
  const value = shown instanceof Quantity ? shown.value : shown;
  if (!(low < high) || typeof value !== 'number') return undefined;
  const step = Math.max(
    Number(`1e${Math.floor(Math.log10((high - low) / POSITIONS))}`),
    rule.type === 'whole' ? 1 : 0,
  );
  const [from, to] = [significant(low / step), significant(high / step)];
  const first = rule.min === undefined ? Math.floor(from) + 1 : Math.ceil(from);
  const last = rule.max === undefined ? Math.ceil(to) - 1 : Math.floor(to);
  return { value, min: significant(first * step), max: significant(last * step), step, unit };
}
