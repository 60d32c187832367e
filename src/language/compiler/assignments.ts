import { elementCount } from '../../core/array/shape';
import { release, sharesStorage } from '../../core/array/storage';
import { offsetAt } from '../../core/array/subscript';
import { adoptTemporary, markTemporaries, sweepTemporaries } from '../../core/array/temporaries';
import { counted, UserError } from '../../core/user-error';
import { assign, DELETE } from '../indexing/assign';
import { COLON, type Selector, toSubscripts } from '../indexing/subscripts';
import type { Frame } from '../runtime/frame';
import { failure, located } from '../runtime/run-error';
import type { Site, Unit } from '../runtime/unit';
import type { Assign, AssignMany, Expression, Target } from '../syntax/tree';
import { EMPTY } from '../values/construct';
import { box, type Operand, unbox } from '../values/operand';
import { isWritable, share } from '../values/sharing';
import { isNumeric, type Value } from '../values/value';
import { isPlainArray, View } from '../values/view';
import { compileList, compileSteps, mentionsEnd } from './access';
import { type Evaluate, type Execute, NEXT, sweeping } from './code';
import { exactCode } from './exact-code';
import { compileExpression, compileFusible, compileMany } from './expressions';
import { Chain, type Fusible, force } from './fusion';
import { appendAtEnd, rowAppender, writableSlice, writeSlice } from './in-place';
import { compileJoin, plainNumbers } from './matrices';
import { operation } from './operators';
import { readStep, writeProperty } from './properties';
import { areShort, compileArguments, computed, entryOffset } from './short-call';

/** Shows a value, with the library call that gave it if that call was the whole of `node`. */
export function show(frame: Frame, value: Operand, name: string, node: Expression | undefined): void {
  const { host, lastCall } = frame.interpreter;
  const span = lastCall?.site.source === frame.unit.source ? lastCall.site.span : undefined;
  const origin = node && span?.start === node.start && span.end === node.end ? lastCall : undefined;
  origin?.values.forEach(share);
  // A fast path may give the next result of the same code, and makes no call.
  if (origin) frame.interpreter.lastCall = undefined;
  const shown = box(share(value));
  host.display(shown, name, node && origin && { ...origin, exact: exactCode(node, frame, shown, name) });
}

/** Whether `target<selectors> = source` copies the numbers of another array, and keeps no hold of it. */
function isOnlyCopied(source: Operand, target: Value, selectors: readonly Selector[]): boolean {
  if (selectors.length > 1 || selectors[0].type !== 'paren' || typeof source !== 'object') return false;
  return isPlainArray(source) && isPlainArray(target) && !sharesStorage(target.re, source.re);
}

/** The left side of an assignment. */
class Place {
  private readonly slot: number;
  private readonly steps: ReturnType<typeof compileSteps>;
  readonly name: string;

  constructor(
    node: Target,
    unit: Unit,
    private readonly site: Site,
  ) {
    this.name = node.name;
    this.slot = unit.slotOf(node.name);
    this.steps = compileSteps({ start: node.start, end: node.start + node.name.length }, node.steps, unit);
  }

  /** What is there now; `[]` where nothing is yet. */
  private existing(frame: Frame, selectors: readonly Selector[]): Value {
    let value = box(frame.read(this.slot) ?? EMPTY);
    try {
      for (const selector of selectors) value = box(readStep(frame, this.site, value, selector, this.name)[0] ?? EMPTY);
      return value;
    } catch {
      return EMPTY;
    }
  }

  selectors(frame: Frame): Selector[] {
    const selectors: Selector[] = [];
    for (const step of this.steps)
      selectors.push(step.selector(frame, step.usesEnd ? this.existing(frame, selectors) : undefined));
    return selectors;
  }

  /** One path for each value that the place takes: `[c{1:2}] = …` and `[s.x] = …` take several. */
  paths(frame: Frame): Selector[][] {
    const selectors = this.selectors(frame);
    const last = selectors.at(-1);
    if (!last || last.type === 'paren') return [selectors];
    try {
      if (last.type !== 'field') {
        const before = selectors.slice(0, -1);
        return this.elements(frame, before, last.indices).map((indices) => [...before, { type: 'brace', indices }]);
      }
      const picked = selectors.at(-2);
      const before = selectors.slice(0, picked?.type === 'paren' ? -2 : -1);
      const owner = this.existing(frame, before);
      if (picked?.type !== 'paren' && (owner.kind !== 'struct' || elementCount(owner.shape) === 1)) return [selectors];
      const elements = this.elements(frame, before, picked?.type === 'paren' ? picked.indices : [COLON]);
      return elements.map((indices) => [...before, { type: 'paren', indices }, last]);
    } catch (error) {
      throw located(error, this.site);
    }
  }

  private elements(frame: Frame, before: readonly Selector[], indices: readonly Operand[]): number[][] {
    return toSubscripts(this.existing(frame, before), indices, this.name).reduce<number[][]>(
      (earlier, subscript) =>
        Array.from({ length: subscript.count }, (_, k) =>
          earlier.map((head) => [...head, offsetAt(subscript, k) + 1]),
        ).flat(),
      [[]],
    );
  }

