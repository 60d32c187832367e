import { elementCount } from '../../core/array/shape';
import { offsetAt } from '../../core/array/subscript';
import { counted, UserError } from '../../core/user-error';
import { assign, DELETE } from '../indexing/assign';
import { COLON, type Selector, toSubscripts } from '../indexing/subscripts';
import type { Frame } from '../runtime/frame';
import { failure, located } from '../runtime/run-error';
import type { Site, Unit } from '../runtime/unit';
import type { Assign, AssignMany, Expression, Target } from '../syntax/tree';
import { EMPTY } from '../values/construct';
import { box, type Operand, unbox } from '../values/operand';
import { share } from '../values/sharing';
import type { Value } from '../values/value';
import { compileSteps } from './access';
import { type Evaluate, type Execute, NEXT } from './code';
import { exactCode } from './exact-code';
import { compileExpression, compileFusible, compileMany } from './expressions';
import { force, replacing } from './fusion';
import { operation } from './operators';
import { readStep, writeProperty } from './properties';

/** Shows a value, with the library call that gave it if that call was the whole of `node`. */
export function show(frame: Frame, value: Operand, name: string, node: Expression | undefined): void {
  const { host, lastCall } = frame.interpreter;
  const span = lastCall?.site.source === frame.unit.source ? lastCall.site.span : undefined;
  const origin = node && span?.start === node.start && span.end === node.end ? lastCall : undefined;
  origin?.values.forEach(share);
  const shown = box(share(value));
  host.display(shown, name, node && origin && { ...origin, exact: exactCode(node, frame, shown, name) });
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
    if (source !== DELETE) share(source);
    if (selectors.length === 0) {
      frame.write(this.slot, source as Operand);
      return;
    }
    const target = box(frame.readForUpdate(this.slot) ?? EMPTY);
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

export function compileAssign(node: Assign, unit: Unit): Execute {
  const { target, value, operator, shows } = node;
  if (target.steps.length === 0 && !operator && !shows) {
    const [evaluate, slot] = [compileFusible(value, unit), unit.slotOf(target.name)];
    return (frame) => {
      const source = evaluate(frame);
      frame.write(slot, typeof source === 'object' ? replacing(frame.owned(slot), source) : source);
      return NEXT;
    };
  }
  const evaluate = compileExpression(value, unit);
  const place = new Place(target, unit, unit.site(node));
  const operate = operator && operation(operator, unit.site(node, [target, value]));
  const isEmptyLiteral =
    (value.type === 'matrix' && !value.cell && value.rows.length === 0) ||
    (value.type === 'string' && value.value === '');
  const deletes =
    isEmptyLiteral &&
    (target.steps.at(-1)?.type === 'paren' || (value.type === 'matrix' && target.steps.at(-1)?.type === 'field'));
  return (frame) => {
    const source = evaluate(frame);
    const selectors = place.selectors(frame);
    if (operate) place.write(frame, selectors, force(operate(frame, place.read(frame, selectors), source)));
    // Where "" is a string, it is a value like any other.
    else place.write(frame, selectors, deletes && box(source).kind !== 'special' ? DELETE : source);
    if (shows) place.show(frame, value);
    return NEXT;
  };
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
