import { LIMITS } from '../engine';
import { turnsOnTheWay } from '../model/film';
import { withFilm, withTurns } from '../model/film-edits';
import { FILM_DEFAULTS, type Design, type Page } from '../model/setup';
import { FieldReader, readFlag } from '../notation/field-reader';
import { readNumber } from '../notation/read-number';
import { checkDesign } from './check-design';
import { readMaps } from './read-maps';
import { readPerVertex, readPolygon } from './read-polygon';
import { designFields } from './write-link';

const FILM_SECONDS = { least: 1, most: 20 };

const FORBID_KEYS = Array.from({ length: LIMITS.memory }, (_, i) => `forbid${i + 1}`);

/** With `to-` before it, any of these makes a film. */
const FRAME_KEYS = {
  playground: [
    ...['n', 'corners', 'midpoints', 'center', 'r', 'turn', 'jump', 'weights'],
    ...['forbid', ...FORBID_KEYS, 'repeat', 'table', 'never'],
  ],
  editor: ['maps', 'frame', 'never', 'turn'],
};

/** A design, with its film if the link has one. */
export function readDesign(page: Page, fields: FieldReader): Design {
  const readFrame = page === 'playground' ? readPolygon : readMaps;
  const first = readFrame(fields);
  if (!FRAME_KEYS[page].some((key) => fields.has(`to-${key}`))) return first;

  const lastFields = new LastFrameReader(first, fields);
  const design = withFilm(first, {
    last: readFrame(lastFields),
    seconds: fields.read('seconds', readSeconds) ?? FILM_DEFAULTS.seconds,
    loops: fields.read('loop', readFlag) ?? FILM_DEFAULTS.loops,
  });
  fields.problems.push(...lastFields.problems);
  if (page === 'playground') return design;
  return fields.read('to-turn', (text) => turnedFurther(design, text)) ?? design;
}

/** The editor has no `turn`. There, `to-turn` turns the last frame's copies so many degrees further. */
function turnedFurther(design: Design, text: string): Design {
  const turns = turnsOnTheWay(design);
  const further = readPerVertex(text, turns.length);
  const turned = withTurns(
    design,
    turns.map((turn, i) => turn + (typeof further === 'number' ? further : further[i]!)),
  );
  checkDesign(turned);
  return turned;
}

export function readSeconds(text: string): number {
  return readNumber(text, FILM_SECONDS.least, FILM_SECONDS.most);
}

/** Gives each key its `to-` value, or the first frame's where that is missing or refused. */
class LastFrameReader extends FieldReader {
  constructor(
    first: Design,
    private readonly link: FieldReader,
  ) {
    const fields = Object.entries(designFields(first));
    // A number of corners stands in place of their places.
    super(Object.fromEntries(fields.filter(([key]) => key !== 'corners' || !link.has('to-n'))));
  }

  override has(key: string): boolean {
    return this.link.has(`to-${key}`) || super.has(key);
  }

  override read<T>(key: string, parse: (text: string) => T): T | undefined {
    // In a list, because `none` is a value too.
    const own = this.link.read(`to-${key}`, (text) =>
      text.trim().toLowerCase() === 'none' ? [] : [parse(text)],
    );
    if (own) return own[0];
    return super.has(key) ? super.read(key, parse) : undefined;
  }

  override leaveOut(key: string, reason: string): void {
    super.leaveOut(`to-${key}`, reason);
  }
}
