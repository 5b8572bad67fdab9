import { html, type TemplateResult } from 'lit';

/** Strokes on a 20 by 20 square. */
const PATHS = {
  undo: 'M7 4 3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'm13 4 3.5 3.5L13 11m3-3.5H8A4.25 4.25 0 0 0 8 16h4',
  bold: 'M6 4h4.5a3 3 0 0 1 0 6H6Zm0 6h5.5a3 3 0 0 1 0 6H6Z',
  italic: 'M8.5 4h6m-9 12h6m0-12-3 12',
  underline: 'M6 3.5V9a4 4 0 0 0 8 0V3.5M5 16.5h10',
  borders: 'M3.5 3.5h13v13h-13ZM10 3.5v13M3.5 10h13',
  merge: 'M7.5 3.5h-4v13h4m5-13h4v13h-4M3.5 10H8M6.2 8l2 2-2 2m10.3-2H12m1.8-2-2 2 2 2',
  menu: 'M3.5 5.5h13m-13 4.5h13m-13 4.5h13',
  color: 'm6 13 4-10 4 10M7.3 10h5.4',
  background: 'm7 2 7 7-4.5 4.5-5-5L9 4M4.5 8.5h9m2.7 2.7v1.6',
  left: 'M3.5 5h13m-13 5h8m-8 5h11',
  center: 'M3.5 5h13M6 10h8m-9.5 5h11',
  right: 'M3.5 5h13m-8 5h8m-11 5h11',
  wrap: 'M3.5 5h13m-13 5H14a2.5 2.5 0 0 1 0 5h-4m2-2-2 2 2 2m-8.5-2h3',
  sort: 'M6.5 16V4M3.5 7l3-3 3 3m4-3v12m-3-3 3 3 3-3',
  chart: 'M3.5 3.5v13h13M7.5 13.5v-4m3.75 4V5M15 13.5V8',
  search: 'M14 9A5 5 0 1 1 4 9a5 5 0 0 1 10 0Zm-1.3 3.7 3.8 3.8',
  import: 'M10 3v9.5M6.5 9l3.5 3.5L13.5 9M3.5 13v3.5h13V13',
  export: 'M10 12.5V3M6.5 6.5 10 3l3.5 3.5m-10 6.5v3.5h13V13',
  print: 'M6 7V3.5h8V7M6 14H3.5V7h13v7H14m-8-2.5h8v5H6Z',
  panel: 'M3 4h14v12H3Zm5.5 0v12',
  report: 'M5 3h10v14H5Zm3 4h4m-4 3h4m-4 3h2',
  inspect: 'M3 3.5h5v4H3Zm0 9h5v4H3Zm10-4.5h4v4h-4ZM8 5.5h2.5v9H8m2.5-4.5H13',
  plus: 'M10 4.5v11M4.5 10h11',
  close: 'm5.5 5.5 9 9m0-9-9 9',
  up: 'm6 12 4-4 4 4',
  down: 'm6 8 4 4 4-4',
  more: 'M5 10h.01M10 10h.01M15 10h.01',
  grip: 'M8 5h.01M12 5h.01M8 10h.01M12 10h.01M8 15h.01M12 15h.01',
  check: 'm4.5 10.5 3.5 3.5 7.5-8',
  warning: 'M10 3.5 17.5 16h-15Zm0 5V11m0 2.5h.01',
};

export type IconName = keyof typeof PATHS;

/** A decorative icon, styled by `controls`. Whatever holds it carries the label. */
export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon icon-${name}" viewBox="0 0 20 20" aria-hidden="true">
    <path d=${PATHS[name]} />
  </svg>`;
}
