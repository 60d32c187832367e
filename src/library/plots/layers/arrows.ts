import { extentOf } from '../../../core/statistics/extent';
import { scalar, text } from '../../../language/values/construct';
import { readSwitch } from '../arguments';
import type { Data, Layer } from '../model';
import type { Points } from '../picture';
import type { Table } from '../properties/table';
import { pathOf, repeated } from '../sketches';

/** The factor that makes the longest arrow about as long as the distance between neighbours. */
function automaticScale(tails: readonly Float64Array[], parts: readonly Float64Array[]): number {
  const spans = tails
    .map((values) => extentOf([values]))
    .map(([low, high]) => high - low)
    .filter((span) => span > 0);
  const [, longest] = extentOf([parts[0].map((_, k) => Math.hypot(...parts.map((part) => part[k])))]);
  if (spans.length === 0 || !(longest > 0)) return 1;
  return (0.9 * Math.hypot(...spans)) / (Math.sqrt(spans.length) * tails[0].length ** (1 / spans.length)) / longest;
}

const OWN: Table<Layer> = {
  AutoScale: {
    get: ({ data }) => text(data?.AutoScaleFactor.re[0] ? 'on' : 'off'),
    set(layer, args, at) {
      const factor = readSwitch(args, at) ? layer.data?.AutoScaleFactor.re[0] || 1 : 0;
      return { ...layer, data: { ...layer.data, AutoScaleFactor: scalar(factor) } };
    },
  },
};

/** `data` has UData, VData, perhaps WData, and an AutoScaleFactor, of which 0 keeps the arrows' own lengths. */
export function arrowLayer(points: Points, data: Data): Layer {
  return {
    noun: 'arrow field',
    type: 'quiver',
    points,
    data,
    own: OWN,
    style: {},
    movable: true,
    sketch(at, style, { UData, VData, WData, AutoScaleFactor }) {
      const tails = [at.x, at.y, ...(at.z && WData ? [at.z] : [])];
      const parts = [UData, VData, WData].slice(0, tails.length).map(({ re }) => re);
      const { length } = at.x;
      if (parts.some((part) => part.length !== length)) return undefined;
      const [stretch] = AutoScaleFactor.re;
      const scale = stretch ? stretch * automaticScale(tails, parts) : 1;
      const [x, y, z] = tails.map((tail, d) => repeated(length, (k) => [tail[k], tail[k] + scale * parts[d][k], NaN]));
      const dash = style.dash === 'none' ? '-' : style.dash;
      return [
        { ...pathOf({ x, y, z }, { lineWidth: length > 20 ? 0.6 : 1.4, ...style, dash }), arrows: true },
        { type: 'probe', ...at, fields: parts.map((values, d) => ({ name: 'uvw'[d], values })) },
      ];
    },
  };
}
