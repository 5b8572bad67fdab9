export type TokenKind =
  | 'number'
  | 'string'
  | 'name'
  | 'quoted-name'
  | 'reference'
  | 'error'
  | 'unit'
  | 'symbol'
  | 'invalid'
  | 'end';

export interface Token {
  kind: TokenKind;
  /** The name, the symbol or the text of a string; for an invalid token, what is wrong with it. */
  text: string;
  /** What a number or a named constant stands for, or the Reference of a reference. */
  value: unknown;
  start: number;
  end: number;
}

export function token(kind: TokenKind, text: string, start: number, end: number, value?: unknown): Token {
  return { kind, text, value, start, end };
}

export function isSymbol(candidate: Token | undefined, text: string): boolean {
  return candidate !== undefined && candidate.kind === 'symbol' && candidate.text === text;
}
