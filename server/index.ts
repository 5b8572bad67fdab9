export type { Action, Attempt, Limits, ServeOptions } from './options.ts';
export { serve, type Server } from './serve.ts';
