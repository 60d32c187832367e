import { counted, UserError } from '../../core/user-error';
import type { Session, Setting } from '../../language/session';
import { type Axes, BLANK, type Figure, newAxes, WHOLE } from './model';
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

interface Draft {
  figure: Figure;
  readonly key: string;
  changed: boolean;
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

  /** A change that is not `visible`, such as `hold off`, does not by itself show the figure again. */
  store(number: number, figure: Figure, visible = true): void {
    const key = this.drafts.get(number)?.key ?? `figure ${++this.begun}`;
    if (this.begun > MAX_SHOWN)
      throw new UserError(
        `One cell can show up to ${counted(MAX_SHOWN, 'figure')}.`,
        'Use subplot, or hold on, to draw more in one figure.',
      );
    this.drafts.set(number, { figure, key, changed: visible || Boolean(this.drafts.get(number)?.changed) });
    const axes = figure.axes.find(({ id }) => id === figure.current);
    this.session.set(contents(number), figure);
    this.session.set(unfinished(number), axes ? axes.held || axes.layers.length === 0 : figure !== BLANK);
  }

  /** Makes the axes that fill `region` current. New ones push out those that they overlap. */
  selectAxes(region: Region): Axes {
    const figure = this.figure();
    const place = JSON.stringify(region);
    const found = figure.axes.find((axes) => JSON.stringify(axes.region) === place);
    const axes = found ?? newAxes(Math.max(0, ...figure.axes.map(({ id }) => id)) + 1, region);
    const all = found ? figure.axes : [...figure.axes.filter((other) => !overlap(other.region, region)), axes];
    if (all.length > MAX_AXES) throw new UserError(`A figure can hold up to ${MAX_AXES} subplots.`);
    this.store(this.number, { ...figure, axes: all, current: axes.id });
    return axes;
  }

  /** The current axes. Makes them if there are none. */
  get axes(): Axes {
    const { axes, current } = this.figure();
    return axes.find(({ id }) => id === current) ?? this.selectAxes(WHOLE);
  }

  /** Replaces the axes of the same id. */
  storeAxes(number: number, axes: Axes, visible = true): void {
    const figure = this.figure(number);
    this.store(number, { ...figure, axes: figure.axes.map((other) => (other.id === axes.id ? axes : other)) }, visible);
  }

  /** Shows the figures that changed and have something in them. */
  show(): void {
    for (const draft of this.drafts.values()) {
      if (!draft.changed || !draft.figure.axes.some(({ layers }) => layers.length > 0)) continue;
      draft.changed = false;
      this.session.show(
        figureExhibit(draft.figure, (message) => this.session.warn(message)),
        draft.key,
      );
    }
  }
}

const makeBoard = (session: Session): OpenFigures => new OpenFigures(session);

export function openFiguresOf(session: Session): OpenFigures {
  return session.local(makeBoard);
}
