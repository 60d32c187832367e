/** Code to put in place of other code. */
export interface Fix {
  readonly was: string;
  readonly code: string;
  /** The offset of `was` in the source. Without one, it stands where the failure does. */
  readonly start?: number;
}

/** A failure whose message is written for the user. Any other exception is a fault of ours and is never shown raw. */
export class UserError extends Error {
  /** What `catch e` sees as `e.identifier`. */
  readonly identifier: string;
  fix: Fix | undefined;

  /** `hint` says what to try; it becomes the message's second line. */
  constructor(message: string, hint?: string, identifier = 'Rowspace:error') {
    super(hint ? `${message}\n${hint}` : message);
    this.identifier = identifier;
  }

  /** Adds the change that its hint describes, for a button to make. */
  fixedBy(fix: Fix | undefined): this {
    this.fix = fix;
    return this;
  }
}

/** `1 row`, `3 rows`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;
}
