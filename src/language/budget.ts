/** How much one formula may ask for. */
export interface Limits {
  /** Characters of source text. */
  length: number;
  /** Brackets and operators inside one another. */
  nesting: number;
  /** Function calls, loop turns and array elements worked on in one evaluation. */
  steps: number;
  /** Calls of the formula's own functions inside one another. */
  recursion: number;
  /** Elements in one array, or characters in one text. */
  size: number;
}

export const defaultLimits: Readonly<Limits> = {
  length: 1_000_000,
  nesting: 256,
  steps: 20_000_000,
  recursion: 512,
  size: 5_000_000,
};

/** `defaults` with a host's choices laid over them. Throws a TypeError for a choice that is not a limit. */
export function chooseLimits<T extends Limits = Limits>(
  choices: Partial<T> | undefined,
  defaults = defaultLimits as T,
): T {
  const limits = { ...defaults };
  for (const [name, value] of Object.entries(choices ?? {})) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name)) throw new TypeError(`There is no limits.${name}`);
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new TypeError(`limits.${name} must be a number, 0 or more`);
    }
    (limits as Limits)[name as keyof Limits] = value;
  }
  return limits;
}

/** Thrown when an evaluation passes one of its limits. */
export class LimitError extends Error {
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits, message: string) {
    super(`${message} (limits.${limit})`);
    this.limit = limit;
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}

/** Turns a stack overflow into a LimitError, and leaves any other error as it is. */
export function asLimitError(error: unknown): unknown {
  return isStackOverflow(error)
    ? new LimitError('recursion', 'The formula goes deeper than the call stack allows')
    : error;
}

/** What one evaluation has used of its limits. */
export class Budget {
  readonly limits: Readonly<Limits>;
  private steps = 0;
  private depth = 0;

  constructor(limits: Readonly<Limits>) {
    this.limits = limits;
  }

  reset(): void {
    this.steps = 0;
    this.depth = 0;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.limits.steps) {
      throw new LimitError('steps', `The formula takes more than ${this.limits.steps} steps`);
    }
  }

  /** Call before building an array or a text of this size, so that the memory is never taken. */
  allocate(size: number): void {
    if (size > this.limits.size) {
      throw new LimitError('size', `A result would be longer than ${this.limits.size}`);
    }
  }

  enter(): void {
    if (++this.depth > this.limits.recursion) {
      throw new LimitError('recursion', `Functions call each other more than ${this.limits.recursion} deep`);
    }
  }

  leave(): void {
    this.depth--;
  }
}
