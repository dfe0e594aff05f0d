import { range } from 'd3-array';
import { behaviorOf, joinBounds, reachOf, type Bounds, type Run } from '../engine';
import { frameAt } from './film';
import { hasPicture, wholeOf, widened } from './picture';
import { gameOf, type Design, type Setup } from './setup';

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Spread without a period, so that they catch a copy at all angles however often it turns. */
const TIMES = [0, 1, ...range(1, 34).map((i) => (i * GOLDEN) % 1)].sort((a, b) => a - b);

/** Of a picture's size, on each side. Between two of those times it may reach a little farther. */
const LEEWAY = 0.02;

export type Filmed = Pick<Setup, 'design' | 'seed' | 'start'>;

export interface Survey {
  /** What holds every frame's dots, so that one view serves the whole film. */
  readonly dots: Bounds;
  /** That, with the outlines of the first frame and the last. */
  readonly whole: Bounds;
  /** The first of the times tried that has no picture. */
  readonly gap: number | undefined;
}

export function runOfFrame(frame: Design, { seed, start }: Omit<Filmed, 'design'>): Run {
  return { game: gameOf(frame), seed, start };
}

/** The film's frames must match. */
export function surveyFilm(filmed: Filmed): Survey {
  const runs = TIMES.map((time) => runOfFrame(frameAt(filmed.design, time), filmed));
  const isPictured = runs.map((run) => hasPicture(behaviorOf(run)));
  const outlines = [0, 1].map((end) => wholeOf(frameAt(filmed.design, end), undefined));
  const reaches = runs
    .filter((_, i) => isPictured[i])
    .map(reachOf)
    .filter((reach) => Object.values(reach).every(Number.isFinite));
  const dots = padded(widened(joinBounds(...(reaches.length > 0 ? reaches : outlines))));
  return { dots, whole: joinBounds(dots, ...outlines), gap: TIMES[isPictured.indexOf(false)] };
}

function padded({ left, right, bottom, top }: Bounds): Bounds {
  const more = LEEWAY * Math.max(right - left, top - bottom);
  return { left: left - more, right: right + more, bottom: bottom - more, top: top + more };
}
