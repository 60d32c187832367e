// Follows a variable or a function through all the cells: to where it is set, and to each place that means it.
import { UserError } from '../../../core/user-error';
import type { Cell } from '../../../formats/notebook/model';
import { ParseError } from '../../../language/syntax/span';
import { nameFault } from '../matrix-cell/entries';
import { type Mention, mentionsIn } from './mentions';
import { type Place, textsOf } from './places';

interface Use extends Mention, Place {
  /** The position of its cell. */
  readonly index: number;
}

/** A name, with the spot in a code cell where the user points at it. Without one, it is a name of the notebook. */
export interface Pointed {
  readonly name: string;
  readonly at?: { readonly cellId: string; readonly offset: number };
}

/** `unreadable` holds the cells that mention the name and do not parse. */
function usesOf(cells: readonly Cell[], name: string): { uses: Use[]; unreadable: Cell[] } {
  const unreadable: Cell[] = [];
  const uses = cells.flatMap((cell, index) =>
    (cell.kind === 'text' ? [] : textsOf(cell)).flatMap((text, part): Use[] => {
      const where = { cellId: cell.id, part, index };
      if (cell.kind === 'matrix' && part === 0)
        return text === name ? [{ ...where, start: 0, end: name.length, role: 'sets', outOfReach: false }] : [];
      try {
        // In brackets, `a -b` is no command.
        if (cell.kind === 'code') return mentionsIn(text, name).map((mention) => ({ ...mention, ...where }));
        return mentionsIn(`(${text})`, name).map((each) => ({
          ...each,
          ...where,
          start: each.start - 1,
          end: each.end - 1,
        }));
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        unreadable.push(cell);
        return [];
      }
    }),
  );
  return { uses, unreadable };
}

const isSetting = ({ role }: Use): boolean => role === 'sets' || role === 'sets a part';
const isDefining = ({ role }: Use): boolean => role === 'defines';

function pointedUse(uses: readonly Use[], { at }: Pointed): Use | undefined {
  return uses.find(({ cellId, start, end }) => cellId === at?.cellId && start <= at.offset && at.offset <= end);
}

/** The uses that mean the same thing as `pointed`, or without that, the notebook's variable or function. */
function meaningTheSame(uses: readonly Use[], pointed: Use | undefined): Use[] {
  if (pointed?.owner)
    return uses.filter(
      ({ index, part, owner }) =>
        index === pointed.index && part === pointed.part && owner?.start === pointed.owner?.start,
    );
  const shared = uses.filter(({ owner }) => !owner);
  if (shared.some(isDefining)) return shared;
  return pointed?.outOfReach ? [] : shared.filter(({ outOfReach }) => !outOfReach);
}

/** Whether `use` runs before `setting` can have had effect. A matrix cell's entries come before its name. */
function precedes(use: Use, setting: Use, from = setting.loopFrom ?? setting.setFrom ?? setting.start): boolean {
  return use.index === setting.index ? use.part > 0 || use.start < from : use.index < setting.index;
}

/** Where the name gets the value that it has at that spot: the last whole assignment above, or its function's heading. */
export function definitionOf(cells: readonly Cell[], pointed: Pointed): Place | undefined {
  const { uses } = usesOf(cells, pointed.name);
  const here = pointedUse(uses, pointed);
  const same = meaningTheSame(uses, here);
  const settings = same.filter(isSetting);
  const above = settings.filter(
    (setting) => !here || setting === here || !precedes(here, setting, setting.setFrom ?? setting.start),
  );
  return above.findLast(({ role }) => role === 'sets') ?? above[0] ?? same.find(isDefining) ?? settings[0];
}

export interface Surroundings {
  /** Whether the library or an attached file has a function of that name. */
  isFunction(name: string): boolean;
  /** Whether the last run left a variable of that name, perhaps from a file. */
  isVariable(name: string): boolean;
  cellNumber(id: string): number;
}

function readableUses(cells: readonly Cell[], name: string, { cellNumber }: Surroundings): Use[] {
  const { uses, unreadable } = usesOf(cells, name);
  if (unreadable.length > 0)
    throw new UserError(
      `Cell ${cellNumber(unreadable[0].id)} uses ${name} and has a syntax error.`,
      'Mend that first.',
    );
  return uses;
}

function checkIsFree(cells: readonly Cell[], name: string, renamed: readonly Use[], around: Surroundings): void {
  const fault = name === 'ans' ? 'ans always holds the last result.' : nameFault(name);
  if (fault) throw new UserError(fault);
  const [{ owner, index }] = renamed;
  const isFunction = renamed.some(isDefining);
  const clashes = (use: Use): boolean => {
    if (owner) return use.index === index && owner.start <= use.start && use.start < owner.end;
    // A function with a name of its own is in the way only if it mentions what is being renamed.
    const { owner: other } = use;
    if (other)
      return renamed.some((each) => each.index === use.index && other.start <= each.start && each.start < other.end);
    return isFunction || !use.outOfReach;
  };
  const clash = readableUses(cells, name, around).find(clashes);
  if (clash) throw new UserError(`Cell ${around.cellNumber(clash.cellId)} already uses the name ${name}.`);
  if (!owner && around.isVariable(name)) throw new UserError(`There is already a variable named ${name}.`);
  if (isFunction && around.isFunction(name)) throw new UserError(`There is already a function named ${name}.`);
}

/** The places to change for a renaming that leaves every result as it is. Throws where there can be none. */
export function placesToRename(
  cells: readonly Cell[],
  pointed: Pointed,
  newName: string,
  around: Surroundings,
): Place[] {
  const { name } = pointed;
  const uses = readableUses(cells, name, around);
  const here = pointedUse(uses, pointed);
  const same = meaningTheSame(uses, here);
  const [first] = same.filter(isSetting);
  const isFunction = same.some(isDefining);
  if (isFunction && first)
    throw new UserError(`${name} is both a function and a variable here.`, 'Use Find and replace.');
  // Until `sum = sum(x)` has run, the name means the function.
  const early = new Set(first ? same.filter((use) => use.role === 'reads' && precedes(use, first)) : []);
  const comesFromElsewhere = early.size > 0 && (!around.isFunction(name) || (here && early.has(here)));
  if (comesFromElsewhere || !(first || isFunction))
    throw new UserError(`${name} gets its meaning from outside this notebook’s cells, so it cannot be renamed here.`);
  const places = same.filter((use) => !early.has(use));
  if (newName !== name) checkIsFree(cells, newName, places, around);
  return places;
}
