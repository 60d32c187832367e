// Reads a name that means nothing here as a textbook would: inverse(A), A^T, the I in A - 2*I, AB.
import type { Fix } from '../../core/user-error';
import { TEXTBOOK_WORDS } from '../textbook-words';
import type { Frame } from './frame';
import type { Site } from './unit';

export interface Reading {
  readonly hint: string;
  readonly fix?: Fix;
}

/** A name at its place in the code. */
interface Mention {
  readonly name: string;
  readonly site: Site;
  readonly frame: Frame;
  /** The name with its arguments, if it has any. */
  readonly text: string;
  /** The rest of its statement, on either side. */
  readonly before: string;
  readonly after: string;
}

const writing = (fix: Fix, lead = ''): Reading => ({ hint: `${lead}Write ${fix.code}.`, fix });
const operand = (code: string): string => (/^\w+$|^\[[^[\]]*\]$/.test(code) ? code : `(${code})`);

function raisedLetter({ name, site, text, before, after }: Mention): Reading | undefined {
  const [power, base = '', bracket] = /(\w*)\s*\^\s*([({]?)$/.exec(before) ?? [];
  if (!power || !/^[THt]$/.test(text) || (bracket && !/^[)}]/.test(after)) || /^\d/.test(base)) return undefined;
  // A lower-case t above a number is time, and not a transpose.
  if (name === 't' && !/^[A-Z]/.test(base)) return undefined;
  const was = power + name + (bracket && after[0]);
  const fix = { start: site.span.start - power.length, was, code: `${base}'` };
  return { hint: `The transpose is written with an apostrophe: ${base || '(…)'}'.`, fix };
}

function identityLetter({ name, frame, text, before, after }: Mention): Reading | undefined {
  const [letter, given] = /^I(?:_?(\d+)|\((\d+)\))?$/.exec(text)?.filter(Boolean) ?? [];
  if (!letter) return undefined;
  const variables = new Set(frame.names());
  const nearby = [...(before.replace(/^[^=]*=/, '').match(/\w+/g) ?? []).reverse(), ...(after.match(/\w+/g) ?? [])];
  const shapes = nearby.filter((word) => variables.has(word)).map((word) => frame.get(word)?.shape ?? []);
  const shape = shapes.find(([rows]) => rows > 1);
  const size = given ?? shape?.[/\*\s*$/.test(before) && shape[1] > 1 ? 1 : 0];
  if (!size) return name === 'I' ? { hint: 'The n×n identity matrix is eye(n).' } : undefined;
  return writing({ was: text, code: `eye(${size})` }, 'The identity matrix is called eye. ');
}

function eigenvectors({ site, frame, text, before, after }: Mention, call: string): Reading {
  const [statement, target] = /^(?:(\w+)\s*=\s*)?$/.exec(before.trimStart()) ?? [];
  const free = (stem: string): string => (frame.names().includes(stem) ? free(`${stem}1`) : stem);
  const code = `[${target ?? free('V')}, ${free('D')}] = ${call}`;
  if (statement === undefined || after.trim() !== '') return { hint: `Write ${code} on a line of its own.` };
  return writing({ start: site.span.start - statement.length, was: statement + text, code });
}

function textbookWord(mention: Mention): Reading | undefined {
  const { name, site, frame, text } = mention;
  const word = name.toLowerCase().replaceAll('_', '');
  const meant = TEXTBOOK_WORDS.find(({ words }) => words.some((each) => each.replaceAll(' ', '') === word));
  const list = text.slice(name.length);
  // Without arguments, a short word such as col is likelier a variable that was never set.
  if (!meant || !frame.interpreter.host.library.find(meant.name) || (!list && word.length < 7)) return undefined;
  if (!list) return { hint: `The function for that is ${meant.name}.` };
  if (/^eig(en)?(vec|space)/.test(word)) return eigenvectors(mention, `eig${list}`);
  if (!meant.code) return writing({ was: text, code: meant.name + list });
  const given = site.argumentNames.length === 1 ? [list.trim().slice(1, -1)] : site.argumentNames;
  const code = meant.code.replace(/\$(\d)/g, (_, k) => operand(given[k - 1] ?? 'Ab'[k - 1]));
  const fits = given.length === (meant.code.includes('$2') ? 2 : 1) && given.every(Boolean);
  return fits ? writing({ was: text, code }) : { hint: `Write ${code}.` };
}

/** Two variables side by side, as in AB or Ax. */
function product({ name, frame, text }: Mention): Reading | undefined {
  const variables = frame.names();
  if (!/^[A-Z][A-Za-z]{1,2}$/.test(text) || ![...name].every((letter) => variables.includes(letter))) return undefined;
  return writing({ was: name, code: [...name].join('*') }, 'A product needs its sign. ');
}

/** The λ of A - λI, and the n of Aⁿ. */
function unknownLetter({ name, site, frame, text, before }: Mention): Reading | undefined {
  const isEigenvalue = text === 'lambda' && /\bI\b|\beye\b/.test(site.source);
  const isExponent = /^[nk]$/.test(text) && /\b[A-Z]\w?\^$/.test(before);
  if (frame.call || !(isEigenvalue || isExponent)) return undefined;
  const fix = { start: 0, was: '', code: `syms ${name}\n` };
  return { hint: `Give it a value, or make it an unknown with syms ${name}.`, fix };
}

export function textbookReading(name: string, site: Site, frame: Frame): Reading | undefined {
  const { source, span } = site;
  const text = source.slice(span.start, span.end);
  if (!text.startsWith(name)) return undefined;
  const before = source.slice(0, span.start).split(/[\r\n;]/);
  const [after] = source.slice(span.end).split(/[\r\n;%]/, 1);
  const mention = { name, site, frame, text, before: before[before.length - 1], after };
  return (
    raisedLetter(mention) ??
    identityLetter(mention) ??
    textbookWord(mention) ??
    product(mention) ??
    unknownLetter(mention)
  );
}
