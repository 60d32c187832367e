// The rule for imports between the folders of src/, as docs/architecture.md states it.
import path from 'node:path';
import { parseSync } from 'vite';

/** A layer may import from those before it. */
const LAYERS = ['core', 'hosting', 'formats', 'language', 'library', 'notebook', 'worker', 'ui', 'cli', 'tooling'];

/** The floors of the page, from the ground up. A floor may import from those before it. */
const FLOORS = ['kit', 'state', 'outputs', 'cells', 'shell', 'main.tsx'];

/** The one file that hands out the notebook store's setter, and the files that may take it. */
const STORE_WRITER = 'ui/state/notebook/writable-store';
const STORE_AND_ACTIONS = /^ui\/state\/notebook\//;

/** Matrices stay in the worker, so this is all the code that the page may run from the layers below it. */
const OPEN_TO_UI =
  /^(formats\/|language\/syntax\/|notebook\/(document|control-calls|cell-inputs|assignment\/(class|marks|submissions))|core\/(user-error|geometry\/))/;

/** The command draws an exported page's results with the page's own components. */
const PAGE_WRITER = 'cli/web-page.ts';

interface Import {
  readonly specifier: string;
  readonly typesOnly: boolean;
}

function importsOf(file: string, text: string): Import[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  const imported = staticImports.map(({ moduleRequest, start }) => ({
    specifier: moduleRequest.value,
    // `import { type A }` still loads the module.
    typesOnly: text.startsWith('import type ', start),
  }));
  const passedOn = staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ moduleRequest, isType }) =>
      moduleRequest ? { specifier: moduleRequest.value, typesOnly: isType } : [],
    );
  const loaded = dynamicImports.map(({ moduleRequest: { start, end } }) => ({
    specifier: text.slice(start + 1, end - 1),
    typesOnly: false,
  }));
  return [...imported, ...passedOn, ...loaded];
}

function objectionInPage(file: string, target: string): string | undefined {
  const [floor, other] = [file.split('/')[1], target.split('/')[1]];
  if (FLOORS.indexOf(other) > FLOORS.indexOf(floor)) return `${other} is above ${floor}`;
  return target === STORE_WRITER && !STORE_AND_ACTIONS.test(file) ? 'only actions write to the notebook' : undefined;
}

function objection(file: string, { specifier, typesOnly }: Import): string | undefined {
  const [layer] = file.split('/');
  if (!specifier.startsWith('.')) {
    if (specifier.startsWith('node:') && layer !== 'cli' && layer !== 'tooling') return 'it must run in a browser';
    return layer === 'core' && !specifier.startsWith('virtual:') ? 'core uses no package' : undefined;
  }
  const target = path.posix.join(path.posix.dirname(file), specifier);
  const [other] = target.split('/');
  if (LAYERS.indexOf(other) > LAYERS.indexOf(layer)) return `${other} comes after ${layer}`;
  if (layer === 'ui' && other === 'ui') return objectionInPage(file, target);
  if (layer === 'ui' && !typesOnly && !OPEN_TO_UI.test(target)) return 'the page may take only types from there';
  if (layer === 'cli' && (other === 'ui' || other === 'worker') && file !== PAGE_WRITER)
    return 'the command has no page';
  return undefined;
}

/** What is wrong with the imports of a file, given by its path below src/. */
export function violations(file: string, text: string): string[] {
  const [layer, floor] = file.split('/');
  if (!LAYERS.includes(layer)) return [`src/${file} is in no layer`];
  if (layer === 'ui' && !FLOORS.includes(floor)) return [`src/${file} is on no floor`];
  return importsOf(file, text).flatMap((imported) => {
    const reason = objection(file, imported);
    return reason ? `src/${file} may not import ${imported.specifier}: ${reason}` : [];
  });
}

/** The folders of test/ that hold what no one folder of src/ is the subject of. */
const UNMIRRORED = /^(docs|support|library\/differential)(\/|$)|(^|\/)samples(\/|$)/;

/** The folders of test/ that have no namesake in src/. Both are given by their paths below those two. */
export function strayTestFolders(testFolders: readonly string[], sourceFolders: readonly string[]): string[] {
  return testFolders
    .filter((folder) => !UNMIRRORED.test(folder) && !sourceFolders.includes(folder))
    .map((folder) => `test/${folder} mirrors no folder of src/`);
}

/** Where a file asks whether a value is of a kind that another folder defines. `sources` holds each file's text. */
export function kindTests(sources: Readonly<Record<string, string>>): string[] {
  const files = Object.entries(sources);
  // A range is part of the language, whose loops and subscripts know it.
  const definers = files.filter(([file]) => file.startsWith('library/'));
  return definers.flatMap(([definer, definition]) =>
    Array.from(definition.matchAll(/class (\w+) extends Special\b.*?readonly type = '([^']+)'/gs)).flatMap(
      ([, name, type]) => {
        const home = `${definer.split('/', 2).join('/')}/`;
        const test = new RegExp(`instanceof ${name}\\b|\\.type [!=]== '${type}'`);
        return files
          .filter(
            ([file, text]) =>
              /^(library|notebook|worker|cli)\//.test(file) && !file.startsWith(home) && test.test(text),
          )
          .map(([file]) => `src/${file} tests for ${name} by name: ask through Special, or overload in src/${home}`);
      },
    ),
  );
}
