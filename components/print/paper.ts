import type { PageSetup } from '../../src/index.ts';
import { DEFAULT_MARGINS, PAPERS } from '../../src/document/index.ts';

export const PIXELS_PER_MM = 96 / 25.4;

const LETTER_REGIONS = ['US', 'CA', 'MX', 'CL', 'CO', 'CR', 'GT', 'PA', 'PH', 'PR', 'VE'];

/** A sheet of paper as it is held, in pixels. */
export interface Paper {
  readonly width: number;
  readonly height: number;
  readonly margins: NonNullable<PageSetup['margins']>;
  /** What the margins leave. */
  readonly room: { readonly width: number; readonly height: number };
}

export function usualPaper(locale: string): keyof typeof PAPERS {
  return LETTER_REGIONS.includes(new Intl.Locale(locale).maximize().region!) ? 'Letter' : 'A4';
}

export function paperOf(setup: PageSetup, locale: string): Paper {
  const [short, long] = PAPERS[setup.paper ?? usualPaper(locale)].map((mm) => mm * PIXELS_PER_MM);
  const [width, height] = setup.orientation === 'landscape' ? [long, short] : [short, long];
  const given = setup.margins ?? DEFAULT_MARGINS;
  const [top, right, bottom, left] = [given.top, given.right, given.bottom, given.left].map(
    (mm) => mm * PIXELS_PER_MM,
  );
  const room = { width: width - left - right, height: height - top - bottom };
  return { width, height, margins: { top, right, bottom, left }, room };
}
