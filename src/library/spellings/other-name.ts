import { type Builtin, builtin } from '../../language/builtin';

/** An entry that hands its arguments to another function. `example` is one call by its own name. */
export function otherName(usual: string, example: string): Builtin {
  return builtin({
    forms: [`${example.slice(0, example.indexOf('('))}(…)`],
    summary: `Another name for ${usual}.`,
    example,
    seeAlso: [usual],
    call: (args, wanted) => args.session.call(usual, args.rest(), wanted || 1),
  });
}
