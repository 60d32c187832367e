import { NotLoadedYet } from '../../core/deferred';
import { Interrupted } from '../../core/interrupt';
import { UserError } from '../../core/user-error';
import { positionOf } from '../syntax/span';
import type { Site } from './unit';

export const MAX_RECURSION = 500;
export const INTERNAL_FAULT = 'Rowspace:internal';

/** A failure with its place in the code. */
export class RunError extends Error {
  constructor(
    readonly fault: UserError,
    readonly site: Site,
    /** Where it happened, if that is inside a function from another cell or a file: `In f.m, on line 3.` */
    readonly trail?: string,
    /** The same place, if it is in a file. */
    readonly inFile?: { readonly name: string; readonly line: number },
  ) {
    super(fault.message);
  }
}

export function tooDeep(): UserError {
  return new UserError(
    `This recursion goes too deep: the limit is ${MAX_RECURSION} calls.`,
    'Check that the function has a case that stops it, or write a loop.',
    'Rowspace:recursionLimit',
  );
}

/** A browser gives a worker so little stack that calls inside many brackets and blocks can use it up first. */
function outOfStack(): UserError {
  return new UserError(
    `This recursion goes too deep: it used up the stack before the limit of ${MAX_RECURSION} calls.`,
    'Check that the function has a case that stops it. A call on a line of its own, y = f(…), takes least stack.',
    'Rowspace:recursionLimit',
  );
}

/** Any exception in words for the user. JavaScript's own text never shows. */
export function toUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  if (error instanceof RunError) return error.fault;
  const message = error instanceof Error ? error.message : '';
  // No regular expression here: V8 ends the whole process if it has to compile one with no stack left.
  if (message.includes('call stack') || message.includes('too much recursion')) return outOfStack();
  const fault = /allocation|out of memory|invalid (typed )?(array|string) length|too (large|big)|maximum.*size/i.test(
    message,
  )
    ? new UserError(
        'The result is too large for the memory that is free.',
        'Work on a smaller part, or delete cells that hold large values.',
      )
    : new UserError(
        'Rowspace could not finish this because of a fault of its own.',
        'Your work is safe. Please report the code that caused it.',
        INTERNAL_FAULT,
      );
  fault.cause = error;
  return fault;
}

/** What to throw on for an exception caught at `site`. One that has a place, or is no failure, passes unchanged. */
export function located(error: unknown, site: Site): unknown {
  if (error instanceof RunError || error instanceof Interrupted || error instanceof NotLoadedYet) return error;
  return new RunError(toUserError(error), site);
}

/** Moves a failure inside another cell or a file to the call, which is what this cell can underline. */
export function atCall(error: unknown, site: Site, functionName: string): unknown {
  if (!(error instanceof RunError)) return located(error, site);
  const { source, file } = error.site;
  if (source === site.source && file === site.file) return error;
  if (error.trail) return new RunError(error.fault, site, error.trail, error.inFile);
  const { line } = positionOf(source, error.site.span.start);
  if (file) return new RunError(error.fault, site, `In ${file.name}, on line ${line}.`, { name: file.name, line });
  return new RunError(error.fault, site, `In ${functionName}, on line ${line} of its cell.`);
}

export function failure(site: Site, message: string, hint?: string): RunError {
  return new RunError(new UserError(message, hint), site);
}
