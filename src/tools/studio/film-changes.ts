import * as say from '@words/film';
import { eachOf, forAll, ROUNDING, sharesOf, turnsOnTheWay } from '../../model/film';
import {
  cornersOfDesign,
  type Design,
  type MapDesign,
  type PolygonDesign,
} from '../../model/setup';
import { formatR } from '../../words/numbers';
import { sentences } from '../../words/sentences';

/** What differs between a film's frames, which must match. */
export function describeChanges(design: Design): string {
  const copies = turnsOnTheWay(design).filter((turn) => Math.abs(turn) >= ROUNDING).length;
  const changes = sentences(
    design.page === 'playground' ? changesOfPolygon(design) : changesOfMaps(design),
    copies > 0 && say.copiesTurn({ copies }),
    differ(sharesOf(design), sharesOf(design.film!.last)) && say.chancesChange,
  );
  return changes || say.nothingChanges;
}

function changesOfPolygon(first: PolygonDesign): string {
  const { last } = first.film!;
  const places = (frame: PolygonDesign): number[] =>
    cornersOfDesign(frame).flatMap(({ x, y }) => [x, y]);
  return sentences(
    changeOfJump(first, last),
    differ(places(first), places(last)) && say.cornersMove,
  );
}

function changeOfJump(first: PolygonDesign, last: PolygonDesign): string | false {
  if (first.jumpLength !== undefined)
    return first.jumpLength !== last.jumpLength && say.jumpChanges;
  if (!differ(eachOf(first, 'r'), eachOf(last, 'r'))) return false;
  const [from, to] = [first, last].map((frame) => forAll(eachOf(frame, 'r')));
  return typeof from === 'number' && typeof to === 'number'
    ? say.rGoes({ first: formatR(from), last: formatR(to) })
    : say.rChanges;
}

function changesOfMaps(first: MapDesign): string | false {
  const maps = first.maps.filter((map, i) => differ(map, first.film!.last.maps[i]!)).length;
  return maps > 0 && say.mapsChange({ maps });
}

function differ(first: readonly number[], last: readonly number[]): boolean {
  return first.some((value, i) => Math.abs(value - last[i]!) >= ROUNDING);
}
