// Commands for MATLAB's desktop, which scripts use in passing.
import { checkpoint } from '../../core/interrupt';
import type { Args } from '../../language/args';
import { builtin } from '../../language/builtin';
import { Quit } from '../../language/runtime/quit';
import { scalar } from '../../language/values/construct';
import { PROGRESS_BAR } from '../plots/handles';

function words(args: Args): string[] {
  return Array.from({ length: args.count }, (_, position) => args.text(position));
}

export const diary = builtin({
  forms: ['diary file', 'diary on', 'diary off'],
  summary: 'Accepted so that scripts run unchanged. It writes no file, since a notebook keeps its own output.',
  example: 'diary log.txt\nx = 2\ndiary off',
  seeAlso: ['echo'],
  call(args) {
    if (args.count === 0 || args.text(0) !== 'off')
      args.session.note('No diary file is written: the notebook keeps the code with its output.');
    return [];
  },
});

export const echo = builtin({
  forms: ['echo on', 'echo off'],
  summary: 'Accepted so that scripts run unchanged. It does nothing, since code stands above its output.',
  example: 'echo on',
  seeAlso: ['diary', 'more'],
  call(args) {
    words(args);
    return [];
  },
});

export const pkg = builtin({
  forms: ['pkg load name'],
  summary: "Accepted so that Octave's scripts run unchanged. It does nothing, since every function is already loaded.",
  example: 'pkg load statistics',
  seeAlso: ['addpath'],
  call(args) {
    args.choice(0, ['load', 'unload']);
    words(args);
    return [];
  },
});

export const rehash = builtin({
  forms: [
    'rehash',
    'savepath',
    'commandwindow',
    'home',
    'beep',
    'dbstop if error',
    'graphics_toolkit name',
    'page_screen_output(false)',
    'profile on',
  ],
  summary: 'These commands for the desktop are accepted so that scripts run unchanged, and do nothing.',
  example: 'rehash',
  seeAlso: ['clc', 'echo'],
  call(args) {
    args.rest();
    return [];
  },
});

export {
  rehash as savepath,
  rehash as commandwindow,
  rehash as home,
  rehash as beep,
  rehash as dbstop,
  rehash as graphics_toolkit,
  rehash as page_screen_output,
  rehash as page_output_immediately,
  rehash as profile,
  rehash as workspace,
};

export const quit = builtin({
  forms: ['quit', 'quit(status)'],
  summary: 'Ends the script: nothing after it runs. A status other than 0 makes rowspace run exit with 1.',
  example: "disp('shown')\nquit\ndisp('not shown')",
  seeAlso: ['error'],
  call(args) {
    const status = args.count > 0 && !args.isText(0) ? args.integer(0) : 0;
    const last = args.count - 1;
    if (last >= 0 && args.isText(last) && args.choice(last, ['force', 'cancel']) === 'cancel') return [];
    args.finish();
    if (status !== 0)
      args.session.show({ kind: 'message', text: `The script ended with status ${status}.`, data: {}, failed: true });
    throw new Quit();
  },
});

export { quit as exit };

const barLabel = (): { text: string } => ({ text: 'Working' });

export const waitbar = builtin({
  forms: ['h = waitbar(fraction, message)', 'waitbar(fraction, h)', 'waitbar(fraction, h, message)'],
  summary: 'Shows how far a long loop has come, from 0 to 1, in a bar that goes when the cell ends.',
  example: "h = waitbar(0, 'Adding');\ntotal = 0;\nfor k = 1:100\n  total = total + k;\n  waitbar(k / 100, h);\nend",
  seeAlso: ['tic'],
  call(args, wanted) {
    const fraction = args.number(0);
    const label = args.session.local(barLabel);
    const message = [1, 2].find((position) => args.isText(position));
    if (message) label.text = args.text(message);
    // The rest is the handle, and properties of a window.
    args.rest(1);
    args.session.progress(label.text, Math.min(Math.max(fraction || 0, 0), 1));
    checkpoint();
    return wanted > 0 ? [scalar(PROGRESS_BAR)] : [];
  },
});
