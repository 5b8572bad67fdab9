export * from '../calculation/contents.ts';
