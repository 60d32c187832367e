// Numbers that stand for a missing value, such as -999.
import { type DecimalMark, readSpelledNumber } from '../text/spelled-number';

const NINES = /^(?:-9{2,}(?:\.9+)?|-9\.9+|9{3,}(?:\.9+)?|99\.9+)$/;

/** Makes NaN of the numbers among `markers`. */
export function clearMarkers(
  { re, im }: { readonly re: Float64Array; readonly im?: Float64Array },
  markers: readonly string[],
  mark: DecimalMark,
): void {
  for (const marker of markers.flatMap((text) => readSpelledNumber(text, mark) ?? readSpelledNumber(text, '.') ?? [])) {
    for (let at = 0; at < re.length; at++) if (re[at] === marker.re && (im?.[at] ?? 0) === marker.im) re[at] = NaN;
  }
}

/** The least and the greatest value, but for `except`. */
function rangeOf(values: Float64Array, except: number): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (value < low && value !== except) low = value;
    if (value > high && value !== except) high = value;
  }
  return [low, high];
}

/** A column's least or greatest value, if it is written in nines and lies far from all the others. */
export function likelyMarker(values: Float64Array): number | undefined {
  return rangeOf(values, NaN).find((extreme) => {
    if (!NINES.test(String(extreme))) return false;
    const [low, high] = rangeOf(values, extreme);
    if (low > high) return false;
    return extreme < 0 ? low >= 0 || low - extreme > (high - low) / 2 : extreme - high > Math.max(high - low, high);
  });
}
