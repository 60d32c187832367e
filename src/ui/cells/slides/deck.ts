// Deals a notebook out into slides. Heights are only estimated here, and each slide is then scaled to fit.

import type { Cell, TextCell } from '../../../formats/notebook/model';
import type { TransformData } from '../../../library/pictures/transform';
import type { CellReport, ExhibitOutput, Output } from '../../../worker/protocol';
import { cutAtHeadings } from '../navigation/outline';
import type { CellPart } from '../notebook/CellOutput';

/** A passage of a text cell, or of another cell its code, one output, or the way it ended. */
export type Part =
  | { readonly key: string; readonly cell: TextCell; readonly text: string }
  | { readonly key: string; readonly cell: Cell; readonly shows: CellPart; readonly output?: Output };

export interface Slide {
  readonly key: string;
  readonly heading?: Part;
  readonly parts: readonly Part[];
  /** A picture or a worked solution. The parts stand beside it. */
  readonly stage?: Part;
}

export interface Material {
  readonly cells: readonly Cell[];
  readonly reports: Readonly<Record<string, CellReport | undefined>>;
  /** For each cell, the cells that it follows from. */
  readonly sources: Readonly<Record<string, readonly string[] | undefined>>;
  /** The lines of a code cell that show. */
  shownCode(cell: Cell): string;
}

/** In lines of text, and in characters to the line. */
interface Room {
  readonly lines: number;
  readonly characters: number;
}

const WHOLE: Room = { lines: 19, characters: 100 };
const BESIDE: Room = { lines: 21, characters: 46 };

const CONTROLS = ['slider', 'choice', 'toggle', 'prompt'];
const SMALL = ['slider', 'choice', 'toggle', 'prompt', 'check', 'another', 'handin', 'solutions', 'file-link'];

const outputOf = (part: Part | undefined): Output | undefined => (part && 'shows' in part ? part.output : undefined);

export function exhibitOf(part: Part | undefined): ExhibitOutput | undefined {
  const output = outputOf(part);
  return output?.kind === 'exhibit' ? output : undefined;
}

function isControl(part: Part): boolean {
  const { exhibit = '', data } = exhibitOf(part) ?? {};
  if (exhibit !== 'scene' && exhibit !== 'transform') return CONTROLS.includes(exhibit);
  const { tips, control } = data as TransformData;
  return tips.length > 0 || control !== undefined;
}

const takesStage = (part: Part): boolean => !SMALL.includes(exhibitOf(part)?.exhibit ?? SMALL[0]);

const wrapped = (text: string, characters: number): number =>
  text.split('\n').reduce((lines, line) => lines + Math.max(1, Math.ceil(line.length / characters)), 0);

