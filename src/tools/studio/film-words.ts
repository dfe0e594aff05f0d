import * as say from '@words/film';
import type { PolygonGame } from '../../engine';
import { endsAsItBegins, moveCountOf, ROUNDING, turnsOnTheWay } from '../../model/film';
import { gameOf, type Design } from '../../model/setup';
import { tidy } from '../../notation/write-number';
import { describeMaps } from '../../words/maps-sentence';
import { describeMove } from '../../words/move-sentence';
import { sentences } from '../../words/sentences';
import type { Reel } from './reel';

/** Why a film cannot be played, if it cannot. */
export function describeFault({ design, film, mismatch, survey }: Reel): string | undefined {
  if (mismatch.value === 'count') {
    const counts = { first: moveCountOf(design.value), last: moveCountOf(film.value!.last) };
    return design.value.page === 'editor' ? say.otherMapCount(counts) : say.otherCount(counts);
  }
  if (mismatch.value)
    return { vertices: say.otherVertices, jump: say.otherJump, rule: say.otherRule }[
      mismatch.value
    ];
  const gap = survey.value?.gap;
  if (gap === undefined) return undefined;
  if (gap === 0) return say.noFirstPicture;
  return gap === 1 ? say.noLastPicture : say.noPictureOnTheWay({ share: tidy(gap, 2) });
}

/** For the line under the board. */
export function describeReel({ design, end, isRolling, isBetween }: Reel): string {
  if (isRolling.value || isBetween.value)
    return sentences(
      isRolling.value ? say.playing : say.paused,
      end.value ? say.settingsOfLast : say.settingsOfFirst,
    );
  return sentences(
    end.value ? say.atLast : say.atFirst,
    standsStill(design.value) ? say.nothingMoves : say.editsGoHere,
  );
}

/** The board between the two frames, for a reader who cannot see it. */
export function describeMoment({ isRolling, time, moment }: Reel): string {
  if (isRolling.value) return say.gliding;
  const frame = moment.value;
  return sentences(
    say.moment({ share: tidy(time.value, 2) }),
    frame.page === 'editor'
      ? describeMaps(frame.maps, frame.frame)
      : describeMove(gameOf(frame) as PolygonGame, typeof frame.corners === 'number'),
  );
}

function standsStill(design: Design): boolean {
  return endsAsItBegins(design) && turnsOnTheWay(design).every((turn) => Math.abs(turn) < ROUNDING);
}
