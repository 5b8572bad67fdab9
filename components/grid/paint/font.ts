/** Measures text in one font without laying it out, by adding up the widths of its characters. */
export class Font {
  readonly lineHeight: number;
  readonly #widths: Map<string, number>;
  readonly #measure: (character: string) => number;

  /** `digit` is the width of the font's tabular figures, which a canvas cannot select. */
  constructor(measure: (character: string) => number, digit: number, lineHeight: number) {
    this.#measure = measure;
    this.#widths = new Map([...'0123456789+−'].map((character) => [character, digit]));
    this.lineHeight = lineHeight;
  }

  width(text: string): number {
    let total = 0;
    for (const character of text) {
      let width = this.#widths.get(character);
      if (width === undefined) this.#widths.set(character, (width = this.#measure(character)));
      total += width;
    }
    return total;
  }

  /** The text's lines, broken between words only. */
  lines(text: string, room: number): string[] {
    return text.split('\n').flatMap((paragraph) => {
      const lines = [''];
      for (const word of paragraph.split(/(?<= )(?! )/)) {
        if (lines.at(-1) && this.width(lines.at(-1) + word.trimEnd()) > room) lines.push(word);
        else lines[lines.length - 1] += word;
      }
      return lines.map((line) => line.trimEnd());
    });
  }

  /** How many lines the text takes when it is wrapped between words. */
  lineCount(text: string, room: number): number {
    let lines = 0;
    for (const paragraph of text.split('\n')) {
      let filled = 0;
      lines++;
      for (const word of paragraph.split(/(?<=[ -])/)) {
        const width = this.width(word.trimEnd());
        if (filled > 0 && filled + width > room) [lines, filled] = [lines + 1, 0];
        const broken = Math.max(0, Math.ceil(width / room) - 1);
        lines += broken;
        filled += this.width(word) - broken * room;
      }
    }
    return lines;
  }
}
