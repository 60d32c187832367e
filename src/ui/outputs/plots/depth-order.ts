// Puts the parts of a 3D plot in the order to paint them, so that near ones cover far ones.

import { added, between, cross, dot, scaled, type Vector } from '../../../core/geometry/vector';
import type { Marker } from '../../../library/plots/picture';
import { clipLine, clipPolygon, type Side } from './clip';
import type { Finish } from './ink';
import type { Projection } from './projection';

/** A line, a polygon or a marker, in the unit cube. */
export interface Piece {
  readonly places: readonly Vector[];
  readonly finish: Finish;
  readonly closed?: boolean;
  readonly marker?: { readonly shape: Marker; readonly radius: number };
  /** It is one of several faces of its mark, and is filled by itself. */
  readonly face?: boolean;
  /** Its place on the floor decides what it is in front of. */
  readonly standing?: boolean;
  /** It ends in the head of an arrow that starts here. */
  readonly arrowFrom?: Vector;
}

type Depth = NonNullable<Projection['depth']>;

const MOST_PLANES = 6;
const thickness = 1e-7;
/** A line is sorted among faces in parts no longer than this. */
const LONGEST_PART = 0.06;
/** Brings a line or a dot in front of the face that it lies on, in pixels. */
const LIFT = 8;

/** The plane that all these polygons lie in, if there is one; positive on the eye's side. */
function planeOf(pieces: readonly Piece[], { eye }: Depth): Side | undefined {
  const corners = pieces.find(({ closed, places }) => closed && places.length > 2)?.places;
  if (!corners) return undefined;
  const [first] = corners;
  const normal = corners
    .slice(2)
    .map((corner, k) => cross(added(corners[k + 1], first, -1), added(corner, first, -1)))
    .reduce((a, b) => (dot(a, a) > dot(b, b) ? a : b));
  const unit = scaled(normal, (dot(normal, eye) < 0 ? -1 : 1) / Math.hypot(...normal));
  const offset = dot(unit, first);
  const side: Side = (place) => dot(unit, place) - offset;
  return pieces.every(({ places }) => places.every((place) => Math.abs(side(place)) < thickness)) ? side : undefined;
}

/** `parts` of a line, of which only one that reaches its end keeps the arrow's head. */
function lineParts(piece: Piece, parts: readonly Vector[][]): Piece[] {
  const end = piece.places.at(-1);
  return parts.map((places) => ({ ...piece, places, arrowFrom: places.at(-1) === end ? piece.arrowFrom : undefined }));
}

function partOn(side: Side, piece: Piece): Piece[] {
  const kept = piece.places.filter((place) => side(place) >= 0).length;
  if (kept === 0) return [];
  if (kept === piece.places.length) return [piece];
  if (piece.closed) return [{ ...piece, places: clipPolygon(piece.places, [side]) }];
  return lineParts(piece, clipLine(piece.places, [side]));
}

function shortParts(piece: Piece): Piece[] {
  if (piece.closed || piece.marker || piece.standing) return [piece];
  const parts: Vector[][] = [[piece.places[0]]];
  let length = 0;
  piece.places.slice(1).forEach((to, k) => {
    const from = piece.places[k];
    const distance = Math.hypot(...added(to, from, -1));
    const steps = Math.max(1, Math.ceil(distance / LONGEST_PART));
    for (let step = 1; step <= steps; step++) {
      const place = step === steps ? to : between(from, to, step / steps);
      parts[parts.length - 1].push(place);
      length += distance / steps;
      if (length < LONGEST_PART / 2) continue;
      parts.push([place]);
      length = 0;
    }
  });
  return lineParts(
    piece,
    parts.filter((part) => part.length > 1),
  );
}

function byDepth(pieces: readonly Piece[], { nearer }: Depth): Piece[] {
  const parts = pieces.some(({ closed }) => closed) ? pieces.flatMap(shortParts) : pieces;
  // What stands on the floor is sorted there. Its height only settles ties, as between a bar's top and its sides.
  const [toward, lift] = pieces.some(({ standing }) => standing)
    ? [nearer.with(2, 1e-6 * nearer[2]), 1e-3]
    : [nearer, LIFT];
  const depthOf = ({ places, closed, marker }: Piece): number =>
    places.reduce((sum, place) => sum + dot(toward, place), 0) / places.length +
    (closed ? 0 : marker ? 2 * lift : lift);
  return parts
    .map((piece) => ({ piece, depth: depthOf(piece) }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ piece }) => piece);
}

/**
 * `groups` has the pieces of each mark. A mark that is flat cuts everything else in two, so planes that cross each
 * other, or that lines pierce, come out exactly. The rest is ordered by the depth of each piece's middle.
 */
export function backToFront(groups: readonly Piece[][], depth: Depth): Piece[] {
  const planes = groups.flatMap((pieces) => planeOf(pieces, depth) ?? []).slice(0, MOST_PLANES);
  const ordered = (pieces: Piece[], level: number): Piece[] => {
    const plane = planes[level];
    if (!plane || pieces.length === 0) return byDepth(pieces, depth);
    const isWithin = ({ places }: Piece): boolean => places.every((place) => Math.abs(plane(place)) < thickness);
    const others = pieces.filter((piece) => !isWithin(piece));
    const within = pieces.filter(isWithin);
    const half = (side: Side): Piece[] =>
      ordered(
        others.flatMap((piece) => partOn(side, piece)),
        level + 1,
      );
    return [
      ...half((place) => -plane(place)),
      ...within.filter(({ closed }) => closed),
      ...half(plane),
      ...within.filter(({ closed }) => !closed),
    ];
  };
  return ordered(
    groups.flat().filter(({ places }) => places.length > 0),
    0,
  );
}
