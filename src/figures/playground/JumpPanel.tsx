import type { VNode } from 'preact';
import { Button } from '../../controls/Button';
import { CornerSlider } from '../../controls/CornerSlider';
import { NumberField } from '../../controls/Field';
import { RSlider } from '../../controls/RSlider';
import { setting } from '../../controls/setting';
import { Slider } from '../../controls/Slider';
import { LIMITS, ruleOfThumbR, touchingR } from '../../engine';
import { cornersOfDesign } from '../../formats/setup';
import { formatNumber } from '../../words/numbers';
import { reshape, valuesOf } from './edits';
import type { PanelProps } from './panel-props';

/** The few controls that are always in view. */
export function JumpPanel({ design, onEdit }: PanelProps): VNode {
  const n = cornersOfDesign(design).length;
  const r = valuesOf(design, 'r')[0]!;
  const setR = (value: number): void => onEdit({ ...design, r: value });
  const length = design.jumpLength;
  const setLength = (jumpLength: number): void => onEdit({ ...design, jumpLength });

  return (
    <>
      <CornerSlider
        n={setting(n, (corners) => onEdit(reshape(design, { corners })))}
        max={LIMITS.vertices}
      />
      {length === undefined ? (
        <>
          <RSlider r={setting(r, setR)} min={0} max={1} step={0.001} />
          <div class="control-row">
            <NumberField label={<i>r</i>} name="r for all vertices" value={setting(r, setR)} />
            <Button label="Set r to ½" onPress={() => setR(0.5)}>
              ½
            </Button>
            <Button label="Set r to 3/(n+3)" onPress={() => setR(ruleOfThumbR(n))}>
              3/(n+3)
            </Button>
            <Button
              label="Set r to touching"
              onPress={() => setR(Number(touchingR(n).toPrecision(15)))}
            >
              Touching
            </Button>
          </div>
          {Array.isArray(design.r) && (
            <p class="hint">This is A’s r. Changing it here sets all vertices.</p>
          )}
        </>
      ) : (
        <>
          <Slider
            label="Length of a jump"
            value={setting(length, setLength)}
            min={0}
            max={2}
            step={0.01}
            reading={`Every jump is ${formatNumber(length, 3)} long`}
            remark="a regular polygon’s radius is 1"
          />
          <NumberField label="Length" value={setting(length, setLength)} least={0} />
        </>
      )}
    </>
  );
}
