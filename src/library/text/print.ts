import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { scalar } from '../../language/values/construct';
import { isNumeric } from '../../language/values/value';
import { fileAt, isOutput, writeText } from '../streams/open-files';
import { textRow } from './lines';
import { formatText } from './printf';

/** The text that the format at `position` makes of the arguments after it. */
function formatted(args: Args, position: number): string {
  if (!args.isText(position))
    throw args.mismatch(position, 'a format first', `Write it in quotes, as in ${args.functionName}('%g\\n', x).`);
  const values = args.rest(position + 1);
  if (values.some((value) => isNumeric(value) && value.im)) {
    args.session.warn(
      `${args.functionName} writes only the real part of a complex number. Pass real(z) and imag(z), or num2str(z).`,
    );
  }
  return formatText(args.text(position), values);
}

export const sprintf = builtin({
  forms: ['s = sprintf(format, A, …)'],
  summary: 'Writes values into text: %d for whole numbers, %f, %e or %g for others, %s for text, \\n for a new line.',
  example: "sprintf('%s is about %.4f', 'pi', pi)",
  seeAlso: ['fprintf', 'num2str', 'disp'],
  call: (args) => [textRow(formatted(args, 0))],
});

export const fprintf = builtin({
  forms: ['fprintf(format, A, …)', 'fprintf(f, format, A, …)'],
  summary:
    'Prints values, or writes them to the open file f, in a format, as sprintf writes them. The format repeats until all entries are used.',
  example: "fprintf('%2d squared is %3d\\n', [1:3; (1:3).^2])",
  seeAlso: ['sprintf', 'disp'],
  call(args, wanted) {
    const toStream = args.count > 1 && !args.isText(0);
    const printed = formatted(args, toStream ? 1 : 0);
    if (toStream) writeText(args, printed);
    else args.session.print(printed);
    return wanted > 0 ? [scalar(new TextEncoder().encode(printed).length)] : [];
  },
});

export const printf = builtin({
  forms: ['printf(format, A, …)'],
  summary: "Octave's name for fprintf.",
  example: "printf('%d apples\\n', 3)",
  seeAlso: ['fprintf'],
  call(args) {
    args.session.print(formatted(args, 0));
    return [];
  },
});

export const puts = builtin({
  forms: ['puts(s)'],
  summary: "Octave's way to print a text as it is.",
  example: 'puts("100% done\\n")',
  seeAlso: ['fprintf', 'disp'],
  call(args) {
    args.session.print(args.text(0));
    return [];
  },
});

export const stdout = builtin({
  forms: ['stdout'],
  summary: "Octave's name for file 1, the output.",
  example: "fprintf(stdout, 'ready\\n')",
  seeAlso: ['fprintf'],
  call: () => [scalar(1)],
});

export const fflush = builtin({
  forms: ['fflush(stdout)'],
  summary: "Accepted for Octave's scripts. Output never waits here, so there is nothing to flush.",
  example: "printf('working\\n'); fflush(stdout);",
  seeAlso: ['fprintf'],
  call(args) {
    if (!isOutput(args)) fileAt(args);
    return [];
  },
});
