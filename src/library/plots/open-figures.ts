import { counted, UserError } from '../../core/user-error';
import type { Session, Setting } from '../../language/session';
import { MAX_AXES_ID } from './handles';
import { type Axes, BLANK, type Figure, frameOf, type Label, newAxes, WHOLE, withAxes, withLook } from './model';
import type { Region } from './picture';
import { figureExhibit } from './render/exhibit';

// The state is split so that a fresh plot reads only small facts that seldom change, never another cell's data.
/** The open figures' numbers, the current one last, joined by commas so that equal lists are equal values. */
const NUMBERS: Setting<string> = { key: 'figure numbers', initial: '' };
const contents = (number: number): Setting<Figure> => ({ key: `figure ${number}`, initial: BLANK });
/** Whether the next plot belongs with what the figure has: its axes are held, or were left empty. */
const unfinished = (number: number): Setting<boolean> => ({ key: `figure ${number} unfinished`, initial: false });

const MAX_AXES = 400;
const MAX_SHOWN = 100;
/** A loop that saves every frame keeps only this many of them apart. */
const MAX_SAVED = 30;

interface Draft {
  figure: Figure;
  readonly key: string;
  changed: boolean;
  /** The files that it was saved as, since it last changed. */
  files?: readonly string[];
}

function overlap(a: Region, b: Region): boolean {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return across > 1e-9 && down > 1e-9;
}

/** The figures as one run of one cell sees them. Those that it changes are shown under it. */
export class OpenFigures {
  private readonly drafts = new Map<number, Draft>();
  private begun = 0;

  constructor(private readonly session: Session) {
    session.atEnd(() => this.show());
  }

  get numbers(): number[] {
    return this.session.get(NUMBERS).split(',').filter(Boolean).map(Number);
  }

  /** The current figure's number. Opens one if there is none. */
  get number(): number {
    return this.numbers.at(-1) ?? this.select();
  }

  /** Makes a figure current, opening it if need be; without a number, the first free one. */
  select(wanted?: number): number {
    const open = this.numbers;
    let number = wanted ?? 1;
    while (wanted === undefined && open.includes(number)) number++;
    this.session.set(NUMBERS, [...open.filter((other) => other !== number), number].join());
    if (!open.includes(number)) this.store(number, BLANK);
    return number;
  }

  /** Closes the given figures, or all. What they showed stays on the page. */
  close(numbers?: readonly number[]): void {
    this.show();
    for (const number of numbers ?? [...this.drafts.keys()]) this.drafts.delete(number);
    this.session.set(NUMBERS, numbers ? this.numbers.filter((number) => !numbers.includes(number)).join() : '');
  }

  figure(number = this.number): Figure {
    return this.drafts.get(number)?.figure ?? this.session.get(contents(number));
  }

  /** Prepares for a new plot: a figure that an earlier cell finished is started afresh, without being read. */
  begin(): void {
    const { number } = this;
    if (!this.drafts.has(number) && !this.session.get(unfinished(number))) this.store(number, BLANK);
  }

  /** Empties a figure. It keeps the size that this cell gave it, and does not read what an earlier one drew. */
  clear(number: number, start: Partial<Figure> = {}): void {
    const { size, kept } = this.drafts.get(number)?.figure ?? BLANK;
    const plain = !kept && Object.keys(start).length === 0;
    this.store(number, plain ? BLANK : { ...BLANK, size, kept, ...start });
  }

  /** A change that is not `visible`, such as `hold off`, does not by itself show the figure again. */
  store(number: number, figure: Figure, visible = true): void {
    const old = this.drafts.get(number);
    // What was saved stays on the page as it was, and a change starts another picture.
    const leavesSaved = visible && old?.files !== undefined && this.begun < MAX_SAVED;
    const key = old && !leavesSaved ? old.key : `figure ${++this.begun}`;
    if (this.begun > MAX_SHOWN)
      throw new UserError(
        `One cell can show up to ${counted(MAX_SHOWN, 'figure')}.`,
        'Use subplot, or hold on, to draw more in one figure.',
      );
    this.drafts.set(number, {
      figure,
      key,
      changed: visible || Boolean(old?.changed),
      files: visible ? undefined : old?.files,
    });
    const axes = figure.axes.find(({ id }) => id === figure.current);
    this.session.set(contents(number), figure);
    const empty = axes?.layers.length === 0 && !figure.axes.some(({ within }) => within === axes.id);
    this.session.set(unfinished(number), axes ? axes.held || empty : figure !== BLANK);
  }

