import type { Family } from '../../language/builtin';
import { lscov, lsqnonneg } from './linear';
import { mvnrnd } from './mvnrnd';
import { nnmf } from './nnmf';
import { lsqcurvefit, lsqnonlin } from './nonlinear';
import { pca } from './pca';
import { regress } from './regress';
import { optimoptions, optimset, statset } from './settings';

export const family: Family = {
  sections: {
    Fitting: { lscov, regress, lsqnonneg, lsqnonlin, lsqcurvefit, nnmf, pca, mvnrnd, optimset, optimoptions, statset },
  },
};
