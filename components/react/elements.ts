import { createComponent, type EventName, type ReactWebComponent } from '@lit/react';
import * as React from 'react';
import * as elements from '../index.ts';

type Tags = HTMLElementTagNameMap;
type Events = GlobalEventHandlersEventMap;
type Named<Type extends keyof Events> = EventName<Events[Type]>;
type FieldEvent<Element> = EventName<Event & { readonly target: Element; readonly currentTarget: Element }>;

const editing = {
  onBeforeEdit: 'cellwise-before-edit' as Named<'cellwise-before-edit'>,
  onEdit: 'cellwise-edit' as Named<'cellwise-edit'>,
};
const selecting = { ...editing, onSelect: 'cellwise-select' as Named<'cellwise-select'> };
const importing = { ...selecting, onImport: 'cellwise-import' as Named<'cellwise-import'> };

function typing<Element>(): { onInput: FieldEvent<Element>; onChange: FieldEvent<Element> } {
  return { onInput: 'input' as FieldEvent<Element>, onChange: 'change' as FieldEvent<Element> };
}

function wrap<Tag extends keyof Tags, Listeners extends Record<string, EventName | string> = {}>(
  tagName: Tag,
  elementClass: new () => Tags[Tag],
  events?: Listeners,
): ReactWebComponent<Tags[Tag], Listeners> {
  return createComponent({ react: React, tagName, elementClass, events });
}

export const FormulaSheet = wrap('formula-sheet', elements.FormulaSheet, importing);
export const FormulaGrid = wrap('formula-grid', elements.FormulaGrid, selecting);
export const FormulaTable = wrap('formula-table', elements.FormulaTable, {
  ...selecting,
  onChange: 'cellwise-change' as Named<'cellwise-change'>,
});
export const FormulaBar = wrap('formula-bar', elements.FormulaBar, selecting);
export const FormulaNames = wrap('formula-names', elements.FormulaNames, selecting);
export const FormulaReport = wrap('formula-report', elements.FormulaReport, editing);
export const FormulaField = wrap('formula-field', elements.FormulaField, typing<elements.FormulaField>());
export const FormulaInput = wrap('formula-input', elements.FormulaInput, {
  ...editing,
  ...typing<elements.FormulaInput>(),
});
export const FormulaOutput = wrap('formula-output', elements.FormulaOutput);
export const FormulaChart = wrap('formula-chart', elements.FormulaChart);

const Scope = wrap('formula-scope', elements.FormulaScope, editing);

/**
 * Until React has mounted it, a scope in a server's HTML has no workbook yet, and must leave its outputs as the server
 * wrote them. The wrapper takes `defer-hydration` off once it has set the properties.
 */
export const FormulaScope: typeof Scope = React.forwardRef(function FormulaScope(props, ref) {
  return React.createElement(Scope, { ...props, ref, ...{ 'defer-hydration': '' } });
});