  read(frame: Frame, selectors: readonly Selector[]): Operand {
    let value = frame.read(this.slot);
    if (value === undefined)
      throw failure(
        this.site,
        `${this.name} has no value yet, so it cannot be updated.`,
        `Set it first, as in ${this.name} = 0.`,
      );
    try {
      for (const selector of selectors)
        value = unbox(box(readStep(frame, this.site, box(value), selector, this.name)[0] ?? EMPTY));
      return value;
    } catch (error) {
      throw located(error, this.site);
    }
  }

  write(frame: Frame, selectors: readonly Selector[], source: Operand | typeof DELETE): void {
    if (selectors.length === 0) {
      frame.write(this.slot, share(source as Operand));
      return;
    }
    const target = box(frame.readForUpdate(this.slot) ?? EMPTY);
    if (source !== DELETE && !isOnlyCopied(source, target, selectors)) share(source);
    try {
      frame.write(this.slot, unbox(assign(target, selectors, source, this.name, frame.interpreter.session.warn)));
    } catch (error) {
      if (error instanceof UserError && writeProperty(frame, this.site, target, selectors, source, this.name)) return;
      throw located(error, this.site);
    }
  }

  show(frame: Frame, node: Expression | undefined): void {
    show(frame, frame.read(this.slot) as Operand, this.name, this.steps.length === 0 ? node : undefined);
  }
}

/** Gives a variable its next value. It owns a temporary made since `mark`, and what it owned before is recycled. */
function replace(frame: Frame, slot: number, source: Fusible, mark: number): void {
  const old = frame.owned(slot);
  const value = source instanceof Chain ? source.compute(old) : force(source);
  const oldArray = typeof old === 'object' && isNumeric(old) ? old : undefined;
  const array = typeof value === 'object' && isNumeric(value) ? value : undefined;
  const tookItsStorage = source instanceof Chain && array?.re === oldArray?.re && !array?.im;
  if (!tookItsStorage) {
    if (!array || !adoptTemporary(array, mark)) share(value);
    if (oldArray) release(oldArray);
  }
  frame.write(slot, value);
}

/** It sweeps for itself, which leaves more of a worker's small stack to recursion. */
function compileReplacement({ target, value }: Assign, unit: Unit): Execute {
  const [evaluate, slot] = [compileFusible(value, unit), unit.slotOf(target.name)];
  return (frame) => {
    const mark = markTemporaries();
    const source = evaluate(frame);
    if (typeof source === 'object') replace(frame, slot, source, mark);
    else frame.write(slot, source);
    sweepTemporaries(mark);
    return NEXT;
  };
}

/** `v = [v, …]` and `A = [A; …]`, which in a loop take constant time on average. */
function compileGrowth(node: Assign, unit: Unit): Execute | undefined {
  const { target, value } = node;
  if (value.type !== 'matrix' || value.cell || value.rows.length === 0) return undefined;
  const [[head, ...beside], below, further] = value.rows;
  if (head?.type !== 'name' || head.name !== target.name || further || beside.length > 0 === (below !== undefined))
    return undefined;
  const [slot, site] = [unit.slotOf(head.name), unit.site(value)];
  const [evaluateHead, evaluateRest] = [compileExpression(head, unit), compileList(below ?? beside, unit)];
  const [join, appendRows] = [compileJoin(value, unit), rowAppender()];
  const append = (frame: Frame, array: Operand | View, rest: readonly Operand[]): boolean => {
    const added = rest.length === 1 ? rest[0] : plainNumbers([rest]);
    if (added === undefined || !frame.interpreter.host.generatesCode) return false;
    try {
      if (below && appendRows(frame, slot, array, added)) return true;
      return !(array instanceof View) && appendAtEnd(frame, slot, array, added, below ? 0 : 1);
    } catch (error) {
      throw located(error, site);
    }
  };
  return (frame) => {
    const mark = markTemporaries();
    const array = (below && frame.growing(slot)) ?? evaluateHead(frame);
    const rest = evaluateRest(frame);
    if (!append(frame, array, rest))
      replace(frame, slot, join(frame, below ? [[force(array)], rest] : [[force(array), ...rest]]), mark);
    sweepTemporaries(mark);
    return NEXT;
  };
}

