import { type ReactElement, useMemo } from 'react';
import type { Picture } from '../../../library/plots/picture';
import type { ExhibitOutput } from '../../../worker/protocol';
import { CaptionText } from './CaptionText';
import { FIGURE_TITLE_SIZE, layOutFigure } from './layout';
import { PanelView } from './PanelView';
import { SaveButton, SaveMenu } from './SaveMenu';
import { Sheet, Stage, useRoom } from './Stage';
import { useZooms } from './useZooms';

/** About how many SVG elements the page can redraw within a frame. */
const FIGURE_BUDGET = 900;
/** The download button stands beside the figure, except on a phone. */
const TOOL_WIDTH = 36;

function fileName({ title, panels }: Picture): string {
  const words = (title ?? panels[0].title)?.text[0]?.map(({ text }) => text).join('') ?? '';
  return (
    words
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'figure'
  );
}

export default function Figure({ output }: { readonly output: ExhibitOutput<Picture> }): ReactElement {
  const { data, handle, text } = output;
  const { ref, width, zoom } = useRoom();
  const { picture, zoomOf } = useZooms(data, handle);
  const layout = useMemo(
    () => (width > 0 ? layOutFigure(picture, width > 480 ? width - TOOL_WIDTH : width) : undefined),
    [picture, width],
  );
  const budget = FIGURE_BUDGET / Math.sqrt(data.panels.length);
  return (
    <div ref={ref} className="figure">
      {layout && (
        <>
          <Stage size={layout}>
            {layout.title && (
              <>
                <Sheet size={layout}>
                  <CaptionText
                    caption={layout.title}
                    size={FIGURE_TITLE_SIZE}
                    x={layout.width / 2}
                    y={2}
                    baseline="top"
                    bold
                  />
                </Sheet>
                <p className="visually-hidden">{text.split('\n')[0]}</p>
              </>
            )}
            {layout.panels.map((panel) => (
              <PanelView
                key={panel.panel.id}
                layout={panel}
                figure={layout}
                zooming={zoomOf(panel.panel.id)}
                {...{ handle, zoom, budget }}
              />
            ))}
          </Stage>
          <SaveMenu picture={ref} name={fileName(data)} description={text} />
          {data.files && (
            <div className="figure-files">
              {data.files.map((file) => (
                <SaveButton key={file} picture={ref} name={file} description={text} />
              ))}
            </div>
          )}
        </>
      )}
    </div>
  );
}
