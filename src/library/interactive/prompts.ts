// Questions to the user. Each is a control: the cell ends at one that has no answer, and runs again when it gets one.
import { columnOf, dense } from '../../core/array/dense';
import { counted, UserError } from '../../core/user-error';
import { type ControlId, savedChoice } from '../../formats/notebook/controls';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { RunError } from '../../language/runtime/run-error';
import type { Control } from '../../language/session';
import { cellArray, EMPTY, numeric, scalar, text } from '../../language/values/construct';
import { isText, textOf, toNumeric } from '../../language/values/convert';
import type { Value } from '../../language/values/value';

/** Saved as a list of texts, one for each field, which is empty if the user cancelled. */
export interface PromptData {
  readonly id: ControlId;
  readonly title: string;
  readonly fields: readonly { readonly label: string; readonly start: string }[];
  readonly cancels: boolean;
  /** Absent while the cell waits. */
  readonly answers?: readonly string[];
}

/** Saved as the option's position and its text, so that it outlasts edits and tells equal options apart. */
export interface ChoiceData {
  readonly id: ControlId;
  readonly title: string;
  readonly options: readonly string[];
  /** From 0. Absent while the cell waits. */
  readonly chosen?: number;
  /** What is chosen until the user chooses. Absent for a question that waits. */
  readonly start?: number;
}

/** Makes the control, once the figures that the question may be about are in view. */
function controlFor({ session, functionName }: Args): Control {
  session.call('drawnow', [], 0);
  return session.control(functionName);
}

function ask(args: Args, question: Pick<PromptData, 'title' | 'fields' | 'cancels'>): readonly string[] {
  const { session, functionName } = args;
  const { title, fields, cancels } = question;
  const { id, value, index } = controlFor(args);
  const show = (answers: readonly string[], complete: boolean): void => {
    const lines = fields
      .slice(0, complete ? answers.length : answers.length + 1)
      .map(({ label }, k) => (cancels ? `${label.trimEnd()} ` : label) + (answers[k] ?? ''));
    const data: PromptData = { id, ...question, answers: complete ? answers : undefined };
    session.show({ kind: 'prompt', text: [title || [], lines].flat().join('\n'), data }, `${functionName} ${index}`);
  };
  const isSaved =
    Array.isArray(value) &&
    (value.length === fields.length || (cancels && value.length === 0)) &&
    value.every((answer) => typeof answer === 'string');
  const answers: string[] = isSaved ? value : [];
  for (const { label, start } of isSaved ? [] : fields) {
    show(answers, false);
    answers.push(session.readAnswer(label.trim()) || start);
  }
  show(answers, true);
  return answers;
}

function choose(args: Args, title: string, options: readonly string[]): number {
  const { session, functionName } = args;
  const { id, value, index } = controlFor(args);
  const show = (chosen?: number): void => {
    const list = options.map((option, k) => `  ${k + 1}) ${option}`);
    const lines = [title, ...list, `Choice: ${chosen === undefined ? '' : chosen + 1}`];
    const data: ChoiceData = { id, title, options, chosen };
    session.show({ kind: 'choice', text: lines.join('\n'), data }, `${functionName} ${index}`);
  };
  let chosen = savedChoice(value, options);
  if (chosen === undefined) {
    show();
    const line = session.readAnswer(title).trim();
    chosen = /^\d+$/.test(line) ? Number(line) - 1 : -1;
    if (!(chosen in options))
      chosen = options.findIndex((option) => option.trim().toLowerCase() === line.toLowerCase());
    if (chosen < 0)
      throw args.error(`needs a number from 1 to ${options.length} as its answer, but was given '${line}'.`);
  }
  show(chosen);
  return chosen;
}

/** A text, or a cell array of them. */
function textsAt(args: Args, position: number): string[] {
  const value = args.value(position);
  if (value.kind !== 'cell') return [args.text(position)];
  if (!value.items.every(isText)) throw args.mismatch(position, 'text, or a cell array of texts');
  return value.items.map(textOf);
}

function evaluated({ session }: Args, answer: string): Value {
  if (answer.trim() === '') return EMPTY;
  try {
    return session.call('eval', [text(answer)])[0];
  } catch (error) {
    const fault = error instanceof RunError ? error.fault : error;
    if (!(fault instanceof UserError)) throw error;
    throw new UserError(
      `The answer ${answer.trim()} cannot be used. ${fault.message.split('\n')[0]}`,
      "Give a number, a matrix such as [1 2; 3 4], an expression, or 'text' in quotes.",
      fault.identifier,
    );
  }
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '\\': '\\' };

export const input = builtin({
  forms: ['x = input(prompt)', "text = input(prompt, 's')"],
  summary:
    "Waits at a box for an answer, which is saved with the notebook. It is evaluated as code, unless 's' is given.",
  example: "n = input('How many rows? ');\nmagic(n)",
  seeAlso: ['menu', 'inputdlg', 'slider'],
  call(args) {
    const label = args.has(0) ? args.text(0).replace(/\\([nt\\])/g, (_, letter) => ESCAPES[letter]) : '';
    const asText = args.count > 1 && args.choice(1, ['s']);
    args.finish();
    const [answer] = ask(args, { title: '', fields: [{ label, start: '' }], cancels: false });
    return [asText ? text(answer) : evaluated(args, answer)];
  },
});

