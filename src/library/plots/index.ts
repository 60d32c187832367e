import type { Family } from '../../language/builtin';
import * as animation from './entries/animation';
import * as annotations from './entries/annotations';
import * as arrows from './entries/arrows';
import * as axes from './entries/axes';
import * as bars from './entries/bars';
import { coloring } from './entries/coloring';
import * as contours from './entries/contours';
import * as dots from './entries/dots';
import * as figures from './entries/figures';
import * as functions from './entries/functions';
import * as groups from './entries/groups';
import { handles } from './entries/handles';
import * as histograms from './entries/histograms';
import * as images from './entries/images';
import * as labels from './entries/labels';
import * as lines from './entries/lines';
import * as polygons from './entries/polygons';
import * as round from './entries/round';
import * as saving from './entries/saving';
import * as subplots from './entries/subplots';
import * as surfaces from './entries/surfaces';
import { windowCommands } from './entries/window-commands';

export const family: Family = {
  sections: {
    Plots: {
      ...lines,
      ...functions,
      ...dots,
      ...groups,
      ...round,
      ...bars,
      ...histograms,
      ...polygons,
      ...contours,
      ...surfaces,
      ...arrows,
    },
    Images: images,
    'Figures, axes and labels': {
      ...figures,
      ...subplots,
      ...labels,
      ...annotations,
      ...axes,
      ...handles,
      ...animation,
      ...saving,
      ...windowCommands,
    },
    Colours: coloring,
  },
};
