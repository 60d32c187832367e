import type { Args } from '../../language/args';

export type Kind = number | 'fro';

export function readKind(args: Args, position: number): Kind {
  if (!args.has(position)) return 2;
  if (args.isText(position)) {
    const word = args.choice(position, ['fro', 'inf', '-inf']);
    return word === 'fro' ? word : word === 'inf' ? Infinity : -Infinity;
  }
  const p = args.number(position);
  if (Number.isNaN(p)) throw args.error('needs a number p to say which norm, but was given NaN.');
  return p;
}
