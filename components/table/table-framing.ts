import { heightOf } from '../../src/language/cell/index.ts';
import { withFilterTool } from '../grid/filter/with-filter-tool.ts';
import type { Framing } from '../grid/framing.ts';
import { type Frame, RowSlot } from '../grid/paint/row-slot.ts';
import { Slot } from '../grid/paint/slot.ts';
import type { Stage } from '../grid/stage.ts';
import { countOf, linesOf } from '../shared/areas.ts';
import type { MenuEntry } from '../shared/menu.ts';
import { Observed } from '../shared/observed.ts';
import { survey } from '../shared/survey.ts';
import { followWords } from '../words/catalogue.ts';
import { t } from '../words/t.ts';
import { TableReading } from './table-reading.ts';
import type { TableView } from './table-view.ts';
import { TableWidths } from './table-widths.ts';

/** Has the grid show one table, with its totals held at the foot of the view. */
export class TableFraming implements Framing {
  readonly #view: TableView;
  readonly #host: HTMLElement;
  readonly #widths = new TableWidths();
  /** The width that the columns can share. */
  readonly #room = new Observed(0);
  /** Puts the foot at the end of the rows. A margin would keep it from sticking. */
  readonly #spacer = new Slot({ role: 'none' });
  readonly #foot = new Slot({ class: 'foot', role: 'rowgroup', part: 'totals' });
  readonly #totals = new RowSlot();
  #drawn: Frame | undefined;

  constructor(view: TableView, host: HTMLElement) {
    this.#view = view;
    this.#host = host;
    this.#foot.element.append(this.#totals.element);
    // The totals lie over other rows, which a press on them must not reach.
    for (const type of ['pointerdown', 'pointermove', 'dblclick', 'contextmenu'])
      this.#foot.element.addEventListener(type, (event) => event.stopPropagation());
  }

  read(): TableReading {
    const [view, host, room] = [this.#view, this.#host, this.#room.value];
    // What the reading depends on beside the workbook.
    void [view.readonly.value, view.editable.value, view.own?.columns, followWords(host)];
    const { fontSize, fontFamily } = getComputedStyle(host);
    const font = fontSize ? `${fontSize} ${fontFamily}` : undefined;
    const title = host.ariaLabel ?? (view.own ? t(view, 'Records') : view.definition.name);
    return survey(view.book, () => new TableReading(view, title, this.#widths.of(view, room, font)));
  }

  commands(stage: Stage): MenuEntry[] {
    const view = this.#view;
    const { area, active } = view.selection;
    const targets = view.targets();
    const count = countOf(linesOf(targets, 'rows'));
    const column = {
      label: t(stage, 'Sort and filter'),
      run: () => withFilterTool(stage, (tool) => tool.openFilterMenu(stage, active)),
    };
    if (view.readonly.value) return [column];
    const edit = (kind: 'insert' | 'delete', areas: readonly (typeof area)[]) => (): boolean =>
      stage.edit(
        kind,
        areas.map((each) => view.refOf(each)),
        () => {},
      );
    return [
      {
        label: t(stage, 'Insert row above|Insert {count} rows above', { count: heightOf(area) }),
        run: edit('insert', [area]),
      },
      {
        label: t(stage, 'Delete row|Delete {count} rows', { count: count || 1 }),
        disabled: count === 0,
        run: edit('delete', targets),
      },
      'separator',
      column,
    ];
  }

  draw({ viewport: { rows, columns }, painter }: Stage, frame: Frame): void {
    const reading = frame.scene.reading as TableReading;
    this.#room.value = columns.size - columns.header;
    if (frame !== this.#drawn) this.#markHeaders(painter.element, reading);
    this.#drawn = frame;
    this.#spacer.style('height', rows.length - rows.pinned);
    if (!reading.footer) return this.#foot.element.remove();
    if (!this.#foot.element.parentNode) painter.element.append(this.#spacer.element, this.#foot.element);
    this.#foot.style('height', reading.footer);
    this.#totals.style('height', reading.footer);
    this.#totals.draw(reading.totalsRow, 0, frame);
  }

  /** A header stands on the side that its column's values do. */
  #markHeaders(grid: Element, reading: TableReading): void {
    const { columns } = this.#view.definition;
    const { top, left } = reading.area;
    for (const header of grid.querySelectorAll<HTMLElement>('.letters [part]:has(> .filter)')) {
      const offset = Number(header.ariaColIndex) - 2;
      const { kind, control, format } = reading.cell(top, left + offset);
      const type = columns[offset]?.rule?.type ?? 'text';
      const isRight = kind === 'number' || (kind === 'blank' && (type === 'number' || type === 'date'));
      header.dataset.align = format.align ?? (isRight ? 'right' : control === 'checkbox' ? 'center' : 'left');
    }
  }
}
