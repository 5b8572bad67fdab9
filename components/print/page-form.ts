import type { PageSetup, PageSetupPatch } from '../../src/index.ts';
import { DEFAULT_MARGINS, type PAPERS } from '../../src/document/index.ts';
import { parseAddress } from '../../src/language/cell/index.ts';
import { type Speaker, t } from '../words/t.ts';
import { usualPaper } from './paper.ts';

export const SIDES = ['top', 'bottom', 'left', 'right'] as const;

type Typed =
  | 'percent'
  | 'across'
  | 'down'
  | 'area'
  | 'repeatRows'
  | 'repeatColumns'
  | 'breaks'
  | 'header'
  | 'footer';

/** A page set-up as its dialog's fields hold it. */
export interface PageForm extends Record<Typed | (typeof SIDES)[number], string> {
  paper: keyof typeof PAPERS;
  orientation: 'portrait' | 'landscape';
  size: 'scale' | 'width' | 'page' | 'pages';
  repeats: boolean;
  numbered: boolean;
  gridlines: boolean;
  centerAcross: boolean;
}

export function formOf(setup: PageSetup, locale: string): PageForm {
  const { fitWidth, fitHeight, margins = DEFAULT_MARGINS } = setup;
  const fit = fitWidth !== 1 ? 'pages' : !fitHeight ? 'width' : fitHeight === 1 ? 'page' : 'pages';
  const mm = (length: number): string => length.toLocaleString(locale, { numberingSystem: 'latn' });
  return {
    paper: setup.paper ?? usualPaper(locale),
    orientation: setup.orientation ?? 'portrait',
    size: (fitWidth ?? fitHeight) ? fit : 'scale',
    percent: String(Math.round((setup.scale ?? 1) * 100)),
    across: String(fitWidth ?? ''),
    down: String(fitHeight ?? ''),
    area: setup.area?.replaceAll(',', ', ') ?? '',
    repeats: setup.repeatRows !== '',
    repeatRows: setup.repeatRows ?? '',
    repeatColumns: setup.repeatColumns ?? '',
    breaks: setup.breaks?.join(', ') ?? '',
    header: setup.header ?? '',
    footer: setup.footer ?? '',
    numbered: setup.footer !== '',
    gridlines: !!setup.gridlines,
    centerAcross: !!setup.centerAcross,
    top: mm(margins.top),
    bottom: mm(margins.bottom),
    left: mm(margins.left),
    right: mm(margins.right),
  };
}

/** Every field that the form has a say in. Throws, in words for a person, on what cannot be read. */
export function readForm(form: PageForm, speaker: Speaker): PageSetupPatch {
  const number = (text: string, least: number, most: number): number => {
    const value = Number(text.replace(',', '.').replace('%', '').trim() || NaN);
    if (value >= least && value <= most) return value;
    throw new RangeError(
      t(speaker, '“{text}” is not a number from {least} to {most}.', { text, least, most }),
    );
  };
  const pages = (text: string): number | null => (text.trim() ? Math.round(number(text, 1, 32_767)) : null);
  const list = (
    text: string,
    example: string,
    passes: (part: string, index: number) => unknown,
  ): string[] => {
    const parts = text
      .toUpperCase()
      .replaceAll('$', '')
      .split(/[\s,;]+/)
      .filter(Boolean);
    if (parts.every(passes)) return parts;
    throw new RangeError(t(speaker, '“{text}” cannot be read. Write it like {example}.', { text, example }));
  };
  const spread = (part: string): string => (part.includes(':') ? part : `${part}:${part}`);
  const lines = (text: string, axis: string, example: string): string | null => {
    const [part] = list(text, example, (each, i) => i === 0 && parseAddress(spread(each))?.form === axis);
    return form.repeats ? (part ? spread(part) : null) : '';
  };
  const breaks = list(form.breaks, '41, 81, H', (part) =>
    parseAddress(`${part}:${part}`)?.form.endsWith('s'),
  );
  const [top, bottom, left, right] = SIDES.map((side) => number(form[side], 0, 200));
  const { size, paper, orientation, gridlines, centerAcross } = form;
  return {
    paper,
    orientation,
    gridlines,
    centerAcross,
    margins: { top, right, bottom, left },
    scale: size === 'scale' ? Math.round(number(form.percent, 10, 400)) / 100 : null,
    fitWidth: size === 'scale' ? null : size === 'pages' ? pages(form.across) : 1,
    fitHeight: size === 'pages' ? pages(form.down) : size === 'page' ? 1 : null,
    area: list(form.area, 'A1:F40', (part) => parseAddress(part)).join() || null,
    repeatRows: lines(form.repeatRows, 'rows', '1:2'),
    repeatColumns: lines(form.repeatColumns, 'columns', 'A:B'),
    breaks: breaks.length > 0 ? breaks.map((at) => Number(at) || at) : null,
    header: form.header || null,
    footer: form.footer || (form.numbered ? null : ''),
  };
}
