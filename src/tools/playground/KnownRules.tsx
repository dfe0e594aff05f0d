import * as say from '@words/known-rules';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Board } from '../../board/Board';
import { pictureOf } from '../../board/boards/picture';
import { Marker } from '../../board/layers/Marker';
import { Outline } from '../../board/layers/Polygon';
import { Still } from '../../board/Still';
import { behaviorOf, fewPointsOf, type Rule } from '../../engine';
import { hasPicture, wholeOf } from '../../model/picture';
import { gameOfPolygon, usualRun, type PolygonDesign } from '../../model/setup';
import { knownRuleOf, knownRulesOf } from './known-rules';
import './KnownRules.css';

/** Enough for a picture the size of a button, and few enough for eight to follow a slider. */
const DOTS = 8000;

interface Props {
  readonly design: PolygonDesign;
  readonly onChoose: (rule: Rule) => void;
}

/** Rules by name, each with what it would draw on the present polygon. */
export function KnownRules({ design, onChoose }: Props): VNode {
  const chosen = knownRuleOf(design)?.id;
  return (
    <div class="known-rules" role="radiogroup" aria-label={say.label}>
      {knownRulesOf(design).map(({ id, name, rule }) => (
        <label key={id}>
          <input
            type="radio"
            tabIndex={0}
            name="known-rule"
            checked={id === chosen}
            onChange={() => onChoose(rule)}
          />
          <div>
            <div aria-hidden="true">
              <Still name={`rule-${id}`}>{() => <Thumbnail design={{ ...design, rule }} />}</Still>
            </div>
            {name}
          </div>
        </label>
      ))}
    </div>
  );
}

function Thumbnail({ design }: { readonly design: PolygonDesign }): VNode {
  // By value, so that a click on a ring redraws none of them.
  return useMemo(() => {
    const run = usualRun(gameOfPolygon(design));
    const isDrawn = hasPicture(behaviorOf(run));
    return (
      <Board
        bounds={wholeOf(design, isDrawn ? run : undefined)}
        margin={5}
        dots={isDrawn ? { source: pictureOf(run.game), count: DOTS, leastInDraft: 0 } : undefined}
      >
        <Outline corners={run.game.corners} />
        {isDrawn &&
          fewPointsOf(run)?.map((at, i) => <Marker key={i} at={at} kind="ring" radius={3} />)}
      </Board>
    );
  }, [JSON.stringify(design)]);
}
