// In command syntax, `det A` means det('A'). Left alone it would work on the code of the letter and print 65.
import { UserError } from '../core/user-error';
import { textOf } from './values/convert';
import type { Numeric, Value } from './values/value';

interface Command {
  readonly name: string;
  readonly words: readonly Numeric[];
  usedAsText: boolean;
}

/** The innermost library call in command syntax that is running. */
let running: Command | undefined;

function needsBrackets({ name, words }: Command): UserError {
  const texts = words.map(textOf);
  return new UserError(
    `Without brackets, ${name} is given ${texts.join(' ')} as text, not as a value.`,
    `Write ${name}(${texts.join(', ')}).`,
  );
}

function commandWith(value: Value): Command | undefined {
  return running?.words.some((word) => word === value) ? running : undefined;
}

/** The error to give if a value that is wanted as something other than text is a bare word. */
export function bareWordError(value: Value): UserError | undefined {
  const command = commandWith(value);
  return command && needsBrackets(command);
}

export function noteUsedAsText(value: Value): void {
  const command = commandWith(value);
  if (command) command.usedAsText = true;
}

/**
 * Makes a library call whose arguments are bare words. A function that takes any class, as in `size A`, never asks for
 * numbers: there the slip shows in a result that was made from a variable's name without reading it as text.
 */
export function callWithWords<Result>(
  name: string,
  words: readonly Numeric[],
  isVariable: (name: string) => boolean,
  call: () => readonly Result[],
): readonly Result[] {
  const outer = running;
  const command: Command = { name, words, usedAsText: false };
  running = command;
  try {
    const results = call();
    if (results.length > 0 && !command.usedAsText && words.map(textOf).some(isVariable)) throw needsBrackets(command);
    return results;
  } finally {
    running = outer;
  }
}
