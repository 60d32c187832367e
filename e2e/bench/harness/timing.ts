// The one way of timing, in the two languages: run once and check, then take the best of several rounds.

/** Quick work is repeated until a round takes this long, so that the clock's steps do not matter. */
const ROUND_SECONDS = 0.01;
/** Rounds go on until this much time has passed. */
const BUDGET_SECONDS = 0.5;
/** Work that takes longer is not run again. */
const ONCE_SECONDS = 1.5;
/** The largest relative error that passes as right. */
const TOLERANCE = 1e-9;

export interface Script {
  readonly setup: string;
  readonly work: string;
  /** An expression for the relative error of the work's result. */
  readonly error: string;
}

/** MATLAB code that prints what `readTime` reads. */
export function timingScript({ setup, work, error }: Script): string {
  return `${setup}
clock_ = tic;
${work}
first_ = toc(clock_);
error_ = ${error};
best_ = Inf; spent_ = 0; repeats_ = 1;
while error_ < ${TOLERANCE} && first_ < ${ONCE_SECONDS} && spent_ < ${BUDGET_SECONDS}
  clock_ = tic;
  for repeat_ = 1:repeats_
    ${work}
  end
  round_ = toc(clock_);
  spent_ = spent_ + round_;
  if round_ < ${ROUND_SECONDS}
    repeats_ = 2 * repeats_;
  else
    best_ = min(best_, round_ / repeats_);
  end
end
if spent_ == 0
  best_ = first_;
end
fprintf('took %.9f ms, error %g; at first %.9f ms;\\n', 1000 * best_, error_, 1000 * first_);`;
}

function checked(error: number): void {
  if (!(error < TOLERANCE)) throw new Error(`wrong result: the relative error is ${error}`);
}

/** The milliseconds in the output of a `timingScript`. Throws if the result was wrong. */
export function readTime(output: string): number {
  const [, milliseconds, error] = /took (\S+) ms, error (\S+);/.exec(output) ?? [];
  if (!milliseconds) throw new Error(output.trim().slice(0, 400));
  checked(Number(error));
  return Number(milliseconds);
}

export interface Times {
  readonly first: number;
  readonly best: number;
}

/** As `readTime`, with the first run too. */
export function readTimes(output: string): Times {
  const [best, first] = [readTime(output), Number(/at first (\S+) ms;/.exec(output)?.[1])];
  return { first, best: Math.min(first, best) };
}

/** The milliseconds that `work` takes. `release` frees a result where the library needs that. */
export function timeFunction<T>(work: () => T, errorOf: (result: T) => number, release?: (result: T) => void): number {
  let clock = performance.now();
  const result = work();
  const first = performance.now() - clock;
  checked(errorOf(result));
  release?.(result);
  if (first > 1000 * ONCE_SECONDS) return first;
  let best = Infinity;
  for (let spent = 0, repeats = 1; spent < 1000 * BUDGET_SECONDS; ) {
    clock = performance.now();
    for (let repeat = 0; repeat < repeats; repeat++) {
      const next = work();
      release?.(next);
    }
    const round = performance.now() - clock;
    spent += round;
    if (round < 1000 * ROUND_SECONDS) repeats *= 2;
    else best = Math.min(best, round / repeats);
  }
  return best;
}
