// Decides which calls of a cell share a picture, and in which picture each dragged vector has its tip.
import type { SmallMatrix } from '../../core/geometry/small-matrix';
import type { Vector } from '../../core/geometry/vector';
import { numberText } from '../../core/geometry/wording';
import { UserError } from '../../core/user-error';
import type { Session, Setting } from '../../language/session';
import type { Value } from '../../language/values/value';
import { caption, plainText } from '../plots/captions';
import { openFiguresOf } from '../plots/open-figures';
import type { Paint } from '../plots/picture';
import { lengthOf, placeOf, vectorItem, viewOf } from './items';
import type { Dragged } from './matrix-control';
import { type Item, type SceneData, type Tips, VECTOR_COLORS, type View } from './model';
import { columnNames } from './names';
import type { Transformation, TransformData } from './transform';

/** What one call draws, or several under `hold on`. */
export interface Part {
  /** The sentences that begin its text alternative. */
  readonly subjects: readonly string[];
  readonly views: readonly View[];
  readonly transform?: Transformation;
  /** Of its vectors, in the order of their colours. */
  readonly names: readonly string[];
  readonly title?: string;
}

/** An argument of a picture, and the vectors of it that are drawn. */
export interface Input {
  readonly value: Value;
  readonly code: string;
  readonly columns: SmallMatrix;
}

interface Guest extends Dragged {
  view: number;
  /** No call has drawn it yet, so a later one may take it. */
  isLoose: boolean;
}

interface Draft {
  part: Part;
  guests: Guest[];
  key: string;
}

/** The picture that the next one joins under `hold on`, in this cell or a later one. */
const LATEST: Setting<Part | undefined> = { key: 'scene', initial: undefined };
const MOST_ITEMS = 100;

const tooFull = (): UserError =>
  new UserError(`One picture can hold up to ${MOST_ITEMS} vectors and other things.`, 'Start another with figure.');

/** Adds the name if it is new. */
export function colorAmong(names: string[], name: string): Paint {
  if (!names.includes(name)) names.push(name);
  return VECTOR_COLORS[names.indexOf(name) % VECTOR_COLORS.length];
}

const same = (a: Vector, b: Vector): boolean => a.length === b.length && a.every((entry, k) => entry === b[k]);
const dimensionOf = ({ control }: Dragged): number => control.columns[0].length;

/** Equal entries are not enough, since a drag may pass over any other vector. */
function isDrawnBy({ value, holders, control }: Dragged, input: Input): boolean {
  const mentions = input.code.split(/\W+/).some((word) => word === 'drag' || holders.includes(word));
  const shares = input.columns.some((column) => control.columns.some((own) => same(own, column)));
  return shares && (mentions || input.value === value);
}

function overlaid(under: View, over: View): View {
  const isNew = ({ title, value, marks }: Item): boolean =>
    !under.items.some(
      (old) => old.title === title && old.value === value && marks.length === 1 && marks[0].is === 'arrow',
    );
  const items = [...under.items, ...over.items.filter(isNew)];
  if (items.length > MOST_ITEMS) throw tooFull();
  return { ...under, title: under.title ?? over.title, items, frame: [...under.frame, ...over.frame] };
}

/** Both in one picture, and the position of the first view that they share; undefined if there is none. */
function joined(old: Part, next: Part): [Part, number] | undefined {
  const views = [...(next.views.length > old.views.length ? next : old).views];
  const transform = old.transform ?? next.transform;
  if ((old.transform && next.transform) || (transform && views.length > 1)) return undefined;
  const isOldFewer = old.views.length < views.length;
  const places = (isOldFewer ? old : next).views.map((view) => {
    const at = views.findIndex(
      ({ dimension, title }) => dimension === view.dimension && (!title || !view.title || title === view.title),
    );
    if (at >= 0) views[at] = isOldFewer ? overlaid(view, views[at]) : overlaid(views[at], view);
    return at;
  });
  if (places.includes(-1)) return undefined;
  const subjects = [...new Set([...old.subjects, ...next.subjects])];
  return [{ ...old, subjects, views, transform, names: next.names }, places[0]];
}

const told = ({ title, value, remark }: Item): string => `${title}: ${[value ?? [], remark ?? []].flat().join(', ')}.`;

/** The scenes of one run of one cell. Each is shown at once, so that a tip can be dragged back from where the cell fails. */
export class OpenScenes {
  private drafts: Draft[] = [];
  private begun = 0;
  private latest: Draft | undefined;

  constructor(private readonly session: Session) {
    session.atEnd(() => this.takeTitle());
  }

  /** What the next call adds to, if hold is on. */
  held(): Part | undefined {
    const axes = openFiguresOf(this.session).heldAxes();
    // Hold that an earlier cell left on for an ordinary plot says nothing of its scenes.
    return axes && (this.latest || axes.layers.length === 0) ? this.session.get(LATEST) : undefined;
  }

  /** Makes the next picture a new one, held or not. */
  end(): void {
    this.takeTitle();
    this.latest = undefined;
    this.session.set(LATEST, undefined);
  }

