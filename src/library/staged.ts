// The library as the page loads it: operators and solvers come with the worker, so that a first result needs little
// from the network, and the rest follows when code first asks for it.
import { deferred } from '../core/deferred';
import type { Library } from '../language/builtin';
import { type Assembly, entriesOf } from './assemble';
import { family as operators } from './operators';
import { family as solve } from './solve';

const first = entriesOf([operators, solve]);

export const wholeLibrary: () => Assembly = deferred(() => import('./index'));

export const stagedLibrary: Library = {
  find: (name) => first.get(name)?.entry ?? wholeLibrary().library.find(name),
  overload: (type, name) => wholeLibrary().library.overload(type, name),
  names: () => wholeLibrary().library.names(),
  lacking: (name) => wholeLibrary().library.lacking(name),
};
