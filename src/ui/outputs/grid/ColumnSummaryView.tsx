import type { ReactElement } from 'react';
import type { ColumnSummary } from '../../../worker/values/summary';

/** Room is kept for this many, so that two bars do not become two slabs. */
const FEWEST_BARS = 6;

const count = (n: number): string => n.toLocaleString('en-US');

/**
 * A column at a glance: a histogram between its least and greatest value, its mean, and how much is missing.
 * Texts and categories have a bar for each of their commonest values.
 */
export function ColumnSummaryView({ summary }: { readonly summary: ColumnSummary }): ReactElement {
  const { histogram, texts, missing, infinite } = summary;
  const tallest = Math.max(...histogram);
  const bars = histogram.map((height, k) =>
    height ? `M${k + 0.06} 1v${-Math.max(height / tallest, 0.06)}h.88V1z` : '',
  );
  const remarks = [missing > 0 && `${count(missing)} missing`, infinite > 0 && `${count(infinite)} Inf`].filter(
    Boolean,
  );
  return (
    <div className="column-summary">
      <svg viewBox={`0 0 ${Math.max(histogram.length, FEWEST_BARS)} 1`} preserveAspectRatio="none" aria-hidden="true">
        <path d={bars.join('')} />
      </svg>
      {texts && (
        <>
          <div className="column-summary-line">
            <span>{texts.min}</span>
            <span className="visually-hidden"> to </span>
            <span>{texts.max}</span>
          </div>
          <div className="column-summary-line">
            <span>{summary.ofSizes ? 'mean |z|' : 'mean'}</span> <span>{texts.mean}</span>
          </div>
        </>
      )}
      {summary.lines?.map(([words, figure], k) => (
        <div key={k} className="column-summary-line">
          <span className="column-summary-words">{words}</span> <span>{figure}</span>
        </div>
      ))}
      <div className={remarks.length > 0 ? 'column-summary-gaps' : undefined}>{remarks.join(', ') || '0 missing'}</div>
    </div>
  );
}
