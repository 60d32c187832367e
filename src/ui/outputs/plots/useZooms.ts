import { useEffect, useMemo, useRef, useState } from 'react';
import type { Panel, Picture, ZoomRequest } from '../../../library/plots/picture';
import type { Handle } from '../../../worker/protocol';
import { engine } from '../../state/engine/client';
import { isWhole, limitsIn, stretched, type Window } from './zoom';

export interface Zoom {
  /** Undefined while the panel is as the code drew it. */
  readonly window: Window | undefined;
  show(window: Window | undefined): void;
}

interface Zoomed {
  /** The panel as the code drew it. When the cell runs again there is another, and the zoom ends. */
  readonly home: Panel;
  readonly window: Window;
  /** The engine's latest answer, and the window that it was for. */
  readonly detail?: { readonly panel: Panel; readonly window: Window };
}

function shown({ home, window, detail }: Zoomed): Panel {
  return detail?.window === window ? detail.panel : stretched(home, detail?.panel ?? home, window);
}

/** The picture with its panels zoomed. The engine is asked for detail one panel at a time, and windows that pass meanwhile are skipped. */
export function useZooms(drawn: Picture, handle: Handle): { picture: Picture; zoomOf(id: number): Zoom } {
  const [all, setAll] = useState<readonly Zoomed[]>([]);
  const zooms = useMemo(() => all.filter(({ home }) => drawn.panels.includes(home)), [all, drawn]);
  const asking = useRef(false);

  useEffect(() => {
    const waiting = zooms.find(({ window, detail }) => detail?.window !== window);
    const limits = waiting && limitsIn(waiting.home, waiting.window);
    if (!limits || asking.current) return;
    const { home, window } = waiting;
    asking.current = true;
    engine()
      .ask(handle, { panel: home.id, limits } satisfies ZoomRequest)
      // It fails only if the cell has run again or the engine was replaced. The marks at hand then have to do.
      .catch(() => shown(waiting))
      .then((panel) => {
        asking.current = false;
        setAll((old) =>
          old.map((one) => (one.home === home ? { ...one, detail: { panel: panel as Panel, window } } : one)),
        );
      });
  }, [zooms, handle]);

  const picture = useMemo(() => {
    const current = (panel: Panel): Panel => zooms.filter(({ home }) => home === panel).map(shown)[0] ?? panel;
    return zooms.length > 0 ? { ...drawn, panels: drawn.panels.map(current) } : drawn;
  }, [drawn, zooms]);

  const zoomOf = (id: number): Zoom => {
    const home = drawn.panels.find((panel) => panel.id === id) as Panel;
    return {
      window: zooms.find((one) => one.home === home)?.window,
      show(window) {
        if (window && !limitsIn(home, window)) return;
        setAll((old) => {
          const others = old.filter((one) => one.home !== home && drawn.panels.includes(one.home));
          const { detail } = old.find((one) => one.home === home) ?? {};
          return window && !isWhole(window) ? [...others, { home, window, detail }] : others;
        });
      },
    };
  };
  return { picture, zoomOf };
}
