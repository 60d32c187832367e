import { UserError } from '../../core/user-error';
import { joinBytes } from '../../formats/bytes';
import { writeCsv } from '../../formats/csv/write';
import type { MatValue } from '../../formats/mat/model';
import { readMat } from '../../formats/mat/read';
import { writeMat } from '../../formats/mat/write';
import { openData } from '../../formats/read';
import { listText } from '../../formats/table/findings';
import { nameFromFile } from '../../formats/variable-name';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { struct } from '../../language/values/construct';
import { toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { readMatrixFile } from './matrix-file';
import { fromStored, toStored } from './stored';

/** The arguments that start with a hyphen, wherever they stand, and the others. */
function flagsAndWords(args: Args, known: readonly string[]): { flags: string[]; words: string[] } {
  const all = Array.from({ length: args.count }, (_, position) => args.text(position));
  const flags = all.flatMap((word, position) => (word.startsWith('-') ? [args.choice(position, known)] : []));
  return { flags, words: all.filter((word) => !word.startsWith('-')) };
}

/** The names that match any of the patterns, in which * is any text; all of them if there is no pattern. */
function matching(
  names: readonly string[],
  patterns: readonly string[],
  absent: (pattern: string) => UserError,
): string[] {
  if (patterns.length === 0) return [...names];
  const found = patterns.flatMap((pattern) => {
    const wanted = /^[\w*]+$/.test(pattern) ? new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`) : undefined;
    const matches = names.filter((name) => wanted?.test(name));
    if (matches.length === 0) throw absent(pattern);
    return matches;
  });
  return [...new Set(found)];
}

function hasExtension(file: string): boolean {
  return /\.\w+$/.test(file);
}

export const load = builtin({
  forms: ['load(file)', "load(file, 'A', 'b')", 'S = load(file)', "A = load('table.txt')"],
  summary:
    'Sets the variables stored in a .mat file, or gives them as the fields of a struct. Any other data file gives one matrix.',
  example: "A = magic(3);\nsave('work.mat', 'A');\nS = load('work.mat');\nS.A",
  seeAlso: ['save', 'readmatrix'],
  call(args, wanted) {
    const { session } = args;
    const [given = 'matlab.mat', ...patterns] = flagsAndWords(args, ['-mat', '-ascii']).words;
    const file = hasExtension(given) || session.hasFile(given) ? given : `${given}.mat`;
    const { bytes, format } = openData(session.readFile(file), file);
    // A .mat file that is neither binary nor a table is better told that it is damaged.
    if (format !== 'mat' && !(/\.mat$/i.test(file) && bytes.subarray(0, 256).includes(0))) {
      if (patterns.length > 0) throw args.error(`cannot pick variables from ${file}, which holds one matrix.`);
      const matrix = readMatrixFile(session, file, {});
      if (wanted === 0) session.scope.set(nameFromFile(file), matrix);
      return wanted === 0 ? [] : [matrix];
    }
    const { variables, unreadable, warnings } = readMat(bytes, file);
    const names = [...variables.keys(), ...unreadable];
    const held = names.length > 0 ? `It holds ${listText(names.slice(0, 20), names.length)}.` : undefined;
    const picked = matching(names, patterns, (name) => new UserError(`${file} has no variable called ${name}.`, held));
    for (const warning of warnings) session.warn(warning);
    const loaded = picked.flatMap((name): [string, Value][] => {
      const stored = variables.get(name);
      if (!stored)
        session.warn(`${file}: ${name} was not loaded, since it holds a table, string, function or other object.`);
      return stored ? [[name, fromStored(session, stored)]] : [];
    });
    if (wanted > 0) return [struct(loaded)];
    for (const [name, value] of loaded) session.scope.set(name, value);
    return [];
  },
});

/** The variables in scope, or with -struct the fields of the first one named. */
function candidates(args: Args, structName: string | undefined): Map<string, () => Value> {
  const { scope } = args.session;
  if (structName === undefined) return new Map(scope.names().map((name) => [name, () => scope.get(name) as Value]));
  const value = scope.get(structName);
  if (value?.kind !== 'struct' || value.shape.some((size) => size !== 1)) {
    throw args.error("needs the name of a 1×1 struct after '-struct'.");
  }
  return new Map(Array.from(value.fields, ([name, [field]]) => [name, () => field]));
}

export const save = builtin({
  forms: [
    'save(file)',
    "save(file, 'A', 'b')",
    "save(file, 'C', '-append')",
    "save(file, '-struct', 'S')",
    "save(file, 'A', '-ascii')",
  ],
  summary: 'Writes all variables, or the named ones, to a .mat file that MATLAB, Octave and SciPy read.',
  example: "A = magic(3);\nb = [1; 2; 3];\nsave('system.mat', 'A', 'b')",
  seeAlso: ['load', 'writematrix'],
  writesFile: true,
  call(args) {
    const { session } = args;
    for (let position = 0; position < args.count; position++) {
      if (!args.isText(position)) throw args.mismatch(position, 'names', "Put them in quotes: save('work.mat', 'A').");
    }
    const { flags, words } = flagsAndWords(args, [
      '-mat',
      '-v6',
      '-v7',
      '-ascii',
      '-double',
      '-tabs',
      '-append',
      '-struct',
      '-nocompression',
    ]);
    const [given = 'matlab.mat', ...patterns] = words;
    const ascii = flags.includes('-ascii');
    const file = ascii || hasExtension(given) ? given : `${given}.mat`;
    const available = candidates(args, flags.includes('-struct') ? (patterns.shift() ?? '') : undefined);
    const names = matching([...available.keys()].sort(), patterns, (name) =>
      args.error(`found no variable called ${name}.`),
    );
    const values = names.map((name): [string, Value] => [name, available.get(name)?.() as Value]);
    const before = flags.includes('-append') && session.hasFile(file) ? session.readFile(file) : undefined;
    if (ascii) {
      const delimiter = flags.includes('-tabs') ? '\t' : ' ';
      const tables = values.map(([, value]) => writeCsv(toNumeric(value, 'save -ascii'), undefined, { delimiter }));
      session.writeFile(file, joinBytes(before ? [before, ...tables] : tables));
      return [];
    }
    const old = before && readMat(before, file);
    if (old?.unreadable.length)
      throw args.error(`cannot add to ${file} without losing ${listText(old.unreadable)}.`, 'Save to a new file.');
    const stored = new Map<string, MatValue>(old?.variables);
    let items = old?.items ?? 0;
    for (const [name, value] of values) {
      try {
        const written = { items };
        stored.set(name, toStored(session, value, name, written));
        items = written.items;
      } catch (error) {
        if (patterns.length > 0 || !(error instanceof UserError)) throw error;
        session.warn(`${name} was left out of ${file}: ${error.message}`);
      }
    }
    session.writeFile(file, writeMat(stored));
    return [];
  },
});
