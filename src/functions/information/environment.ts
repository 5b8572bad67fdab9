import { fail } from '../runtime/cell-error.ts';
import { define } from '../runtime/declaration.ts';
import { context, text } from '../runtime/params.ts';

/** A formula learns nothing of the machine, so that a workbook gives the same everywhere. */
const ANSWERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    directory: '',
    origin: '$A:$A$1',
    osversion: 'Cellwise',
    recalc: 'Automatic',
    release: '16.0',
    system: 'pcdos',
  }),
);

/**
 * INFO: The number of sheets for "numfile", and a fixed answer for "directory", "origin", "osversion", "recalc", "release" and "system".
 * @example INFO("recalc") → Automatic
 */
export const environment = define({
  name: 'INFO',
  params: [context, text('kind')],
  run: (given, written) => {
    const kind = written.toLowerCase();
    if (kind === 'numfile') return given.sheets().length;
    if (/^(?:memavail|memused|totmem)$/.test(kind)) fail('#N/A', 'INFO no longer tells about memory.');
    return ANSWERS.get(kind) ?? fail('#VALUE!', `INFO knows numfile, ${[...ANSWERS.keys()].join(', ')}.`);
  },
});
