import * as say from '@words/forbidden-moves';
import { useMemo } from 'preact/hooks';
import { PictureBoard } from '../../board/boards/PictureBoard';
import { declareFigure } from '../../board/declare-figure';
import { Figure } from '../../board/Figure';
import { Marked } from '../../controls/Marked';
import { PolygonChoice } from '../../controls/PolygonChoice';
import { allForbiddenSets, regularGame, type Offsets, type PolygonGame } from '../../engine';
import { usualRun } from '../../model/setup';
import { byVertex } from '../../render/dots';
import { checkedAmong, offsets, oneOf, optional } from '../../state/kinds';
import { decimalMark } from '../../words/numbers';
import { describeBehavior, describePicture } from '../../words/picture-sentence';
import { describeRule, formatSet } from '../../words/rule-sentence';
import { sentences } from '../../words/sentences';
import './AllRules.css';

const POLYGONS = [3, 4, 5, 6];
const THUMBNAIL = { count: 15_000, margin: 2, chips: 'none', isThumbnail: true } as const;

/** On a slide or a phone, more thumbnails than this need the room that their labels would take. */
const MOST_LABELED = 31;

const showAll = (n: number): { n: number; enlarged: undefined } => ({ n, enlarged: undefined });

export const AllRules = declareFigure({
  name: 'all-rules',
  state: {
    n: oneOf(POLYGONS, 4),
    enlarged: checkedAmong(optional(offsets(6)), (forbidden, { n }: { n: number }) =>
      optional(offsets(n)).check(forbidden),
    ),
  },
  beats: [showAll(3), showAll(5), { enlarged: [0] }, showAll(6)],
  draw({ n, enlarged }, { set, bind }) {
    const rules = useMemo(() => allRulesOf(n), [n]);
    const chosen = rules.find(({ forbidden }) => forbidden.join() === enlarged?.join());
    const status = chosen
      ? sentences(
          describeRule(chosen.game.rule, n),
          describeBehavior(usualRun(chosen.game)),
          say.clickAgain,
        )
      : say.ruleCount({ n, rules: rules.length });
    const columnsAt = (aspect: number): number => Math.ceil(Math.sqrt(aspect * rules.length));

    return (
      <Figure
        layout="thumbnails"
        description={
          chosen
            ? sentences(say.oneEnlarged, describePicture(usualRun(chosen.game)))
            : sentences(say.everyRule, status)
        }
        status={status}
        isRevealed={n > 4}
        controls={<PolygonChoice n={bind('n', showAll)} among={POLYGONS} />}
      >
        <div
          class="thumbnails"
          data-enlarged={chosen && true}
          data-crowded={rules.length > MOST_LABELED || undefined}
          style={{
            '--narrow-columns': columnsAt(0.75),
            '--columns': columnsAt(1.25),
            '--slide-columns': columnsAt(1.65),
            '--wide-slide-columns': columnsAt(2.5),
          }}
        >
          {rules.map(({ forbidden, game }, i) => {
            const isEnlarged = game === chosen?.game;
            return (
              <button
                key={i}
                type="button"
                aria-pressed={isEnlarged}
                onClick={() => set({ enlarged: isEnlarged ? undefined : forbidden })}
              >
                <PictureBoard
                  game={game}
                  // At a thumbnail's size, colors hide the shape that ink shows.
                  {...(isEnlarged ? { coloring: byVertex(n) } : THUMBNAIL)}
                />
                <span>
                  <Marked
                    text={say.forbid({ offsets: tightSetOf(forbidden) })}
                    tags={{
                      verb: (text) => (
                        <span class={isEnlarged ? undefined : 'visually-hidden'}>{text}</span>
                      ),
                    }}
                  />
                </span>
              </button>
            );
          })}
        </div>
      </Figure>
    );
  },
});

/** Without its spaces, {0, 5} must not read as a half. */
function tightSetOf(offsets: Offsets): string {
  return formatSet(offsets).replaceAll(', ', decimalMark() === ',' ? ';' : ',');
}

function allRulesOf(n: number): { forbidden: Offsets; game: PolygonGame }[] {
  return allForbiddenSets(n).map((forbidden) => ({
    forbidden,
    game: regularGame(n, { rule: { forbid: [forbidden] } }),
  }));
}
