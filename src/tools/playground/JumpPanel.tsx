import * as say from '@words/playground';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { CornerSlider } from '../../controls/CornerSlider';
import { NumberField } from '../../controls/Field';
import { RSlider } from '../../controls/RSlider';
import { UNTRANSLATED } from '../../controls/Sentence';
import { ranged, setting } from '../../state/setting';
import { Slider } from '../../controls/Slider';
import { LIMITS, ruleOfThumbR, touchingR } from '../../engine';
import { FEWEST_CORNERS } from '../../formats/read-polygon';
import { cornersOfDesign } from '../../model/setup';
import { formatAmount } from '../../words/numbers';
import { isMixed, valuesOf } from './edits';
import { withCorners } from './known-rules';
import type { PanelProps } from './panel-props';

/** The few controls that are always in view. */
export function JumpPanel({ design, onEdit }: PanelProps): VNode {
  const n = cornersOfDesign(design).length;
  const setCorners = (corners: number): void => onEdit(withCorners(design, corners));
  const rs = valuesOf(design, 'r');
  const r = rs[0]!;
  const hasMixedR = isMixed(design, 'r');
  const setR = (value: number): void => onEdit({ ...design, r: value });
  const length = design.jumpLength;
  const setLength = (jumpLength: number): void => onEdit({ ...design, jumpLength });

  return (
    <>
      <CornerSlider n={ranged(n, setCorners, [FEWEST_CORNERS, LIMITS.vertices])} />
      {length === undefined ? (
        <>
          <RSlider r={ranged(r, setR, [0, 1, 0.001])} mixed={hasMixedR ? rs : undefined} />
          <div class="control-row">
            <NumberField
              label={<i {...UNTRANSLATED}>r</i>}
              name={say.rForAll}
              value={setting(r, setR)}
              isMixed={hasMixedR}
            />
            <Button label={say.setHalf} onPress={() => setR(0.5)}>
              ½
            </Button>
            <Button label={say.setRuleOfThumb} onPress={() => setR(ruleOfThumbR(n))}>
              <span {...UNTRANSLATED}>3/(n+3)</span>
            </Button>
            <Button
              label={say.setTouching}
              onPress={() => setR(Number(touchingR(n).toPrecision(15)))}
            >
              {say.touching}
            </Button>
          </div>
          {hasMixedR && <p class="hint">{say.setsAll}</p>}
        </>
      ) : (
        <>
          <Slider
            label={say.jumpLength}
            value={ranged(length, setLength, [0, 2, 0.01])}
            reading={say.jumpLengthReading({ length: formatAmount(length, 3) })}
            remark={say.jumpLengthUnit}
          />
          <NumberField label={say.lengthField} value={setting(length, setLength)} least={0} />
        </>
      )}
    </>
  );
}