/** `name(i) = …` and `name(i, j) = …`. */
function compileShortAssign(node: Assign, args: readonly Expression[], unit: Unit): Execute {
  const [evaluate, slot, site] = [compileFusible(node.value, unit), unit.slotOf(node.target.name), unit.site(node)];
  const place = new Place({ ...node.target, steps: [] }, unit, site);
  const [first, second] = compileArguments(args, unit);
  const [usesEnd, appendRows] = [mentionsEnd(args), rowAppender()];
  const addsRow = (frame: Frame, i: Fusible, j: Fusible | undefined, row: Operand): boolean => {
    const matrix =
      j === COLON && typeof row === 'object' && row.shape[0] === 1 && (frame.growing(slot) ?? frame.owned(slot));
    try {
      return typeof matrix === 'object' && i === matrix.shape[0] + 1 && appendRows(frame, slot, matrix, row);
    } catch (error) {
      throw located(error, site);
    }
  };
  return (frame) => {
    const source = evaluate(frame);
    const target = usesEnd ? (frame.growing(slot) ?? frame.read(slot) ?? EMPTY) : undefined;
    const i = first(frame, target);
    const j = second?.(frame, target);
    const array = frame.owned(slot);
    if (typeof source === 'number' && typeof array === 'object' && array.kind === 'double' && !array.im) {
      const offset = entryOffset(array, i, j);
      if (offset >= 0 && isWritable(array)) {
        array.re[offset] = source;
        return NEXT;
      }
    }
    const isQuick = typeof source === 'object' && frame.interpreter.host.generatesCode;
    const slice = isQuick && writableSlice(array, i, j);
    if (slice && writeSlice(slice, source)) return NEXT;
    const value = force(source);
    if ((slice && value !== source && writeSlice(slice, value)) || (isQuick && addsRow(frame, i, j, value)))
      return NEXT;
    place.write(frame, [{ type: 'paren', indices: computed(i, j) }], value);
    return NEXT;
  };
}

export function compileAssign(node: Assign, unit: Unit): Execute {
  const { target, value, operator, shows } = node;
  const isEmptyLiteral =
    (value.type === 'matrix' && !value.cell && value.rows.length === 0) ||
    (value.type === 'string' && value.value === '');
  if (!operator && !shows) {
    if (target.steps.length === 0) return compileGrowth(node, unit) ?? compileReplacement(node, unit);
    if (areShort(target.steps) && !isEmptyLiteral)
      return sweeping(compileShortAssign(node, target.steps[0].args, unit));
  }
  const evaluate = compileExpression(value, unit);
  const place = new Place(target, unit, unit.site(node));
  const operate = operator && operation(operator, unit.site(node, [target, value]));
  const deletes =
    isEmptyLiteral &&
    (target.steps.at(-1)?.type === 'paren' || (value.type === 'matrix' && target.steps.at(-1)?.type === 'field'));
  return sweeping((frame) => {
    const source = evaluate(frame);
    const selectors = place.selectors(frame);
    if (operate) place.write(frame, selectors, force(operate(frame, place.read(frame, selectors), source)));
    // Where "" is a string, it is a value like any other.
    else place.write(frame, selectors, deletes && box(source).kind !== 'special' ? DELETE : source);
    if (shows) place.show(frame, value);
    return NEXT;
  });
}

/** Octave's assignment inside an expression, as in `a = b = 0`. Its value is what was assigned. */
export function compileAssignment(
  { statement, isCondition }: Expression & { type: 'assignment' },
  unit: Unit,
): Evaluate {
  const { target, value, operator } = statement;
  const [evaluate, slot] = [compileExpression(value, unit), unit.slotOf(target.name)];
  const place = new Place(target, unit, unit.site(statement));
  const operate = operator && operation(operator, unit.site(statement, [target, value]));
  return (frame) => {
    if (isCondition) frame.interpreter.session.warn(`This condition assigns to ${target.name}.\nTo compare, write ==.`);
    const [source, selectors] = [evaluate(frame), place.selectors(frame)];
    const result = operate ? force(operate(frame, place.read(frame, selectors), source)) : source;
    // The expression around it may hold the old value, which must not change in place.
    share(frame.owned(slot) ?? 0);
    place.write(frame, selectors, result);
    return result;
  };
}

/** Where one value of a multiple assignment goes; the place of `~` is null. */
interface Path {
  readonly place: Place | null;
  readonly selectors: readonly Selector[];
}

export function compileAssignMany(node: AssignMany, unit: Unit): Execute {
  const site = unit.site(node);
  const evaluate = compileMany(node.value, unit);
  const places = node.targets.map((target) => target && new Place(target, unit, site));
  const store = (frame: Frame, paths: readonly Path[], values: readonly Operand[]): void => {
    if (values.length < paths.length) {
      const message = `The right side gives ${counted(values.length, 'value')}, but the left side needs ${paths.length}.`;
      throw failure(site, message, 'To set several variables at once, write [a, b] = deal(1, 2).');
    }
    for (const [k, { place, selectors }] of paths.entries()) place?.write(frame, selectors, values[k]);
    // `[varargout{1:nargout}] = f(…)` with no result wanted still passes on the one that f gives.
    if (paths.length === 0 && values.length > 0 && places[0]?.name === 'varargout')
      places[0].write(frame, [{ type: 'brace', indices: [1] }], values[0]);
    if (node.shows && paths.length > 0)
      for (const [k, place] of places.entries()) place?.show(frame, k === places.length - 1 ? node.value : undefined);
  };
  return (frame) => {
    const paths = places.flatMap((place) => (place?.paths(frame) ?? [[]]).map((selectors) => ({ place, selectors })));
    store(frame, paths, evaluate(frame, paths.length).map(share));
    return NEXT;
  };
}
