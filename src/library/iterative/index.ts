import type { Family } from '../../language/builtin';
import { eigs } from './eigs';
import { ichol, ilu } from './preconditioners';
import { bicg, bicgstab, cgs, gmres, lsqr, minres, pcg } from './solvers';
import { svds } from './svds';

export const family: Family = {
  sections: { 'Iterative methods': { pcg, minres, gmres, bicgstab, bicg, cgs, lsqr, ichol, ilu, eigs, svds } },
};
