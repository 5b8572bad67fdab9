/** The colours of series that have none of their own, on paper and in files. They are those of the light theme. */
export const CHART_COLORS: readonly string[] = [
  '#1a5fd0',
  '#b5400c',
  '#7b3bc9',
  '#0f7355',
  '#b32472',
  '#7d6100',
];
