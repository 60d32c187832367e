import { className, type Value } from '../../../src/language/values/value';

const numberWord = (x: number): string => (Object.is(x, -0) ? '-0' : String(x).replace('Infinity', 'Inf'));
const characterWord = (code: number): string =>
  code > 32 && code < 127 && code !== 37 ? String.fromCharCode(code) : `%${code.toString(16).padStart(2, '0')}`;

/** One of our values in the words of a recording. */
export function spell(value: Value): string {
  const size = value.shape.join('x');
  if (value.kind === 'function') return 'function';
  if (value.kind === 'cell') return ['cell', size, ...value.items.map(spell)].join(' ');
  if (value.kind === 'struct')
    return [
      'struct',
      size,
      ...Array.from(value.fields).flatMap(([name, items]) => [`.${name}`, ...items.map(spell)]),
    ].join(' ');
  const { re, im } = value.kind === 'special' ? value.expand('The test') : value;
  if (value.kind === 'char') return `char ${size} "${Array.from(re, characterWord).join('')}"`;
  const head = im ? ['complex'] : className(value) === 'double' ? [] : [className(value)];
  return [
    ...head,
    size,
    ...Array.from(re)
      .flatMap((x, k) => (im ? [x, im[k]] : [x]))
      .map(numberWord),
  ].join(' ');
}

/** True if two spellings agree word by word, numbers to 12 digits or within 1e-14. */
export function agree(got: string, recorded: string, signedZeros = false): boolean {
  const [a, b] = [got.split(' '), recorded.split(' ')];
  const strict = signedZeros && !recorded.includes('complex');
  const near = (x: number, y: number): boolean =>
    x === 0 && y === 0 ? !strict : Number.isFinite(y) && Math.abs(x - y) <= 1e-12 * Math.abs(y) + 1e-14;
  const isNumber = (word: string): boolean => /^-?[\d.]+(e|$)/.test(word);
  return (
    a.length === b.length &&
    a.every(
      (word, k) =>
        word === b[k].replace(/^NA$/, 'NaN') || (isNumber(word) && isNumber(b[k]) && near(Number(word), Number(b[k]))),
    )
  );
}
