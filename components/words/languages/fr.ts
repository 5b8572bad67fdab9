import charts from './fr/charts.ts';
import common from './fr/common.ts';
import dashboard from './fr/dashboard.ts';
import errors from './fr/errors.ts';
import files from './fr/files.ts';
import filters from './fr/filters.ts';
import formulas from './fr/formulas.ts';
import functions from './fr/functions.ts';
import grid from './fr/grid.ts';
import printing from './fr/printing.ts';
import rules from './fr/rules.ts';
import sharing from './fr/sharing.ts';
import tables from './fr/tables.ts';
import toolbar from './fr/toolbar.ts';
import units from './fr/units.ts';
import whatIf from './fr/what-if.ts';

/** French, model-translated. */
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
