import charts from './de/charts.ts';
import common from './de/common.ts';
import dashboard from './de/dashboard.ts';
import errors from './de/errors.ts';
import files from './de/files.ts';
import filters from './de/filters.ts';
import formulas from './de/formulas.ts';
import functions from './de/functions.ts';
import grid from './de/grid.ts';
import printing from './de/printing.ts';
import rules from './de/rules.ts';
import sharing from './de/sharing.ts';
import tables from './de/tables.ts';
import toolbar from './de/toolbar.ts';
import units from './de/units.ts';
import whatIf from './de/what-if.ts';

/** German, model-translated. */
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