  /** Makes the axes that fill `region` current. New ones push out those that they overlap. */
  selectAxes(region: Region, placed = false): Axes {
    const figure = this.figure();
    const place = JSON.stringify(region);
    const found = figure.axes.find((axes) => !axes.overlay && JSON.stringify(axes.region) === place);
    const clashes = (other: Axes): boolean =>
      placed || other.placed ? overlap(frameOf(other), frameOf({ region, placed })) : overlap(other.region, region);
    if (!found) return this.addAxes(region, { placed }, (other) => other.overlay || !clashes(other));
    this.store(this.number, { ...figure, current: found.id });
    return found;
  }

  /** Adds axes over those that `stay`, and makes them current unless they are an overlay. */
  addAxes(region: Region, traits: Partial<Axes> = {}, stay = (_: Axes): boolean => true): Axes {
    const figure = this.figure();
    const axes = { ...newAxes(Math.max(0, ...figure.axes.map(({ id }) => id)) + 1, region), ...traits };
    const all = [...figure.axes.filter(stay), axes];
    if (all.length > MAX_AXES || axes.id > MAX_AXES_ID)
      throw new UserError(`A figure can hold up to ${MAX_AXES} subplots.`);
    this.store(this.number, { ...figure, axes: all, current: axes.overlay ? figure.current : axes.id });
    return axes;
  }

  /** The current axes. Makes them if there are none. */
  get axes(): Axes {
    const { axes, current } = this.figure();
    return axes.find(({ id }) => id === current) ?? this.addAxes(WHOLE);
  }

  /** The current axes if hold is on. It opens no figure, and reads none that an earlier cell finished. */
  heldAxes(): Axes | undefined {
    const number = this.numbers.at(-1);
    if (number === undefined || !(this.drafts.has(number) || this.session.get(unfinished(number)))) return undefined;
    const { axes, current } = this.figure(number);
    return axes.find(({ id, held }) => id === current && held);
  }

  /** Removes the title that this cell gave to empty axes, and gives it. */
  takeUnusedTitle(): Label | undefined {
    for (const [number, { figure }] of this.drafts) {
      const axes = figure.axes.find(({ id, layers }) => id === figure.current && layers.length === 0);
      if (!axes?.look.title) continue;
      this.storeAxes(number, withLook(axes, { title: undefined }), false);
      return axes.look.title;
    }
    return undefined;
  }

  /** Replaces the axes of the same id. */
  storeAxes(number: number, axes: Axes, visible = true): void {
    this.store(number, withAxes(this.figure(number), axes), visible);
  }

  /** Shows the figure as it is now, with a button that downloads it as `file`. */
  save(number: number, file: string): void {
    if (!this.drafts.has(number)) this.store(number, this.figure(number));
    const draft = this.drafts.get(number) as Draft;
    draft.files = [...new Set([...(draft.files ?? []), file])].slice(-MAX_SAVED);
    draft.changed = true;
    this.show();
  }

  /** Shows the figures that changed and have something in them. */
  show(): void {
    for (const draft of this.drafts.values()) {
      if (!draft.changed || !draft.figure.axes.some(({ layers }) => layers.length > 0)) continue;
      draft.changed = false;
      this.session.show(
        figureExhibit(draft.figure, (message) => this.session.warn(message), draft.files),
        draft.key,
      );
    }
  }
}

const makeOpenFigures = (session: Session): OpenFigures => new OpenFigures(session);

export function openFiguresOf(session: Session): OpenFigures {
  return session.local(makeOpenFigures);
}