export const ginput = builtin({
  forms: ['[x, y] = ginput(n)', '[x, y, button] = ginput', 'points = ginput(…)'],
  summary: 'Waits at a box for the coordinates of points, in place of clicks. An empty answer gives none.',
  example: 'plot(magic(3))\n[x, y] = ginput(1)',
  seeAlso: ['input', 'slider'],
  call(args, wanted) {
    const most = args.count > 0 ? args.integer(0, 1) : Infinity;
    args.finish();
    const label =
      most === 1 ? 'A point, as x y: ' : `${most < Infinity ? `${most} points` : 'Points'}, as x y; x y; …: `;
    const [answer] = ask(args, { title: '', fields: [{ label, start: '' }], cancels: false });
    const { shape, re, im } = toNumeric(evaluated(args, `[${answer}]`), 'ginput');
    const [count] = shape;
    if (im || re.length !== 2 * count || count > most)
      throw args.error(
        `needs ${most < Infinity ? `up to ${counted(most, 'point')}` : 'points'} as x y, with ; between them, but was given ${answer}.`,
      );
    if (wanted < 2) return [numeric(dense([count, 2], re))];
    return [re.slice(0, count), re.slice(count), new Float64Array(count).fill(1)].map((part) =>
      numeric(columnOf(part)),
    );
  },
});

export const inputdlg = builtin({
  forms: ['answers = inputdlg(prompts)', 'answers = inputdlg(prompts, title, size, defaults)'],
  summary: 'Waits at a form with a box for each prompt. Gives the texts in a cell array, which is empty after Cancel.',
  example: "answers = inputdlg({'Rows', 'Columns'}, 'Size', 1, {'2', '3'});\nones(str2double(answers)')",
  seeAlso: ['input', 'menu', 'str2double'],
  call(args) {
    const labels = args.count > 0 ? textsAt(args, 0) : ['Input:'];
    const title = args.has(1) ? textsAt(args, 1).join(' ') : '';
    const starts = args.has(3) ? textsAt(args, 3) : [];
    // The rest says how a window should look.
    args.rest(2);
    const fields = labels.map((label, k) => ({ label, start: starts[k] ?? '' }));
    const answers = ask(args, { title, fields, cancels: true });
    return [cellArray([answers.length, Math.min(answers.length, 1)], answers.map(text))];
  },
});

export const menu = builtin({
  forms: ['k = menu(title, option1, option2, …)', 'k = menu(title, options)'],
  summary: 'Waits for one of several buttons, and gives its number. The choice is saved with the notebook.',
  example: "k = menu('Which matrix?', 'Magic', 'Hilbert');\nif k == 1, magic(3), else, hilb(3), end",
  seeAlso: ['input', 'questdlg', 'slider'],
  call(args) {
    args.peek(1);
    const options = args.rest(1).flatMap((_, k) => textsAt(args, k + 1));
    if (options.length === 0) throw args.error('needs at least one option.');
    return [scalar(choose(args, textsAt(args, 0).join('\n'), options) + 1)];
  },
});

export const questdlg = builtin({
  forms: ['answer = questdlg(question)', 'answer = questdlg(question, title, button1, button2, …, default)'],
  summary: 'Waits for Yes, No or Cancel, or for buttons of your own, and gives the text of the one pressed.',
  example: "answer = questdlg('Show the inverse?');\nif strcmp(answer, 'Yes'), inv(magic(3)), end",
  seeAlso: ['menu', 'input'],
  call(args) {
    const named = args.rest(1).slice(1, -1);
    const options = named.length > 0 ? named.map((_, k) => args.text(k + 2)) : ['Yes', 'No', 'Cancel'];
    return [text(options[choose(args, textsAt(args, 0).join('\n'), options)])];
  },
});

export const msgbox = builtin({
  forms: ['msgbox(message)', 'warndlg(message)', 'errordlg(message)', 'helpdlg(message)'],
  summary: 'Shows a message under the cell, without waiting.',
  example: "msgbox('The method has converged.')",
  seeAlso: ['disp', 'questdlg'],
  call(args, wanted) {
    args.session.note(textsAt(args, 0).join('\n'));
    args.rest(1);
    return wanted > 0 ? [EMPTY] : [];
  },
});

export { msgbox as warndlg, msgbox as errordlg, msgbox as helpdlg };

export const uiwait = builtin({
  forms: ['uiwait(msgbox(message))'],
  summary: 'Accepted so that scripts run unchanged. It does not wait, since a message stays in view.',
  example: "uiwait(msgbox('Now the second method.'))",
  seeAlso: ['msgbox', 'pause'],
  call(args) {
    args.rest();
    return [];
  },
});
