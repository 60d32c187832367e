import { type CSSProperties, type ReactElement, useState } from 'react';
import type { Fact, Item } from '../../../library/pictures/model';

export interface Row extends Fact {
  readonly key: string;
  readonly color: string;
  /** Undefined for a fact that has nothing in the picture. */
  readonly shown?: boolean;
}

/** The keys of the rows that the user has switched, and the way to switch one. */
export function useSwitched(): [ReadonlySet<string>, (key: string) => void] {
  const [switched, setSwitched] = useState<ReadonlySet<string>>(new Set());
  const flip = (key: string): void =>
    setSwitched(new Set(switched.has(key) ? [...switched].filter((other) => other !== key) : [...switched, key]));
  return [switched, flip];
}

/** An item goes by its place, since its words change as it moves. */
export function itemRows(items: readonly Item[], view: number, switched: ReadonlySet<string>): (Row & Item)[] {
  return items.map((item, k) => {
    const key = `${view} ${k}`;
    return { ...item, key, shown: item.marks.length > 0 ? !switched.has(key) : undefined };
  });
}

/** A point, or the two sides of an equals sign, stay on one line. */
const unbroken = (text: string): string =>
  text.replace(/\([^)]*\)|(?<=\S) = /g, (part) => part.replaceAll(' ', '\u00a0'));

interface Props {
  readonly rows: readonly Row[];
  readonly onSwitch: (key: string) => void;
}

export function FactList({ rows, onSwitch }: Props): ReactElement {
  return (
    <div className="scene-facts">
      {rows.map(({ key, title, value, remark, color, shown }) => {
        const fact = (
          <span className="scene-fact">
            <span>{title}</span> <strong>{value}</strong>{' '}
            {remark && shown !== false && <span className="muted">{unbroken(remark)}</span>}
          </span>
        );
        if (shown === undefined) return <div key={key}>{fact}</div>;
        return (
          <label key={key} style={{ '--layer': color } as CSSProperties}>
            <input type="checkbox" checked={shown} onChange={() => onSwitch(key)} />
            {fact}
          </label>
        );
      })}
    </div>
  );
}
