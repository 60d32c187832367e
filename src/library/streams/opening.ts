import { dense } from '../../core/array/dense';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { EMPTY, numeric, scalar, text, truth } from '../../language/values/construct';
import type { Value } from '../../language/values/value';
import { OPENED, WRITTEN } from './examples';
import { advance, fileAt, isOutput, keep, NOT_FOUND, OPEN_FILES } from './open-files';
import { isBigEndianAt } from './precisions';

/** 0, 1 and 2 are the standard streams. */
const FIRST_ID = 3;

function open(args: Args): Value[] {
  const { session } = args;
  const name = args.text(0);
  const given = args.count > 1 ? args.text(1) : 'r';
  const mode = given.toLowerCase().replace(/[tb]/g, '');
  if (!/^[rwa]\+?$/.test(mode))
    throw args.error(`has no mode '${given}'.`, "Use 'r' to read, 'w' to write or 'a' to append; add + to do both.");
  const bigEndian = args.count > 2 && isBigEndianAt(args, 2);
  if (args.count > 3) args.choice(3, ['UTF-8', 'UTF8', 'US-ASCII']);
  args.finish();
  const found = mode[0] === 'r' ? session.project.locate(name) : undefined;
  if (mode[0] === 'r' && !found) {
    session.set(NOT_FOUND, name);
    return [scalar(-1), text('No such file or directory')];
  }
  const path = found ?? session.project.pathOf(name);
  if (mode[0] === 'w' || !session.hasFile(path)) session.writeFile(name, new Uint8Array(0));
  let id = FIRST_ID;
  while (session.get(OPEN_FILES).has(id)) id++;
  const position = mode === 'a' ? session.readFile(path).length : 0;
  keep(session, { id, name, path, mode, bigEndian, position, ended: false });
  return [scalar(id), text('')];
}

export const fopen = builtin({
  forms: ['f = fopen(name)', "[f, message] = fopen(name, 'w')", "f = fopen(name, 'r', 'ieee-be')", 'name = fopen(f)'],
  summary: "Opens a file to read ('r'), write ('w') or append to ('a'), and gives its number, or -1 if it is missing.",
  example: WRITTEN,
  seeAlso: ['fclose', 'fprintf', 'fgetl', 'fscanf', 'textscan', 'fread'],
  call(args) {
    const files = args.session.get(OPEN_FILES);
    if (!args.isText(0)) {
      const file = files.get(args.number(0));
      return [text(file?.name ?? ''), text(file?.mode ?? '')];
    }
    if (args.count > 1 || args.text(0) !== 'all') return open(args);
    return [files.size > 0 ? numeric(dense([1, files.size], Float64Array.from(files.keys()))) : EMPTY];
  },
});

export const fclose = builtin({
  forms: ['fclose(f)', "fclose('all')"],
  summary: 'Closes a file, or all of them.',
  example: WRITTEN,
  seeAlso: ['fopen'],
  call(args) {
    const files = new Map(args.session.get(OPEN_FILES));
    if (args.isText(0) && args.choice(0, ['all'])) files.clear();
    else files.delete(fileAt(args).id);
    args.session.set(OPEN_FILES, files);
    return [scalar(0)];
  },
});

export const feof = builtin({
  forms: ['tf = feof(f)'],
  summary: 'True once reading has come to the end of a file.',
  example: `${OPENED}\nwhile ~feof(f), disp(fgetl(f)), end`,
  seeAlso: ['fgetl', 'ftell'],
  call: (args) => [truth(fileAt(args).ended)],
});

export const ferror = builtin({
  forms: ['[message, number] = ferror(f)'],
  summary: 'Gives empty text and 0, since a read or write that fails is an error here.',
  example: `${OPENED}\nferror(f)`,
  seeAlso: ['feof'],
  call(args) {
    args.takeFlag('clear');
    if (!isOutput(args)) fileAt(args);
    return [text(''), scalar(0)];
  },
});

export const ftell = builtin({
  forms: ['position = ftell(f)'],
  summary: 'How many bytes from its start a file is read or written next.',
  example: `${OPENED}\nfgetl(f);\nftell(f)`,
  seeAlso: ['fseek'],
  call: (args) => [scalar(fileAt(args).position)],
});

const ORIGINS = ['bof', 'cof', 'eof'] as const;

export const fseek = builtin({
  forms: ["status = fseek(f, offset, 'bof')"],
  summary:
    "Moves to a byte of a file, counted from its start ('bof'), the position ('cof') or its end ('eof'). Gives -1 if that is outside it.",
  example: `${OPENED}\nfseek(f, -4, 'eof');\nfgetl(f)`,
  seeAlso: ['ftell', 'frewind'],
  call(args) {
    const file = fileAt(args);
    const { length } = args.session.readFile(file.path);
    const origin = args.count < 3 ? 0 : args.isText(2) ? ORIGINS.indexOf(args.choice(2, ORIGINS)) : args.integer(2) + 1;
    const position = [0, file.position, length][origin] + args.integer(1);
    if (!(position >= 0 && position <= length)) return [scalar(-1)];
    advance(args.session, file, position, false);
    return [scalar(0)];
  },
});

export const frewind = builtin({
  forms: ['frewind(f)'],
  summary: 'Moves back to the start of a file.',
  example: `${OPENED}\nfgetl(f);\nfrewind(f);\nfgetl(f)`,
  seeAlso: ['fseek'],
  call(args) {
    advance(args.session, fileAt(args), 0, false);
    return [];
  },
});
