import type { ReactElement } from 'react';
import { halo } from '../plots/CaptionText';
import { Sheet } from '../plots/Stage';
import type { Drawing } from './drawing';

export function Scenery({ drawing }: { readonly drawing: Drawing }): ReactElement {
  return (
    <Sheet size={drawing.camera.size}>
      <svg {...drawing.camera.size} fill="none" aria-hidden="true">
        {drawing.paths.map((path, order) => (
          <path key={order} {...path} />
        ))}
        <g textAnchor="middle" {...halo}>
          {drawing.labels().map(({ text, color, size, at: [x, y] }, order) => (
            <text
              key={order}
              x={x.toFixed(1)}
              y={(y + 0.35 * size).toFixed(1)}
              fill={color}
              fontSize={size}
              fontWeight={size > 12 ? 600 : 400}
            >
              {text}
            </text>
          ))}
        </g>
      </svg>
    </Sheet>
  );
}
