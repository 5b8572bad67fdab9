export interface InputOption {
  readonly value: string;
  readonly label: string;
  /** Whether the value is text, even if it looks like a number. */
  readonly isText: boolean;
  readonly isDisabled?: boolean;
  readonly isDefault?: boolean;
}
