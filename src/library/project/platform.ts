// What scripts ask about the computer. The answers are the same on every one, so that results are too.
import { type Builtin, builtin } from '../../language/builtin';
import { text, truth } from '../../language/values/construct';

function answering(name: string, answer: boolean, reason: string): Builtin {
  return builtin({
    forms: [`yes = ${name}`],
    summary: `Always ${answer}, since ${reason}.`,
    example: name,
    seeAlso: ['computer'],
    call: () => [truth(answer)],
  });
}

const SLASHES = 'paths here have forward slashes on every computer';

export const isunix = answering('isunix', true, SLASHES);
export const ispc = answering('ispc', false, SLASHES);
export const ismac = answering('ismac', false, 'code runs alike on every computer');
export const isdeployed = answering('isdeployed', false, 'code always runs from its source');

export const computer = builtin({
  forms: ['name = computer', 'name = version'],
  summary: "Gives 'Rowspace', on every computer.",
  example: 'computer',
  seeAlso: ['isunix'],
  call: () => [text('Rowspace')],
});

export { computer as version };

export const getenv = builtin({
  forms: ['value = getenv(name)'],
  summary: "Always empty, since code cannot see the computer's settings.",
  example: "isempty(getenv('HOME'))",
  seeAlso: ['computer'],
  call(args) {
    args.text(0);
    return [text('')];
  },
});

export const tempdir = builtin({
  forms: ['folder = tempdir'],
  summary: "The notebook's own folder, since code may write nowhere outside the project.",
  example: "fullfile(tempdir, 'scratch.csv')",
  seeAlso: ['pwd'],
  call: ({ session }) => [text(session.project.notebook.replace(/[^/]*$/, ''))],
});

export const sound = builtin({
  forms: ['sound(y, rate)', 'soundsc(y, rate)'],
  summary: 'Accepted so that scripts run unchanged. It plays nothing, and says so.',
  example: 'sound(sin(1:8000), 8000)',
  seeAlso: ['plot'],
  call(args) {
    args.numeric(0);
    args.rest(1);
    args.session.note('Rowspace plays no sound.');
    return [];
  },
});

export { sound as soundsc };