function linesOf(part: Part, { characters }: Room, material: Material): number {
  if ('text' in part) return 0.7 + (/^(\$\$|\\\[)/.test(part.text) ? 3 : wrapped(part.text, characters));
  const { cell, shows, output } = part;
  if (cell.kind === 'matrix' && shows === 'input') return 3 + 1.5 * cell.entries.length;
  if (shows === 'input') return 1.5 + wrapped(material.shownCode(cell), 0.85 * characters);
  if (output?.kind === 'value') return 1 + 1.2 * Math.min(output.view.shape[0], 14);
  if (output?.kind === 'exhibit') return takesStage(part) ? 12 : 2;
  return output && 'text' in output ? 0.5 + Math.min(wrapped(output.text.trimEnd(), characters), 14) : 2.5;
}

/** Paragraphs, unless a fence, a formula or a fold might run across a blank line. */
function paragraphsOf(text: string): string[] {
  const paragraphs: string[] = [];
  for (const piece of text.split(/\n\s*\n(?![ \t])/).filter((each) => each.trim())) {
    const last = paragraphs.at(-1) ?? '';
    const isOpen = [/^ *(```|~~~)/gm, /\$\$/g, /\\[[\]]/g, /<\/?details/g].some(
      (mark) => (last.match(mark)?.length ?? 0) % 2,
    );
    if (isOpen) paragraphs[paragraphs.length - 1] += `\n\n${piece}`;
    else paragraphs.push(piece);
  }
  return paragraphs;
}

function partsOf(cell: Cell, material: Material): Part[] {
  const { outputs = [], status = 'done' } = material.reports[cell.id] ?? {};
  const part = (shows: CellPart, output?: Output): Part => ({ key: `${cell.id} ${shows}`, cell, shows, output });
  return [
    ...(cell.kind === 'matrix' || material.shownCode(cell).trim() ? [part('input')] : []),
    ...outputs.map((output, position) => part(position, output)),
    ...(status === 'done' ? [] : [part('ending')]),
  ];
}

interface Section {
  readonly heading?: Part;
  readonly parts: Part[];
}

function sectionsOf(material: Material): Section[] {
  const sections: Section[] = [{ parts: [] }];
  const add = (...parts: Part[]): unknown => sections[sections.length - 1].parts.push(...parts);
  for (const cell of material.cells) {
    if (cell.kind !== 'text') {
      add(...partsOf(cell, material));
      continue;
    }
    cutAtHeadings(cell.source).forEach((text, at) => {
      if (at % 2 === 1) sections.push({ heading: { key: `${cell.id} ${at}`, cell, text }, parts: [] });
      else add(...paragraphsOf(text).map((each, k) => ({ key: `${cell.id} ${at}.${k}`, cell, text: each })));
    });
  }
  return sections.filter(({ heading, parts }) => heading || parts.length > 0);
}

function slidesOfSection({ heading, parts }: Section, controls: readonly Part[], material: Material): Slide[] {
  const slides: Slide[] = [];
  /** A result brings the controls of its own cell, and a picture all that move it. */
  const withControls = (some: readonly Part[], stage?: Part): Part[] => {
    const cells = [...some, stage].flatMap((part) => (part && outputOf(part) ? part.cell.id : []));
    const wanted = new Set([...cells, ...((stage && material.sources[stage.cell.id]) ?? [])]);
    return [...some, ...controls.filter((each) => wanted.has(each.cell.id) && each !== stage && !some.includes(each))];
  };
  const fits = (some: readonly Part[], stage?: Part): boolean => {
    const room = stage ? BESIDE : WHOLE;
    return withControls(some, stage).reduce((total, part) => total + linesOf(part, room, material), 0) <= room.lines;
  };
  const deal = (flow: readonly Part[]): void => {
    for (let from = 0, end = 1; from < flow.length; end++) {
      if (end < flow.length && fits(flow.slice(from, end + 1))) continue;
      slides.push({ key: flow[from].key, heading, parts: withControls(flow.slice(from, end)) });
      from = end;
    }
  };
  /** Deals what leads up to a picture, and gives the parts that stay beside it. */
  const leadUp = (flow: readonly Part[], stage: Part): readonly Part[] => {
    if (fits(flow, stage)) return flow;
    const said = flow.findLastIndex((part) => 'text' in part);
    if (said >= 0 && fits(flow.slice(said), stage)) {
      deal(flow.slice(0, said));
      return flow.slice(said);
    }
    const results = flow.filter((part) => part.cell === stage.cell && outputOf(part));
    const kept = fits(results, stage) ? results : results.filter((part) => outputOf(part)?.kind === 'warning');
    deal(flow.filter((part) => !kept.includes(part)));
    return said >= 0 && fits([flow[said], ...kept], stage) ? [flow[said], ...kept] : kept;
  };

  let flow: Part[] = [];
  for (const part of parts) {
    if (takesStage(part)) {
      const beside = withControls(leadUp(flow, part), part);
      slides.push({ key: part.key, heading, parts: beside, stage: part });
      flow = [];
    } else flow.push(part);
  }
  const last = slides.at(-1);
  const joined = [...new Set([...(last?.parts ?? []), ...flow])];
  if (last && fits(joined, last.stage))
    slides[slides.length - 1] = { ...last, parts: withControls(joined, last.stage) };
  else deal(flow);
  return slides.length === 0 && heading ? [{ key: heading.key, heading, parts: [] }] : slides;
}

/** A section takes as many slides as it needs. Each picture has one, with the controls that move it, wherever those are. */
export function slidesOf(material: Material): Slide[] {
  const sections = sectionsOf(material);
  const controls = sections.flatMap(({ parts }) => parts.filter(isControl));
  return sections.flatMap((section) => slidesOfSection(section, controls, material));
}
