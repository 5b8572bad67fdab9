// The function library, as the elements use it.
export { builtIns, findFunction } from './library.ts';
export { identical } from './runtime/compare.ts';
export { type Declaration, signature } from './runtime/declaration.ts';

/** The line of help of each built-in function, by its declared name. Only those who show help load it. */
export async function loadHelp(): Promise<Readonly<Record<string, string>>> {
  return (await import('./help.ts')).helpLines;
}
