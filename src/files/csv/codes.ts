const DIGITS = /^\d+$/;
const VERSION = /^\d{1,3}(?:\.\d{1,3}){2,}$/;
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1?\d?\d)`;
const ADDRESS = new RegExp(String.raw`^${OCTET}(?:\.${OCTET}){3}$`);
/** Capitals and digits, or hexadecimal in lower case. */
const MIXED = /^(?:[A-Z\d]+|[a-f\d]+)$/;
const LIKE_EXPONENT = /^\d+e\d+$/i;

/** Digits that must stay text: `007`, more than a number holds exactly, or a phone number. */
function isCode(text: string): boolean {
  return /^(?:0\d+|-?\d{16,}|\+\d{8,})$/.test(text);
}

/** `192.168.100.200`, which is also how some countries write a number. */
export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** The codes in one column, which show that its other fields are codes too, though they could be numbers. */
export class Codes {
  /** Beside `1.2.3` or `10.0.0.1`, `1.10` is no number. */
  hasVersions = false;
  /** Beside `02134`, `90210` is a code too. */
  private readonly paddedLengths = new Set<number>();
  /** For each length, how many fields are like `A1B2`, and how many are whole numbers. */
  private readonly mixed: number[] = [];
  private readonly integers: number[] = [];
  private mixedCount = 0;

  countInteger({ length }: string): void {
    this.integers[length] = (this.integers[length] ?? 0) + 1;
  }

  /** Counts a field that has a digit, but is neither a number nor a date. */
  countText(text: string): void {
    if (isCode(text)) this.paddedLengths.add(text.length);
    else if (VERSION.test(text)) this.hasVersions = true;
    else if (MIXED.test(text)) {
      this.mixed[text.length] = (this.mixed[text.length] ?? 0) + 1;
      this.mixedCount++;
    }
  }

  /** Whether a field that reads as a number is one of the codes. One odd field may be a heading, such as `FY26`. */
  includes(text: string): boolean {
    if (this.hasVersions && text.includes('.')) return true;
    if (this.mixedCount === 0 && this.paddedLengths.size === 0) return false;
    const isPadded = this.paddedLengths.has(text.length);
    const alike = this.mixed[text.length] ?? 0;
    if (LIKE_EXPONENT.test(text)) return isPadded || alike > 0 || this.mixedCount > 1;
    return DIGITS.test(text) && (isPadded || (alike > 1 && alike >= this.integers[text.length]));
  }
}
