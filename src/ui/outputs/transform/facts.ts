// What the picture shows, in words and numbers: a line for each layer that can be turned on and off.

import { singular, spectrum } from '../../../core/geometry/small-matrix';
import { added, dot } from '../../../core/geometry/vector';
import { directionText, entryTexts, numberText, pointText } from '../../../core/geometry/wording';
import type { Fact } from '../../../library/pictures/model';
import { ordinary } from '../scene/camera';
import { hasPerspective, imageOf, type Layer, linearPart, type Situation, signedSize } from './situation';

export interface LayerFact extends Fact {
  readonly layer: Layer;
}

function sizeFact(situation: Situation): LayerFact {
  const size = signedSize(situation);
  const title = situation.dimension === 2 ? 'Signed area' : 'Signed volume';
  if (size === undefined) return { layer: 'area', title, value: 'unbounded' };
  const value = situation.homogeneous ? numberText(size) : `det = ${numberText(size)}`;
  return {
    layer: 'area',
    title,
    value,
    remark: size < 0 ? 'orientation reversed' : size === 0 ? 'flattened' : undefined,
  };
}

function eigenFact(situation: Situation): LayerFact {
  const found = spectrum(linearPart(situation));
  const fact = { layer: 'eigen', title: 'Eigenvectors' } as const;
  if (found.kind === 'scalar')
    return { ...fact, value: `λ = ${numberText(found.value)}`, remark: 'every direction is one' };
  if (found.kind === 'complex') {
    const [real, imaginary] = entryTexts([found.real, found.imaginary]);
    return { ...fact, value: `λ = ${real === '0' ? '±' : `${real} ± `}${imaginary}i`, remark: 'none is real' };
  }
  const directions = found.pairs.map(({ vector }) => directionText(vector));
  const remark =
    directions.length === 1 ? `repeated, along ${directions[0]} only` : `along ${directions.join(' and ')}`;
  return { ...fact, value: `λ = ${found.pairs.map(({ value }) => numberText(value)).join(', ')}`, remark };
}

function spaceFacts(situation: Situation): LayerFact[] {
  const parts = singular(linearPart(situation));
  const rank = parts.filter(({ value }) => value > 0).length;
  const [column, nothing] = [
    ['only the origin', `the line along ${directionText(parts[0].left)}`, 'a plane', 'all of space'][rank],
    [
      'all of space',
      `the plane normal to ${directionText(parts[0].right)}`,
      `the line along ${directionText(parts[2].right)}`,
      'only the origin',
    ][rank],
  ];
  return [
    { layer: 'column', title: 'Column space', value: `rank ${rank}`, remark: column },
    { layer: 'null', title: 'Null space', value: `nullity ${3 - rank}`, remark: nothing },
  ];
}

function testFact(situation: Situation): LayerFact {
  const { test, name, homogeneous } = situation;
  const image = ordinary(imageOf(situation, test));
  const factor = dot(image, test) / dot(test, test);
  const stays = !homogeneous && Math.hypot(...added(image, test, -factor)) <= 1e-12 * Math.hypot(...image);
  const remark = `${name}v = ${pointText(image)}${stays ? ` = ${numberText(factor)} v` : ''}`;
  return { layer: 'test', title: 'Test vector', value: `v = ${pointText(test)}`, remark };
}

export function factsOf(situation: Situation): LayerFact[] {
  const { dimension, homogeneous } = situation;
  const values = singular(linearPart(situation)).map(({ value }) => numberText(value));
  const round = dimension === 2 ? 'ellipse' : 'ellipsoid';
  const ellipse: LayerFact = homogeneous
    ? { layer: 'ellipse', title: dimension === 2 ? 'Unit circle' : 'Unit sphere' }
    : { layer: 'ellipse', title: `SVD ${round}`, value: `σ = ${values.join(', ')}` };
  return [
    { layer: 'grid', title: 'Grid', value: hasPerspective(situation) ? 'in perspective' : undefined },
    sizeFact(situation),
    ...(homogeneous ? [] : dimension === 2 ? [eigenFact(situation)] : spaceFacts(situation)),
    ellipse,
    testFact(situation),
  ];
}
