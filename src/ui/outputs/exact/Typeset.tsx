// biome-ignore-all lint/suspicious/noArrayIndexKey: the parts of a formula have no identity but their place
// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: every matrix in the page is a grid
import 'katex/dist/katex.min.css';
import type { ComponentProps, ReactElement } from 'react';
import type { CaseRow, Passage } from '../../../library/exact/passage';
import type { Entry, Formula, Line, MatrixPicture, Sentence } from '../../../library/exact/typeset';
import { Tex } from '../../kit/Tex';
import './typeset.css';

const MARK_NAMES = { pivot: 'Pivot', wrong: 'Wrong', changed: undefined };
const RATIONAL = /^(-?)([\d…][\d… digts]*)(?:\/([\d… digts]+))?$/;

/** Whole numbers and fractions are plain text, which copies well and costs little by the thousand. */
export function FormulaView({
  formula,
  inline,
}: {
  readonly formula: Formula;
  readonly inline?: boolean;
}): ReactElement {
  const [, minus, top, bottom] = (/\d$/.test(formula.text) && RATIONAL.exec(formula.text)) || [];
  if (!top) {
    return (
      <span className="formula">
        <span className="visually-hidden">{formula.text}</span>
        <span aria-hidden>
          <Tex tex={formula.tex} display={!inline} />
        </span>
      </span>
    );
  }
  return (
    <span className="formula numeral">
      {minus && '−'}
      {bottom && !inline ? (
        <span className="fraction">
          <span>{top}</span>
          <span className="visually-hidden">/</span>
          <span>{bottom}</span>
        </span>
      ) : (
        top + (bottom ? `/${bottom}` : '')
      )}
    </span>
  );
}

export function Words({ sentence }: { readonly sentence: Sentence }): ReactElement {
  return (
    <>{sentence.map((part, k) => (typeof part === 'string' ? part : <FormulaView key={k} formula={part} inline />))}</>
  );
}

interface MatrixProps extends ComponentProps<'table'> {
  readonly picture: Omit<MatrixPicture, 'rows'> & {
    readonly rows: readonly (readonly (Entry & { decimal?: string })[])[];
  };
  /** The zero-based place of the first entry, where this is part of a larger matrix. */
  readonly origin?: { readonly row: number; readonly column: number };
  /** Puts R₁, R₂, … beside the rows. */
  readonly rowNames?: boolean;
}

export function MatrixView({
  picture: { rows, bar, determinant },
  origin,
  rowNames,
  ...table
}: MatrixProps): ReactElement {
  return (
    <div className="typeset-matrix" data-determinant={determinant} data-row-names={rowNames}>
      <table
        role="grid"
        aria-readonly
        aria-label={`${rows.length} by ${rows[0].length} ${determinant ? 'determinant' : 'matrix'}`}
        {...table}
      >
        <tbody>
          {rows.map((row, i) => (
            <tr key={i} aria-rowindex={origin && origin.row + i + 1}>
              {row.map((entry, j) => (
                // biome-ignore lint/a11y/useFocusableInteractive: the grid is read-only and scrolls as a whole
                <td
                  key={j}
                  role="gridcell"
                  aria-colindex={origin && origin.column + j + 1}
                  data-mark={entry.mark}
                  data-after-bar={j === bar || undefined}
                  title={entry.decimal ? `≈ ${entry.decimal}` : entry.mark && MARK_NAMES[entry.mark]}
                >
                  <FormulaView formula={entry} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Scrolls sideways, also by keyboard, when its content is wider than the page. */
export function Overflow({ className = '', ...rest }: ComponentProps<'div'>): ReactElement {
  const watch = (element: HTMLDivElement): (() => void) => {
    const observer = new ResizeObserver(() => {
      const scrolls = element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight;
      if (scrolls) element.tabIndex = 0;
      else element.removeAttribute('tabindex');
    });
    for (const watched of [element, ...element.children]) observer.observe(watched);
    return () => observer.disconnect();
  };
  return <div ref={watch} className={`typeset-overflow ${className}`} {...rest} />;
}

/** With nothing before it TeX would set + or − as a sign. A comma gives way to a space, as it might start a line. */
function continued({ text, tex }: Formula): Formula {
  return { text, tex: tex.replace(/^ ?([+-] )/, '{}$1').replace(/^,\\ /, '\\quad ') };
}

/** Where a line is too long it breaks after a matrix, so that `D =` or `+ x₂` stays with the matrix it leads to. */
function unbrokenRuns(line: Line): Line[] {
  const runs: Line[number][][] = [];
  line.forEach((piece, k) => {
    if (k === 0 || ('rows' in line[k - 1] && !('rows' in piece))) runs.push([]);
    runs[runs.length - 1].push(k > 0 && 'tex' in piece ? continued(piece) : piece);
  });
  return runs;
}

function LineView({ line }: { readonly line: Line }): ReactElement {
  return (
    <div className="typeset-line">
      {unbrokenRuns(line).map((run, r) => (
        <div key={r}>
          {run.map((piece, k) =>
            'rows' in piece ? <MatrixView key={k} picture={piece} /> : <FormulaView key={k} formula={piece} />,
          )}
        </div>
      ))}
    </div>
  );
}

export function CaseTable({ cases }: { readonly cases: readonly CaseRow[] }): ReactElement {
  return (
    <table className="case-table" aria-label="Cases">
      <tbody>
        {cases.map(({ when, outcome }, k) => (
          <tr key={k}>
            <th scope="row">
              <Words sentence={when} />
            </th>
            <td>
              <PassageView passage={outcome} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function PassageView({ passage }: { readonly passage: Passage }): ReactElement {
  const { heading, words, notation, lines, cases } = passage;
  return (
    <div className="passage">
      {heading && (
        <p className="passage-heading">
          <Words sentence={heading} />
        </p>
      )}
      <p>
        <Words sentence={words} />
      </p>
      {cases && <CaseTable cases={cases} />}
      {lines.length > 0 && (
        <Overflow className="passage-work">
          {lines.map((line, k) => (
            <LineView key={k} line={line} />
          ))}
          {notation && (
            <span className="passage-notation">
              <FormulaView formula={notation} inline />
            </span>
          )}
        </Overflow>
      )}
    </div>
  );
}
