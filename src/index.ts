import { CellError } from './functions/runtime/cell-error.ts';
import { Expression, LimitError, ParseError, Parser } from './parser.ts';
import { Workbook } from './workbook/workbook.ts';

export { checkFormula, type Variables } from './workbook/variables.ts';
export { CellError, Expression, LimitError, ParseError, Parser, Workbook };
export { Quantity } from './functions/runtime/quantity.ts';

/** For programs written against expr-eval's default export. */
export default { Parser, Expression };

export type { ErrorCode } from './functions/runtime/cell-error.ts';
export type { ParserOptions, Value, Values } from './parser.ts';
export type { SortOptions } from './document/edits/sort.ts';
export type { Format, FormatPatch } from './document/features/formats/format.ts';
export type { Border, LineStyle } from './document/features/formats/border.ts';
export type { Edges } from './document/edits/border-edits.ts';
export type { MergeOptions } from './document/edits/merge-edits.ts';
export type { DefaultFormat } from './document/features/look/default-format.ts';
export type { SheetLook, SheetLookPatch } from './document/features/look/sheet-look.ts';
export type { Condition as FilterCondition } from './document/features/filters/condition.ts';
export type { FilterConditions, FilterInfo } from './document/features/filters/filtering.ts';
export type { OutlineGroup } from './document/features/outline/outline.ts';
export type { Condition, Stop } from './document/features/rules/conditional.ts';
export type { Rule } from './document/features/rules/rule.ts';
export type { Breach } from './workbook/rules/breaches.ts';
export type { ConditionalFormat, ConditionalFormatPatch } from './workbook/rules/rule-edits.ts';
export type { CellValue } from './engine/host/host-values.ts';
export type { LiveSource } from './engine/host/binding.ts';
export type { CallContext, FunctionOptions, HostFunction } from './engine/host/host-functions.ts';
export type { WorkbookOptions } from './workbook/parts.ts';
export type { Settings } from './engine/settings.ts';
export type { WorkbookJSON } from './document/snapshot.ts';
export type { CheckOptions, FormulaCheck, FormulaFault } from './workbook/tools/check.ts';
export type { Explanation } from './workbook/tools/explain.ts';
export type { WorkbookChange } from './workbook/feed/change-feed.ts';
export type { CellChange } from './workbook/feed/changed-cells.ts';
export type { Goal, QuantityGoal } from './workbook/tools/goal-seek.ts';
export type { EvaluateOptions } from './workbook/workbook.ts';
export type { Column } from './document/features/tables/column-edits.ts';
export type { TableStyle } from './document/features/tables/definition.ts';
export type { TableOptions } from './document/features/tables/table-edits.ts';
export type { TableChange, TableRecord } from './workbook/tables/records.ts';
export type { ColumnPatch, RecordKey, Table } from './workbook/tables/table.ts';
export type { Chart, ChartAxis, ChartSeries } from './document/features/drawings/chart.ts';
export type { DrawingContent, Placeholder } from './document/features/drawings/drawings.ts';
export type { Drawing, DrawingPatch } from './workbook/drawings/drawing-edits.ts';
export type { PageSetup, PageSetupPatch } from './document/features/page/page-setup.ts';
export type { Passage, PassageContent, ReportLine } from './document/features/passages/passages.ts';
