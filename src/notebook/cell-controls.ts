import {
  BY_ORDER,
  type ControlCall,
  type ControlValue,
  type SavedControl,
  sameCall,
  sameControls,
} from '../formats/notebook/controls';
import type { Site } from '../language/runtime/unit';
import type { Control } from '../language/session';
import { callsAround, pairCalls } from './control-calls';

/** A cell's saved controls, and the same under the names that its code has for them now. */
export interface RenamedControls {
  readonly from: readonly SavedControl[];
  readonly to: readonly SavedControl[];
}

interface Maker {
  readonly call: ControlCall;
  readonly values: (ControlValue | null)[];
  turns: number;
}

interface Place {
  readonly maker: Maker;
  readonly variable?: string;
  readonly holders: readonly string[];
}

/** The calls in one source, by kind and offset. */
type Places = Map<string, Place>;

const isSet = ({ values }: SavedControl): boolean => values.some((value) => value !== null);

/** Hands out the controls of one run of one cell, each with the value that the user gave it. */
export class CellControls {
  /** Saved controls of code that this run has not reached. */
  private unreached: readonly SavedControl[];
  /** Those whose call is gone. They keep their name, so that a line which is put back gets its value back. */
  private readonly removed: SavedControl[] = [];
  private readonly byOrder: (ControlValue | null)[];
  private readonly makers: Maker[] = [];
  private readonly places = new Map<string, Places>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly saved: readonly SavedControl[]) {
    this.unreached = saved.filter((control) => !sameCall(control, BY_ORDER));
    this.byOrder = [...(saved.find((control) => sameCall(control, BY_ORDER))?.values ?? [])];
  }

  claim(kind: string, site: Site): Control {
    const key = `${kind} ${site.span.start}`;
    const places: Places = this.places.get(site.source) ?? new Map();
    this.places.set(site.source, places);
    if (!places.has(key)) this.survey(kind, site, places);
    const { maker, variable, holders } = places.get(key) as Place;
    const turn = maker.turns++;
    const index = this.counts.get(kind) ?? 0;
    this.counts.set(kind, index + 1);
    if (kind === BY_ORDER.kind && index < this.byOrder.length) {
      maker.values[turn] ??= this.byOrder[index];
      this.byOrder[index] = null;
    }
    return { id: { call: maker.call, turn }, value: maker.values[turn] ?? undefined, index, variable, holders };
  }

  /** Gives the saved values to all the calls around `site` at once, since each call is told by how it differs from the rest. */
  private survey(kind: string, site: Site, places: Places): void {
    const found = callsAround(site, kind);
    const { within } = found[0].call;
    const belongs = (control: SavedControl): boolean => control.kind === kind && control.within === within;
    const before = this.unreached.filter(belongs);
    this.unreached = this.unreached.filter((control) => !belongs(control));

    // Calls that read the same are one call, and their controls are told apart by turn.
    const calls = found
      .map(({ call }) => call)
      .filter((call, at, all) => all.findIndex((other) => sameCall(other, call)) === at)
      .filter((call) => !this.makers.some((maker) => sameCall(maker.call, call)));
    const pairs = pairCalls(calls, before);
    for (const call of calls) this.makers.push({ call, values: [...(pairs.get(call)?.values ?? [])], turns: 0 });
    const taken = new Set(pairs.values());
    for (const control of before)
      if (!taken.has(control) && control.name && isSet(control)) this.removed.push({ ...control, code: '' });

    for (const { call, start, variable, holders } of found) {
      const maker = this.makers.find((other) => sameCall(other.call, call)) as Maker;
      places.set(`${kind} ${start}`, { maker, variable, holders });
    }
  }

  /** Undefined if what is saved is up to date. `finished` says that the run has made all its controls. */
  renamed(finished: boolean): RenamedControls | undefined {
    const waiting = { ...BY_ORDER, values: this.byOrder };
    const all = [
      ...this.makers.map(({ call, values }) => ({ ...call, values: Array.from(values, (value) => value ?? null) })),
      ...this.unreached,
      ...this.removed,
      ...(!finished && isSet(waiting) ? [waiting] : []),
    ];
    const to = all.some(isSet) ? all : [];
    return sameControls(this.saved, to) ? undefined : { from: this.saved, to };
  }
}
