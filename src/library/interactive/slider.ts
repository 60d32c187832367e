import type { ControlId } from '../../formats/notebook/controls';
import { builtin } from '../../language/builtin';
import { scalar } from '../../language/values/construct';
import { captionOf } from './choices';

export interface SliderData {
  readonly id: ControlId;
  readonly name: string;
  readonly low: number;
  readonly high: number;
  readonly step: number;
  readonly start: number;
  readonly value: number;
}

/** A power of ten that cuts the range into 100 to 1000 steps. */
function defaultStep(span: number): number {
  return Number(`1e${Math.floor(Math.log10(span)) - 2}`);
}

/** The stop `count` steps above `low`, without the rounding error that would turn 3 × 0.1 into 0.30000000000000004. */
function stopAt(low: number, step: number, count: number): number {
  const sum = low + count * step;
  const decimals = 14 - Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(sum), step)));
  if (decimals < 3 || decimals > 100) return sum;
  const rounded = Number(sum.toFixed(decimals - 3));
  return Math.abs(rounded - sum) < 10 ** -decimals ? rounded + 0 : sum;
}

export const slider = builtin({
  forms: ['t = slider(low, high)', 't = slider(low, high, start, step)', "t = slider(…, 'label')"],
  summary: 'Shows a slider and gives its value. Moving it runs again only the cells that depend on it.',
  example: 'angle = slider(0, 360, 30, 5);\ntransform([cosd(angle) -sind(angle); sind(angle) cosd(angle)])',
  seeAlso: ['drag', 'choice', 'toggle', 'transform'],
  call(args) {
    const labelled = args.count > 2 && args.isText(args.count - 1);
    const label = labelled ? args.text(args.count - 1) : undefined;
    const optional = (position: number): number | undefined =>
      position < args.count - (labelled ? 1 : 0) && args.has(position) ? args.number(position) : undefined;
    const low = args.number(0);
    const high = args.number(1);
    if (!(low < high && Number.isFinite(high - low))) {
      throw args.error(`needs a finite low end below its high end, but was given ${low} and ${high}.`);
    }
    const start = optional(2) ?? low;
    if (!(start >= low && start <= high)) {
      const order = 'The order is slider(low, high, start, step).';
      throw args.error(`cannot start at ${start}, which is outside ${low} to ${high}.`, order);
    }
    const step = optional(3) ?? defaultStep(high - low);
    if (!(step > 0 && step <= high - low)) {
      throw args.error(`needs a step above 0 and at most ${high - low}, but was given ${step}.`);
    }
    args.finish();

    // A saved position may come from before the range was edited, or from a stranger's file.
    const control = args.session.control('slider');
    const { id, value: saved } = control;
    const last = Math.floor((high - low) / step + 1e-9);
    const snapped = (position: number): number =>
      Math.min(high, stopAt(low, step, Math.max(0, Math.min(last, Math.round((position - low) / step)))));
    const value = typeof saved !== 'number' || saved === start || !Number.isFinite(saved) ? start : snapped(saved);
    const data: SliderData = { id, name: label ?? captionOf(control, 'Slider'), low, high, step, start, value };
    args.session.show({ kind: 'slider', text: `${label ?? 'Slider'}: ${value} (from ${low} to ${high})`, data });
    return [scalar(value)];
  },
});
