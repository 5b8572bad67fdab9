'use client';

// `cellwise/react`: the elements as typed components, and hooks that read a workbook.
export * from './elements.ts';
export { useCell, useInvalidFields, useRange, useTable } from './hooks.ts';
