interface Superseded<T> {
  readonly newer: Revisable<T>;
  /** Turns the newer content back into this one's. */
  readonly undo: (content: T) => void;
}

/** An old version keeps every later step alive, so a line of steps ends after this many. */
const MOST_STEPS = 100_000;

/**
 * Content that acts as if it never changed, and yet takes a small change in constant time, so that a loop can fill a
 * special value entry by entry. The new version takes the storage over, and the old one keeps only how to undo the step.
 */
export class Revisable<T> {
  private state: { readonly content: T } | Superseded<T>;

  constructor(
    content: T,
    private readonly copy: (content: T) => T,
    /** How many more steps may change the storage in place: none once others may hold it. */
    private steps = 0,
  ) {
    this.state = { content };
  }

  /** The content, to be looked at now and not kept. */
  peek(): T {
    if ('content' in this.state) return this.state.content;
    const undos: Superseded<T>['undo'][] = [];
    let state: Revisable<T>['state'] = this.state;
    for (; 'newer' in state; state = state.newer.state) undos.push(state.undo);
    const content = this.copy(state.content);
    for (const undo of undos.reverse()) undo(content);
    this.state = { content };
    return content;
  }

  /** The content, which stays as it is from now on. */
  keep(): T {
    this.steps = 0;
    return this.peek();
  }

  /** The version after `change`, which writes to the content and gives a way to undo that. */
  revised(change: (content: T) => Superseded<T>['undo']): Revisable<T> {
    const inPlace = this.steps > 0;
    const content = inPlace ? this.peek() : this.copy(this.peek());
    const undo = change(content);
    const newer = new Revisable(content, this.copy, inPlace ? this.steps - 1 : MOST_STEPS);
    if (inPlace) [this.state, this.steps] = [{ newer, undo }, 0];
    return newer;
  }
}
