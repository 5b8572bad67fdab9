// The function library, as the elements use it.
export { builtIns, findFunction } from './library.ts';
export { type Declaration, signature } from './runtime/declaration.ts';
