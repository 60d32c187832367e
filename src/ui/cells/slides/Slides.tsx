import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { Cell } from '../../../formats/notebook/model';
import type { StepsData } from '../../../library/steps/working';
import { IconButton } from '../../kit/Button';
import { toastError } from '../../kit/toast';
import { Pace } from '../../outputs/steps/pace';
import { engine } from '../../state/engine/client';
import { useResults } from '../../state/engine/results';
import { shownCode } from '../../state/notebook/answers';
import { cellNumber, useNotebook } from '../../state/notebook/store';
import { useView } from '../../state/view';
import { CellView } from '../notebook/CellView';
import Markdown from '../text-cell/Markdown';
import { exhibitOf, type Material, type Part, type Slide, slidesOf } from './deck';
import { Fitted } from './Fitted';
import './slides.css';

/** A picture with facts beside it needs this many rem to keep them there. */
const SCENE_WIDTH = 44;

function useSources(): Material['sources'] {
  const variables = useResults((results) => results.variables);
  const [sources, setSources] = useState('{}');
  useEffect(() => {
    const cellIds = variables.length > 0 ? useNotebook.getState().cells.map(({ id }) => id) : [];
    engine()
      .sources(cellIds)
      .then((found) => setSources(JSON.stringify(found)), toastError);
  }, [variables]);
  return useMemo(() => JSON.parse(sources), [sources]);
}

function useSlides(): Slide[] {
  const cells = useNotebook((state) => state.cells);
  const submitted = useNotebook((state) => state.submitted);
  const reports = useResults((results) => results.reports);
  const sources = useSources();
  const codeHidden = useView((view) => view.codeHidden);
  return useMemo(() => {
    // As it last ran, so that a slide is not dealt anew while someone types on it.
    const codeOf = (cell: Cell): string =>
      cell.kind === 'code' ? shownCode(cell, submitted[cell.id]?.source || undefined, codeHidden) : '';
    return slidesOf({ cells, reports, sources, shownCode: codeOf });
  }, [cells, submitted, reports, sources, codeHidden]);
}

/** Neighbouring parts of one cell are drawn as that cell. */
function Parts({ parts }: { readonly parts: readonly Part[] }): ReactElement[] {
  const cells = useNotebook((state) => state.cells);
  const runs: Part[][] = [];
  for (const part of parts) {
    if (runs.at(-1)?.[0].cell === part.cell) runs.at(-1)?.push(part);
    else runs.push([part]);
  }
  return runs.map((run) => {
    const [{ key, cell }] = run;
    if (cell.kind === 'text')
      return (
        <Markdown
          key={key}
          cell={cell}
          passage={run.flatMap((part) => ('text' in part ? part.text : [])).join('\n\n')}
        />
      );
    const only = run.flatMap((part) => ('shows' in part ? part.shows : []));
    return <CellView key={key} cell={cell} number={cellNumber(cells, cell.id)} only={only} />;
  });
}

function stepCount(slide: Slide | undefined): number {
  const exhibit = exhibitOf(slide?.stage);
  return exhibit?.exhibit === 'steps' ? (exhibit.data as StepsData).steps.length : 1;
}

const everyPart = ({ heading, parts, stage }: Slide): Part[] => [heading ?? [], parts, stage ?? []].flat();

/** The first slide of a cell. */
function slideOfCell(slides: readonly Slide[], cellId: string | undefined): number {
  return slides.findIndex((slide) => everyPart(slide).some(({ cell }) => cell.id === cellId));
}

/** Scrolls whatever did not fit, and gives false if there is no more to see that way. */
function scrollOn(slide: HTMLElement | null, by: number): boolean {
  return [...(slide?.querySelectorAll('.fitted') ?? [])].some((box) => {
    const before = box.scrollTop;
    box.scrollTop += by * 0.8 * box.clientHeight;
    return Math.abs(box.scrollTop - before) > 2;
  });
}

interface Place {
  readonly key?: string;
  /** For when an edit has dealt the slides anew. */
  readonly cellId?: string;
  readonly step: number | undefined;
}

