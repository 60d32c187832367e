import type { CSSProperties, ReactElement, ReactNode } from 'react';

interface Props {
  readonly name: string | undefined;
  /** Puts the value on a line of its own, under its name and tools, rather than between them. */
  readonly wide?: boolean;
  readonly caption: ReactNode;
  readonly tools: ReactNode;
  readonly children: ReactNode;
}

/** `name = value`, followed by a caption and the tools. */
export function ValueFrame({ name, wide, caption, tools, children }: Props): ReactElement {
  return (
    <div className="value" style={{ '--name-length': name?.length ?? 0 } as CSSProperties}>
      <div className="value-equation">
        {name && (
          <span className="value-name">
            <var>{name}</var> ={' '}
          </span>
        )}
        {!wide && children}
      </div>
      <div className="value-aside">
        <span className="value-caption">{caption}</span>
        <span className="value-tools">{tools}</span>
      </div>
      {wide && <div className="value-sheet">{children}</div>}
    </div>
  );
}
