const CODES = [
  'offline',
  'denied',
  'read-only',
  'invalid',
  'too-large',
  'too-fast',
  'full',
  'behind',
  'diverged',
  'newer-version',
  'storage',
  'closed',
] as const;

export type ShareErrorCode = (typeof CODES)[number];

/** Why a workbook could not be shared, joined or synced. The message is fit to show to a person. */
export class ShareError extends Error {
  override readonly name = 'ShareError';
  readonly code: ShareErrorCode;

  constructor(code: ShareErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

export function unreachable(cause?: unknown): ShareError {
  return new ShareError('offline', 'The server cannot be reached.', { cause });
}

export function readOnly(): ShareError {
  return new ShareError('read-only', 'This link only lets you watch. Edits made here stay on this device.');
}

export function tooLarge(bytes: number, most: number): ShareError {
  const message = `This is too large to send: ${bytes} bytes, where the server takes ${most} at a time.`;
  return new ShareError('too-large', message);
}

/** The error that a server has sent. One that it does not explain counts as its being away. */
export function refusalOf(sent: { code?: unknown; message?: unknown } | undefined): ShareError {
  const code = CODES.find((known) => known === sent?.code);
  return code ? new ShareError(code, String(sent!.message)) : unreachable(sent);
}

/** Whatever else fails is the device's own copy. */
export function toShareError(cause: unknown): ShareError {
  return cause instanceof ShareError ? cause : new ShareError('storage', (cause as Error).message, { cause });
}

/** Whether waiting is all that it takes. */
export function isPassing({ code }: Pick<ShareError, 'code'>): boolean {
  return code === 'offline' || code === 'too-fast';
}
