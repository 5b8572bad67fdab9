const BEYOND_ASCII = /[^ -~]/;
const INVISIBLE = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
const DIGIT = /\p{Nd}/u;
const VARIANT = /[−‒–’٫٬٪،！-～]|(?![0-9])\p{Nd}/gu;
const SIGNS: Readonly<Record<string, string>> = {
  '−': '-',
  '‒': '-',
  '–': '-',
  '’': "'",
  '٪': '%',
  '،': ',',
  // Arabic's own marks mean the same in every locale, so the number reader takes them as they are.
  '٫': '٫',
  '٬': '٬',
};

/** Text with ASCII digits, signs and spaces, and with no marks of direction and no spaces at its ends. */
export function plainSpelling(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.trim();
  return text
    .replace(INVISIBLE, '')
    .replace(/\s/g, ' ')
    .replace(VARIANT, (sign) => SIGNS[sign] ?? (DIGIT.test(sign) ? digitOf(sign) : sign.normalize('NFKC')))
    .trim();
}

/** Unicode keeps each script's digits together, from 0 to 9. */
function digitOf(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
