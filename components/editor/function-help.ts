import { builtIns, type Declaration, loadHelp } from '../../src/functions/index.ts';
import { Observed } from '../shared/observed.ts';

const lines = new Observed<Readonly<Record<string, string>> | undefined>(undefined);

/** A function's line of help. Those of the built-ins load on first need, and are empty until then. */
export function helpOf(declaration: Declaration): string {
  if (builtIns.get(declaration.name) !== declaration) return declaration.help ?? '';
  if (!lines.value) void loadLines();
  return lines.value?.[declaration.name] ?? '';
}

/** Should they fail to load, editing goes on without them. */
async function loadLines(): Promise<void> {
  const loaded = await loadHelp().catch(() => undefined);
  if (loaded) lines.value = loaded;
}