export default function Slides(): ReactElement {
  const slides = useSlides();
  const title = useNotebook((state) => state.title);
  const element = useRef<HTMLDivElement>(null);
  const [place, setPlace] = useState<Place>(() => ({ cellId: useNotebook.getState().selectedId, step: 0 }));
  const exact = slides.findIndex(({ key }) => key === place.key);
  const index = Math.max(0, exact >= 0 ? exact : slideOfCell(slides, place.cellId));
  const slide: Slide | undefined = slides[index];

  const goTo = (to: Slide | undefined, step: number): void => {
    if (!to) return;
    setPlace({ key: to.key, cellId: (to.stage ?? everyPart(to).find(({ key }) => key === to.key))?.cell.id, step });
    // Whatever had the keyboard is about to go.
    element.current?.focus();
  };
  const move = (by: 1 | -1): void => {
    if (scrollOn(element.current, by)) return;
    const step = place.step === undefined ? -1 : Math.min(place.step, stepCount(slide) - 1) + by;
    if (step >= 0 && step < stepCount(slide)) setPlace({ ...place, step });
    else goTo(slides[index + by], by > 0 ? 0 : stepCount(slides[index + by]) - 1);
  };
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const target = event.target as Element;
    const isFree = target === element.current || target === document.body;
    const [onward, back] = isFree ? [/^(PageDown|ArrowRight| )$/, /^(PageUp|ArrowLeft)$/] : [/^PageDown$/, /^PageUp$/];
    const by = onward.test(event.key) ? 1 : back.test(event.key) ? -1 : 0;
    if (!by || event.ctrlKey || event.metaKey || event.altKey || target.closest('[role=dialog], [role=menu]')) return;
    event.preventDefault();
    event.stopPropagation();
    move(by);
  });
  const follow = useEffectEvent((cellId: string): void => {
    const isHere = slide && everyPart(slide).some(({ cell }) => cell.id === cellId);
    if (!isHere && slideOfCell(slides, cellId) >= 0) setPlace({ cellId, step: 0 });
  });
  useEffect(() => {
    element.current?.focus();
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    // Before a slider or an editor takes the clicker's keys for itself.
    addEventListener('keydown', listener, { capture: true });
    const stopFollowing = useNotebook.subscribe(
      ({ reveal }, before) => reveal && reveal !== before.reveal && follow(reveal.cellId),
    );
    return () => {
      removeEventListener('keydown', listener, { capture: true });
      stopFollowing();
    };
  }, []);

  const kind = exhibitOf(slide?.stage)?.exhibit;
  const leastWidth = kind === 'steps' || kind === 'practice' ? undefined : kind === 'figure' ? 0 : SCENE_WIDTH;
  return (
    <div ref={element} className="slides" tabIndex={-1}>
      <h1 className="visually-hidden">{title}</h1>
      {slide && (
        <section key={slide.key} className="slide" aria-label={`Slide ${index + 1}`}>
          {slide.heading ? (
            <Parts parts={[slide.heading]} />
          ) : (
            index === 0 && (
              <div className="prose" aria-hidden>
                <h2>{title}</h2>
              </div>
            )
          )}
          <div className="slide-body">
            {slide.parts.length > 0 && (
              <Fitted className="slide-flow">
                <Parts parts={slide.parts} />
              </Fitted>
            )}
            {slide.stage && (
              <Fitted className="slide-stage" leastWidth={leastWidth}>
                <Pace value={[place.step, (step) => setPlace({ ...place, step })]}>
                  <Parts parts={[slide.stage]} />
                </Pace>
              </Fitted>
            )}
          </div>
        </section>
      )}
      <nav className="slide-pager" aria-label="Slides">
        <IconButton size="small" icon={ChevronLeft} label="Back (Page Up)" onClick={() => move(-1)} />
        <span role="status">
          {Math.min(index + 1, slides.length)} / {slides.length}
        </span>
        <IconButton size="small" icon={ChevronRight} label="Next (Page Down)" onClick={() => move(1)} />
      </nav>
    </div>
  );
}
