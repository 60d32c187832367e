// Controls that always have a value, unlike the prompts, which wait for one.
import { elementCount } from '../../core/array/shape';
import { numberText } from '../../core/geometry/wording';
import { type ControlId, savedChoice } from '../../formats/notebook/controls';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import type { Control } from '../../language/session';
import { scalar, truth } from '../../language/values/construct';
import { isText, oneAsChars, textOf } from '../../language/values/convert';
import type { Value } from '../../language/values/value';
import { writtenAt } from '../pictures/names';
import type { ChoiceData } from './prompts';

export interface ToggleData {
  readonly id: ControlId;
  readonly name: string;
  readonly start: boolean;
  readonly value: boolean;
}

const MOST_OPTIONS = 50;

/** What a control is called if the code gives it no label. */
export function captionOf({ id, index, variable }: Control, kind: string): string {
  return variable ? variable + (id.turn > 0 ? ` (${id.turn + 1})` : '') : `${kind} ${index + 1}`;
}

function optionsOf(args: Args, isListed: boolean): readonly Value[] {
  if (isListed) return args.rest();
  const given = args.value(0);
  if (elementCount(given.shape) > MOST_OPTIONS) throw args.mismatch(0, `up to ${MOST_OPTIONS} options`);
  if (given.kind === 'cell') return given.items;
  if (given.kind === 'special' && given.className === 'string') {
    const [texts] = args.session.call('cellstr', [given], 1);
    if (texts.kind === 'cell') return texts.items;
  }
  args.vector(0);
  return Array.from(args.real(0).re, (entry) => scalar(entry));
}

/** Text stands for itself, and anything else goes by its code. */
function wordsOf(option: Value, code: string | undefined, position: number): string {
  const plain = oneAsChars(option);
  if (isText(plain)) return textOf(plain);
  if (code) return code;
  return plain.kind === 'double' && plain.re.length === 1 && !plain.im
    ? numberText(plain.re[0])
    : `Option ${position + 1}`;
}

export const choice = builtin({
  forms: [
    'x = choice(options)',
    "x = choice(options, start, 'label')",
    "x = choice('a', 'b', …)",
    '[x, k] = choice(…)',
  ],
  summary:
    'Shows a button for each item of a cell array or vector, and gives the chosen item and its number. It starts at the first, or at start.',
  example: "shape = choice({'house', 'letter', 'circle'});\ntransform([2 1; 0 1], shape)",
  seeAlso: ['toggle', 'slider', 'menu'],
  anyClass: true,
  call(args) {
    args.peek(0);
    const isListed = args.isText(0);
    const values = optionsOf(args, isListed);
    if (values.length === 0) throw args.error('needs at least one option.');
    const { items } = writtenAt(args, 0);
    const options = values.map((value, k) => wordsOf(value, items.length === values.length ? items[k] : undefined, k));
    const extras = isListed ? 0 : args.count - 1;
    const isStart = (value: Value): boolean => {
      const [equal] = args.session.call('isequal', [value, args.value(1)], 1);
      return equal.kind === 'logical' && equal.re[0] === 1;
    };
    const found = extras > 0 ? values.findIndex(isStart) : -1;
    const labelAt = found >= 0 || extras > 1 || (extras > 0 && !args.isText(1)) ? 2 : 1;
    if (labelAt === 2 && found < 0 && args.has(1))
      throw args.error(`cannot start at ${args.name(1)}, which is not one of its options.`);
    const label = extras >= labelAt ? args.text(labelAt) : undefined;
    args.finish();

    const control = args.session.control('choice');
    const start = Math.max(0, found);
    const chosen = savedChoice(control.value, options) ?? start;
    const title = label ?? captionOf(control, 'Choice');
    const data: ChoiceData = { id: control.id, title, options, chosen, start };
    args.session.show({ kind: 'choice', text: `${title}: ${options[chosen]} (of ${options.join(', ')})`, data });
    return [values[chosen], scalar(chosen + 1)];
  },
});

export const toggle = builtin({
  forms: ['on = toggle', 'on = toggle(start)', "on = toggle(…, 'label')"],
  summary: 'Shows a switch, and gives true while it is on. It starts off, unless start is true.',
  example: "flipped = toggle(false, 'Mirror');\ntransform([1 - 2*flipped, 1; 0 1], 'house')",
  seeAlso: ['choice', 'slider'],
  call(args) {
    const [labelAt, startAt] = args.isText(0) ? [0, 1] : [1, 0];
    const label = args.has(labelAt) ? args.text(labelAt) : undefined;
    const given = args.has(startAt) ? args.number(startAt) : 0;
    if (given !== 0 && given !== 1) throw args.error(`needs true or false to start at, but was given ${given}.`);
    args.finish();
    const control = args.session.control('toggle');
    const value = typeof control.value === 'boolean' ? control.value : given === 1;
    const data: ToggleData = { id: control.id, name: label ?? captionOf(control, 'Switch'), start: given === 1, value };
    args.session.show({ kind: 'toggle', text: `${data.name}: ${value ? 'on' : 'off'}`, data });
    return [truth(value)];
  },
});
