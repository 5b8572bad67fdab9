/** How intended cycles are solved: by repeating them until no value moves by more than `tolerance`. */
export interface Iteration {
  maxIterations: number;
  tolerance: number;
}

/** With `refines`, a cycle that has come within the tolerance goes on for as long as rounds and work are to spare. */
export type Solving = Iteration & { refines?: boolean };

/** The options that are saved with a workbook. */
export interface Settings {
  /** A BCP 47 tag, by which numbers and dates are read from text and shown. Formulas are written the same in every locale. */
  locale: string;
  iteration: Iteration | null;
  /** The year that serial dates count from. */
  dateSystem: 1900 | 1904;
  /** Whether typed text such as `6 m` is read as a quantity. Formulas know units either way. */
  units?: boolean;
}

export const defaultSettings: Readonly<Settings> = { locale: 'en-US', iteration: null, dateSystem: 1900 };

export const defaultIteration: Readonly<Iteration> = { maxIterations: 1000, tolerance: 1e-7 };
