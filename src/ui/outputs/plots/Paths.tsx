import type { ReactElement } from 'react';
import { dashPattern, type SvgPath } from './ink';

export function Paths({ paths }: { readonly paths: readonly SvgPath[] }): ReactElement {
  return (
    <g fillRule="evenodd">
      {paths.map((path, order) => (
        <path
          key={order}
          d={path.d}
          fill={path.fill}
          fillOpacity={path.opacity === 1 ? undefined : path.opacity}
          stroke={path.stroke}
          strokeWidth={path.width}
          strokeDasharray={dashPattern(path).join(' ') || undefined}
        />
      ))}
    </g>
  );
}
