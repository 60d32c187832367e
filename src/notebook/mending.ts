// What a failed cell can be offered: other code, or a move below the cell that sets a name.
import type { Fix, UserError } from '../core/user-error';
import { UnknownName } from '../language/runtime/unknown-name';
import { notationFix } from '../language/syntax/notation';
import type { Span } from '../language/syntax/span';

export interface Mending {
  /** What happened; any further lines say what to try. */
  readonly message: string;
  readonly fix?: Required<Fix>;
  /** A name that it lacks, and the first cell further down that sets it. */
  readonly setBelow?: { readonly name: string; readonly cellId: string };
}

/** The fix at its place, in brackets if it is a sum or product that an operator next to it would take apart. */
function placed({ was, code, start }: Required<Fix>, source: string): Required<Fix> | undefined {
  if (!source.startsWith(was, start)) return undefined;
  const [before, after] = [source.slice(0, start).trimEnd(), source.slice(start + was.length).trimStart()];
  const outer = code.replace(/\([^()]*\)|\[[^[\]]*\]/g, '');
  const isTaken = / [-*\\] /.test(outer) && (/[-*/\\^]$/.test(before) || /^\.?[*/\\'^]/.test(after));
  return { start, was, code: isTaken && !outer.includes('=') ? `(${code})` : code };
}

/** For a fault at `span` of the cell's own source. */
export function mending(
  fault: UserError,
  source: string,
  span: Span,
  setterBelow: (name: string) => string | undefined,
): Mending {
  const [what] = fault.message.split('\n');
  const name = fault instanceof UnknownName && fault.variable !== 'ans' ? fault.variable : undefined;
  const cellId = name && setterBelow(name);
  if (name && cellId) {
    const message = `${what}\n${name} is set further down. A cell sees only the variables set above it.`;
    return { message, setBelow: { name, cellId } };
  }
  if (fault.fix) return { message: fault.message, fix: placed({ start: span.start, ...fault.fix }, source) };
  const fix = notationFix(source, span);
  if (!fix) return { message: fault.message };
  const isTold = fault.message.includes(fix.code);
  return { message: isTold ? fault.message : `${what}\nWrite ${fix.code.trim()}.`, fix };
}
