// What a grid asks of the explorer, which loads when it is first asked.

export type Step = 'filter' | 'group' | 'plot' | 'matrix' | 'correlation' | 'fit' | 'components';

/** The steps that take several columns. */
export const COLUMN_STEPS: readonly (readonly [Step, string])[] = [
  ['matrix', 'Make a matrix…'],
  ['correlation', 'Correlate…'],
  ['fit', 'Fit one on the others…'],
  ['components', 'Principal components…'],
];

export interface Request {
  /** Without one, the column's menu opens. */
  readonly step?: Step;
  /** Zero-based, as are the selected columns, which are none unless there are several. */
  readonly column: number;
  readonly selected: readonly number[];
  /** The heading's box within the grid's, and its button. */
  readonly anchor?: { readonly left: number; readonly top: number; readonly height: number };
  readonly opener?: HTMLButtonElement;
}
