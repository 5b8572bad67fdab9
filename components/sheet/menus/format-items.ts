import type { Format } from '../../../src/document/index.ts';
import { PLAIN_FONT_SIZE } from '../../shared/format-css.ts';
import type { MenuItem } from '../../shared/menu.ts';
import { refusalOf } from '../../shared/refusal.ts';
import { t } from '../../words/t.ts';
import { borderItems } from './border-items.ts';
import { mergeItems } from './merge-items.ts';
import type { ToolContext, ToolItems } from './tool-context.ts';

const SIZES = [8, 9, 10, 11, 12, 14, 16, 18, 24, 36];
const TYPEFACES = ['Arial', 'Calibri', 'Courier New', 'Georgia', 'Times New Roman', 'Verdana'];

/** An item that sets a field to a value, and back to the default if it has that value. */
function choice<Field extends keyof Format>(
  { format, setFormat }: ToolContext,
  label: string,
  field: Field,
  value: Format[Field],
): MenuItem {
  const checked = format[field] === value;
  return { label, checked, run: () => setFormat({ [field]: checked ? null : value }) };
}

/** An item that asks for a field's value. */
function other(
  { view, host, format, ask }: ToolContext,
  label: string,
  field: 'fontSize' | 'fontFamily' | 'rotation',
): MenuItem {
  const submit = (typed: string): string | undefined => {
    const [text, number] = [typed.trim(), Number(typed.replace(',', '.'))];
    const value = field === 'fontFamily' || text === '' || Number.isNaN(number) ? text : number;
    return refusalOf(view, host, { kind: 'format', ref: view.range }, () =>
      view.setFormat({ [field]: value }),
    );
  };
  return { label: t(host, 'Custom…'), run: () => ask({ label, value: String(format[field] ?? ''), submit }) };
}

export const sizeItems: ToolItems = (context) => {
  const { view, host, format, setFormat } = context;
  const usual = view.book.defaultFormat().fontSize ?? PLAIN_FONT_SIZE;
  const sizes = SIZES.map((size) => ({
    label: String(size),
    checked: size === (format.fontSize ?? usual),
    run: () => setFormat({ fontSize: size === usual ? null : size }),
  }));
  return [...sizes, 'separator', other(context, t(host, 'Font size in points'), 'fontSize')];
};

export const textItems: ToolItems = (context) => {
  const { host, format } = context;
  const typefaces = [...new Set([...TYPEFACES, format.fontFamily ?? TYPEFACES[0]])];
  return [
    {
      label: t(host, 'Typeface'),
      items: [
        choice(context, t(host, 'Default'), 'fontFamily', undefined),
        ...typefaces.map((name) => choice(context, name, 'fontFamily', name)),
        'separator',
        other(context, t(host, 'Typeface'), 'fontFamily'),
      ],
    },
    { label: t(host, 'Font size'), items: sizeItems(context) },
    choice(context, t(host, 'Underline'), 'underline', true),
    choice(context, t(host, 'Double underline'), 'underline', 'double'),
    choice(context, t(host, 'Strike-through'), 'strike', true),
  ];
};

export const layoutItems: ToolItems = (context) => {
  const { view, host, format, setFormat } = context;
  const indent = format.indent ?? 0;
  const disabled = view.focusedName.value !== undefined;
  return [
    {
      label: t(host, 'Alignment'),
      items: [
        choice(context, t(host, 'Align left'), 'align', 'left'),
        choice(context, t(host, 'Align centre'), 'align', 'center'),
        choice(context, t(host, 'Align right'), 'align', 'right'),
        choice(context, t(host, 'Wrap text'), 'wrap', true),
        'separator',
        choice(context, t(host, 'Align top'), 'verticalAlign', 'top'),
        choice(context, t(host, 'Align middle'), 'verticalAlign', 'middle'),
        choice(context, t(host, 'Align bottom'), 'verticalAlign', 'bottom'),
        'separator',
        choice(context, t(host, 'Justify'), 'align', 'justify'),
        choice(context, t(host, 'Centre across selection'), 'align', 'across'),
        choice(context, t(host, 'Shrink to fit'), 'shrink', true),
        'separator',
        { label: t(host, 'Increase indent'), run: () => setFormat({ indent: indent + 1 }) },
        {
          label: t(host, 'Decrease indent'),
          disabled: indent === 0,
          run: () => setFormat({ indent: indent - 1 }),
        },
      ],
    },
    {
      label: t(host, 'Rotation'),
      items: [
        choice(context, t(host, 'No rotation'), 'rotation', undefined),
        choice(context, t(host, 'Tilt up'), 'rotation', 45),
        choice(context, t(host, 'Tilt down'), 'rotation', -45),
        choice(context, t(host, 'Rotate up'), 'rotation', 90),
        choice(context, t(host, 'Rotate down'), 'rotation', -90),
        choice(context, t(host, 'Stack letters'), 'rotation', 'stacked'),
        'separator',
        other(context, t(host, 'Degrees, from -90 to 90'), 'rotation'),
      ],
    },
    { label: t(host, 'Borders'), disabled, items: borderItems(context) },
    { label: t(host, 'Merge cells'), disabled, items: mergeItems(context) },
  ];
};

export const clearItems: ToolItems = ({ view, host }) => {
  const { book, ranges } = view;
  const clear = (): void => ranges.forEach((range) => book.clear(range, 'formats'));
  return [
    { label: t(host, 'Clear formats'), run: () => view.edit(host, { kind: 'format', ref: ranges }, clear) },
  ];
};
