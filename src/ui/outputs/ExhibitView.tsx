import { type ComponentType, lazy, type ReactElement, Suspense, use } from 'react';
import type { ExhibitOutput } from '../../worker/protocol';
import { Contained } from '../kit/Contained';
import { Still } from '../kit/still';

interface Props {
  readonly output: ExhibitOutput;
  readonly cellId: string;
}

const modules = import.meta.glob<{ default: ComponentType<Props> }>('./*/*.exhibit.tsx');
const components = new Map(
  Object.entries(modules).map(([path, load]) => [path.replace(/^.*\/|\.exhibit\.tsx$/g, ''), lazy(load)]),
);

/** Draws an exhibit with the component named after its kind, or as its text if that cannot be done. */
export function ExhibitView({ output, cellId }: Props): ReactElement {
  const Component = components.get(output.exhibit);
  const text = <pre className="output-text">{output.text}</pre>;
  const still = use(Still);
  if (!Component) return text;
  return (
    <Contained resetKey={output} fallback={text}>
      <Suspense fallback={still ? text : <div className="output-loading" />}>
        <Component output={output} cellId={cellId} />
      </Suspense>
    </Contained>
  );
}
