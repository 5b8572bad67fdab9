import charts from './es/charts.ts';
import common from './es/common.ts';
import dashboard from './es/dashboard.ts';
import errors from './es/errors.ts';
import files from './es/files.ts';
import filters from './es/filters.ts';
import formulas from './es/formulas.ts';
import functions from './es/functions.ts';
import grid from './es/grid.ts';
import printing from './es/printing.ts';
import rules from './es/rules.ts';
import sharing from './es/sharing.ts';
import tables from './es/tables.ts';
import toolbar from './es/toolbar.ts';
import units from './es/units.ts';
import whatIf from './es/what-if.ts';

/** Spanish, model-translated. */
export default {
  ...charts,
  ...common,
  ...dashboard,
  ...errors,
  ...files,
  ...filters,
  ...formulas,
  ...functions,
  ...grid,
  ...printing,
  ...rules,
  ...sharing,
  ...tables,
  ...toolbar,
  ...units,
  ...whatIf,
};
