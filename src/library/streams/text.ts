import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { scalar, text } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { scanByFormat } from '../text/scan';
import { OPENED } from './examples';
import { textOfFile } from './file-text';
import { advance, fileAt, writeText } from './open-files';

function readLine(args: Args, keepsEnd: boolean): Value[] {
  const file = fileAt(args, 'reading');
  const { content, start, decode } = textOfFile(args.session, file);
  const most = args.count > 1 ? args.integer(1, 0) : Infinity;
  const pattern = /[^\r\n]*(?:\r\n?|\n)?/y;
  pattern.lastIndex = start;
  const line = (pattern.exec(content)?.[0] ?? '').slice(0, most);
  advance(args.session, file, start + line.length, start + line.length >= content.length);
  return [start >= content.length ? scalar(-1) : text(decode(keepsEnd ? line : line.replace(/[\r\n]+$/, '')))];
}

export const fgetl = builtin({
  forms: ['line = fgetl(f)'],
  summary: 'The next line of a file without its line end, or -1 if there is none.',
  example: `${OPENED}\nfgetl(f)`,
  seeAlso: ['fgets', 'feof', 'fopen'],
  call: (args) => readLine(args, false),
});

export const fgets = builtin({
  forms: ['line = fgets(f)', 'part = fgets(f, most)'],
  summary: 'The next line of a file with its line end, or -1 if there is none.',
  example: `${OPENED}\nfgets(f)`,
  seeAlso: ['fgetl'],
  call: (args) => readLine(args, true),
});

export const fscanf = builtin({
  forms: ['A = fscanf(f, format)', '[A, count] = fscanf(f, format, size)'],
  summary: 'Reads numbers from a file by a format, as sscanf does from text.',
  example: `${OPENED}\nfscanf(f, '%d', [2 Inf])'`,
  seeAlso: ['sscanf', 'textscan', 'readmatrix'],
  call(args) {
    const file = fileAt(args, 'reading');
    const source = textOfFile(args.session, file);
    const { values, count, end } = scanByFormat(args, source);
    advance(args.session, file, end, end >= source.content.length);
    return [values, scalar(count)];
  },
});

export const fputs = builtin({
  forms: ['fputs(f, s)'],
  summary: "Octave's way to write a text to a file as it is.",
  example: 'fputs(stdout, "100% done\\n")',
  seeAlso: ['fprintf', 'puts'],
  call(args, wanted) {
    writeText(args, args.text(1));
    return wanted > 0 ? [scalar(0)] : [];
  },
});

export const fdisp = builtin({
  forms: ['fdisp(f, A)'],
  summary: "Octave's way to write to a file what disp would show.",
  example: 'fdisp(stdout, magic(3))',
  seeAlso: ['disp', 'fprintf'],
  anyClass: true,
  call(args) {
    const { session } = args;
    writeText(
      args,
      session.capture(() => session.display(args.value(1))),
    );
    return [];
  },
});

export const stderr = builtin({
  forms: ['stderr'],
  summary: "Octave's name for file 2, which here is the output too.",
  example: "fprintf(stderr, 'careful\\n')",
  seeAlso: ['fprintf', 'stdout'],
  call: () => [scalar(2)],
});
