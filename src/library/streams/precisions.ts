// How a number lies in a binary file.
import type { Args } from '../../language/args';

export interface Precision {
  readonly bytes: number;
  /** The class that holds its values. */
  readonly className: string;
  read(view: DataView, at: number, little: boolean): number;
  write(view: DataView, at: number, x: number, little: boolean): void;
}

type Accessor = 'Int8' | 'Uint8' | 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'Float32' | 'Float64';

const wholeWithin = (x: number, low: number, high: number): number =>
  Math.min(Math.max(Math.sign(x) * Math.round(Math.abs(x)), low), high) || 0;

function precision(accessor: Accessor, className = accessor.toLowerCase()): Precision {
  const bits = Number(accessor.replace(/\D+/, ''));
  const [low, high] = accessor[0] === 'U' ? [0, 2 ** bits - 1] : [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  return {
    bytes: bits / 8,
    className,
    read: (view, at, little) => view[`get${accessor}`](at, little),
    write: (view, at, x, little) =>
      view[`set${accessor}`](at, accessor[0] === 'F' ? x : wholeWithin(x, low, high), little),
  };
}

function wide(accessor: 'BigInt64' | 'BigUint64', low: number, high: number): Precision {
  return {
    bytes: 8,
    className: 'double',
    read: (view, at, little) => Number(view[`get${accessor}`](at, little)),
    write: (view, at, x, little) => view[`set${accessor}`](at, BigInt(wholeWithin(x, low, high)), little),
  };
}

const NAMED: readonly (readonly [names: string, precision: Precision])[] = [
  ['uint8,uchar,unsigned char', precision('Uint8')],
  ['char,char*1', precision('Uint8', 'char')],
  ['int8,schar,signed char,integer*1', precision('Int8')],
  ['int16,short,integer*2', precision('Int16')],
  ['uint16,ushort', precision('Uint16')],
  ['int32,int,long,integer*4', precision('Int32')],
  ['uint32,uint,ulong', precision('Uint32')],
  ['int64,integer*8', wide('BigInt64', -(2 ** 63), 2 ** 63 - 1024)],
  ['uint64', wide('BigUint64', 0, 2 ** 64 - 2048)],
  ['single,float,float32,real*4', precision('Float32', 'single')],
  ['double,float64,real*8', precision('Float64', 'double')],
];

export function precisionNamed(args: Args, name: string): Precision {
  const found = NAMED.find(([names]) => names.split(',').includes(name.trim()));
  if (found) return found[1];
  throw args.error(`has no precision '${name}'.`, "Use a class such as 'uint8', 'int32' or 'double'.");
}

export function isBigEndianAt(args: Args, position: number): boolean {
  const order = args.choice(position, [
    'n',
    'native',
    'l',
    'ieee-le',
    'a',
    'ieee-le.l64',
    'b',
    'ieee-be',
    's',
    'ieee-be.l64',
  ]);
  return /^(b|s|ieee-be.*)$/.test(order);
}