  /** Vectors that are made one after another share a picture. */
  addDrag(drag: Dragged): void {
    const { latest } = this;
    const mayJoin = latest && (latest.part.subjects.length === 0 || this.held());
    const view = mayJoin ? latest.part.views.findIndex(({ dimension }) => dimension === dimensionOf(drag)) : -1;
    const blank = { ...viewOf([], drag.control.columns), frame: [] };
    const draft = latest && view >= 0 ? latest : this.begin({ subjects: [], views: [blank], names: [] });
    if (draft.guests.length === MOST_ITEMS) throw tooFull();
    draft.guests.push({ ...drag, view: Math.max(0, view), isLoose: true });
    this.publish(draft);
  }

  add(part: Part, inputs: readonly Input[]): void {
    const held = this.held();
    const [whole, shared] = (held && joined(held, part)) ?? [part, undefined];
    if (held && held.subjects.length > 0 && shared === undefined && !(held.transform && part.transform))
      this.session.note('This picture does not fit the axes of the one that is held, so it is drawn apart.');
    const viewFor = (guest: Guest): number =>
      part.views.length === 1 && part.views[0].dimension === dimensionOf(guest)
        ? (shared ?? 0)
        : part.views.findLastIndex(({ dimension }) => dimension === dimensionOf(guest));
    const isWanted = (guest: Guest): boolean => viewFor(guest) >= 0 && inputs.some((input) => isDrawnBy(guest, input));

    // A picture of dragged vectors alone gives its place to the first that draws one of them.
    const continued = shared === undefined ? undefined : this.latest;
    if (!continued) this.takeTitle();
    const vacant = this.drafts.find((other) => other.part.subjects.length === 0 && other.guests.some(isWanted));
    const draft = continued ?? vacant ?? this.begin(whole);
    if (vacant && vacant !== draft) {
      this.session.withdraw(draft.key);
      this.drafts = this.drafts.filter((other) => other !== vacant);
      draft.key = vacant.key;
      draft.guests.unshift(...vacant.guests.map((guest) => ({ ...guest, view: viewFor(guest) })));
    }
    const wasVacant = draft.part.subjects.length === 0;
    const regroups = wasVacant || whole.views.length > draft.part.views.length;
    for (const guest of draft.guests) {
      if (regroups && !wasVacant) guest.view = shared ?? 0;
      if (wasVacant || (guest.isLoose && isWanted(guest))) guest.view = Math.max(0, viewFor(guest));
      guest.isLoose &&= !isWanted(guest);
    }
    for (const other of this.drafts.filter((each) => each !== draft)) {
      const wanted = other.guests.filter(isWanted);
      if (wanted.length === 0) continue;
      if (other.part.subjects.length > 0)
        other.guests = other.guests.filter((guest) => !(guest.isLoose && isWanted(guest)));
      const fresh = wanted.filter(({ control }) => !draft.guests.some((guest) => guest.control === control));
      draft.guests.push(...fresh.map((guest) => ({ ...guest, view: viewFor(guest), isLoose: false })));
      this.show(other);
    }
    draft.part = whole;
    this.publish(draft);
  }

  private begin(part: Part): Draft {
    this.takeTitle();
    const draft = { part, guests: [], key: `scene ${this.begun++}` };
    this.drafts.push(draft);
    return draft;
  }

  private publish(draft: Draft): void {
    this.latest = draft;
    this.session.set(LATEST, draft.part);
    this.show(draft);
  }

  /** `title` after a scene finds no plot to stand over, so the scene has it. */
  private takeTitle(): void {
    const label = this.latest && openFiguresOf(this.session).takeUnusedTitle();
    if (!label || !this.latest) return;
    this.latest.part = { ...this.latest.part, title: plainText(caption(label)) };
    this.publish(this.latest);
  }

  private show({ part, guests, key }: Draft): void {
    const { transform, title } = part;
    const [views, names] = [[...part.views], [...part.names]];
    const tips = guests.map(({ control, view, isLoose }): Tips => {
      const looks = columnNames(control.name, control.columns.length).map((name, j) => {
        const at = control.columns[j];
        const isTip = ({ marks: [mark] }: Item): boolean => mark?.is === 'arrow' && !mark.from && same(mark.to, at);
        const arrows = isLoose ? [] : views[view].items.filter(isTip);
        const item = arrows.find((arrow) => arrow.title === name) ?? arrows[0];
        const basis = isLoose || !transform ? -1 : transform.columns.findIndex((column) => same(column, at));
        if (item || basis >= 0) return { name, color: item?.color ?? VECTOR_COLORS[basis] };
        const color = colorAmong(names, name);
        const own = vectorItem({ name, at, color }, `length ${numberText(lengthOf(at))}`);
        views[view] = { ...views[view], items: [...views[view].items, own], frame: [...views[view].frame, at] };
        return { name, color };
      });
      return { control, view, looks };
    });
    const subjects = part.subjects.length > 0 ? part.subjects : [`Vectors to drag in ${placeOf(views[0].frame[0])}.`];
    const facts = views.flatMap((view) => [...(view.title ? [`${view.title}.`] : []), ...view.items.map(told)]);
    const text = [title ?? [], subjects.join(' '), facts].flat().join('\n');
    const scene: SceneData = { title, views, tips };
    const data: TransformData | SceneData = { ...transform, ...scene };
    this.session.show({ kind: transform ? 'transform' : 'scene', text, data }, key);
  }
}

const makeOpenScenes = (session: Session): OpenScenes => new OpenScenes(session);

export function openScenesOf(session: Session): OpenScenes {
  return session.local(makeOpenScenes);
}
