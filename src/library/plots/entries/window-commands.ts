// Commands for a figure's window, its lights and its camera, which a page has no use for.
import { type Builtin, builtin } from '../../../language/builtin';
import { EMPTY, struct } from '../../../language/values/construct';
import { noteNoEffect } from '../properties/table';

const GROUPS: readonly (readonly [names: string, summary: string])[] = [
  ['light camlight lightangle lighting material', 'Has no effect, as plots have no lights. surfl shades a surface.'],
  [
    'camproj camzoom campos camtarget camup camva camorbit hidden',
    'Has no effect: plots in space are orthographic, seen from the direction that view sets, and hide what lies behind.',
  ],
  [
    'rotate3d zoom pan datacursormode',
    'Has no effect, as every plot can already be turned or zoomed, and read by hovering.',
  ],
  ['refresh movegui uistack', 'Has no effect: the page lays out figures itself.'],
  ['getframe movie', 'Has no effect. drawnow and pause show each frame as it is drawn.'],
];

export const windowCommands: Readonly<Record<string, Builtin>> = Object.fromEntries(
  GROUPS.flatMap(([names, summary]) =>
    names.split(' ').map((name) => [
      name,
      builtin({
        forms: [`${name}(…)`],
        summary,
        example: `surf(peaks(10))\n${name};`,
        call(args, wanted) {
          args.rest();
          noteNoEffect(args.session, name);
          const result =
            name === 'getframe'
              ? struct([
                  ['cdata', EMPTY],
                  ['colormap', EMPTY],
                ])
              : EMPTY;
          return wanted > 0 ? [result] : [];
        },
      }),
    ]),
  ),
);
