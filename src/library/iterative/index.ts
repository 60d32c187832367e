import type { Family } from '../../language/builtin';
import { eigs } from './eigs';
import { ichol, ilu } from './preconditioners';
import { bicgstab, gmres, lsqr, minres, pcg } from './solvers';
import { svds } from './svds';

export const family: Family = {
  sections: { 'Iterative methods': { pcg, minres, gmres, bicgstab, lsqr, ichol, ilu, eigs, svds } },
};
