import { checkpoint } from '../../../core/interrupt';
import { builtin } from '../../../language/builtin';
import { EMPTY, text } from '../../../language/values/construct';
import { countData, readMatching } from '../arguments';
import { openFiguresOf } from '../open-figures';
import { rowValue } from '../properties/codecs';

export const drawnow = builtin({
  forms: ['drawnow'],
  summary: 'Shows the figures as they are now, without waiting for the cell to end.',
  example: 'for k = 1:5\n  plot((1:10) .^ (1 / k))\n  drawnow\nend',
  seeAlso: ['pause', 'slider'],
  call(args) {
    for (let at = 0; at < args.count; at++) args.choice(at, ['limitrate', 'nocallbacks', 'update', 'expose']);
    openFiguresOf(args.session).show();
    return [];
  },
});

export const pause = builtin({
  forms: ['pause(seconds)'],
  summary: 'Shows the figures as they are now, and waits.',
  example: 'for k = 1:3\n  bar(1:k)\n  pause(0.01)\nend',
  seeAlso: ['drawnow', 'slider'],
  call(args) {
    const seconds = args.count > 0 && !(args.isText(0) && args.choice(0, ['on', 'off'])) ? args.number(0) : 0;
    if (!(seconds >= 0 && seconds < Infinity))
      throw args.error(`needs a finite number of seconds, 0 or more, but was given ${seconds}.`);
    if (args.count === 0)
      args.session.note('pause does not wait for a key here. Split the code into cells to go through it step by step.');
    openFiguresOf(args.session).show();
    const end = performance.now() + 1000 * seconds;
    // Without shared memory a worker has no way to sleep, so it watches the clock.
    const bed = typeof SharedArrayBuffer === 'undefined' ? undefined : new Int32Array(new SharedArrayBuffer(4));
    while (performance.now() < end) {
      checkpoint();
      if (bed) Atomics.wait(bed, 0, 0, Math.min(10, end - performance.now()));
    }
    return [];
  },
});

const DATA = ['XData', 'YData', 'ZData'].map(text);

export const animatedline = builtin({
  forms: ['h = animatedline', "h = animatedline(x, y, 'Color', 'r')"],
  summary: 'Adds a line to the plot that addpoints makes longer.',
  example: 'h = animatedline;\nfor x = 0:0.5:6\n  addpoints(h, x, sin(x))\nend',
  seeAlso: ['addpoints', 'drawnow'],
  call: (args, wanted) => args.session.call('line', args.rest(), wanted),
});

export const addpoints = builtin({
  forms: ['addpoints(h, x, y)', 'addpoints(h, x, y, z)'],
  summary: 'Adds points to the end of a line.',
  example: "h = animatedline('Marker', 'o');\naddpoints(h, 1:3, [1 4 9])",
  seeAlso: ['animatedline', 'clearpoints'],
  call(args) {
    const { session } = args;
    const line = args.raw(0);
    const changes = readMatching(args, 1, countData(args, 1) > 2 ? 3 : 2).flatMap(({ re }, d) => [
      DATA[d],
      ...session.call('horzcat', [...session.call('get', [line, DATA[d]]), rowValue(re)]),
    ]);
    return session.call('set', [line, ...changes], 0);
  },
});

export const clearpoints = builtin({
  forms: ['clearpoints(h)'],
  summary: 'Takes all the points off a line.',
  example: 'h = animatedline(1:3, 1:3);\nclearpoints(h)',
  seeAlso: ['addpoints'],
  call: (args) => args.session.call('set', [args.raw(0), ...DATA.flatMap((name) => [name, EMPTY])], 0),
});

export const [comet, comet3] = ['', '3'].map((suffix) =>
  builtin({
    forms: [`comet${suffix}(x, y${suffix && ', z'})`],
    summary: `Draws the whole path at once, as plot${suffix} does.`,
    example: `t = 0:0.1:12;\ncomet${suffix}(t .* cos(t), t .* sin(t)${suffix && ', t'})`,
    seeAlso: [`plot${suffix}`, 'animatedline'],
    call: (args) => args.session.call(`plot${suffix}`, args.rest().slice(0, suffix ? 3 : 2), 0),
  }),
);
