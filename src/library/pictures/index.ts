import type { Family } from '../../language/builtin';
import { drag } from './drag';
import { plotform } from './form';
import { plotorbit } from './orbit';
import { plotprojection, plotspan } from './spans';
import { plotsystem } from './system';
import { transform } from './transform';
import { plotvectors } from './vectors';

export const family: Family = {
  sections: {
    'Pictures of linear algebra': {
      drag,
      plotvectors,
      plotspan,
      plotsystem,
      plotprojection,
      plotorbit,
      plotform,
      transform,
    },
  },
};
