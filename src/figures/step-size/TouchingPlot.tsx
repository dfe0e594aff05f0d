import * as say from '@words/step-size';
import { range } from 'd3-array';
import type { VNode } from 'preact';
import { Plot } from '../../board/Plot';
import { MOST_CORNERS } from '../../controls/CornerSlider';
import { touchingR } from '../../engine';
import type { Finds } from './finds';

const [min, max] = [3, MOST_CORNERS];
const EVERY_N = range(min, max + 1);
const ALONG_CURVE = [...range(min, max, 1 / 4), max];
const [LOWEST_R, HIGHEST_R] = [0.1, 0.65];

/** Pixels between the lines of the key. */
const LINE = 20;

/** Pixels. Enough for a letter of the key on a slide, in any alphabet. */
const LETTER = 8.7;

interface Props {
  readonly finds: Finds;
  readonly curve: { readonly name: string; readonly at: (n: number) => number } | undefined;
  readonly showsExact: boolean;
}

export function TouchingPlot({ finds, curve, showsExact }: Props): VNode {
  const key = [
    { name: say.yourFinds, sign: <circle class="measured" r="4" /> },
    ...(curve ? [{ name: curve.name, sign: <path class="curve" d="M-7 0h14" /> }] : []),
    ...(showsExact ? [{ name: say.exact, sign: <circle class="exact" r="6.5" /> }] : []),
  ];
  const keyWidth = 32 + LETTER * Math.max(...key.map(({ name }) => name.length));
  return (
    <Plot
      x={{ title: say.cornersAxis, domain: [min - 0.5, max] }}
      y={{ title: 'r', domain: [LOWEST_R, HIGHEST_R] }}
    >
      {(x, y) => (
        <>
          {curve && (
            <polyline
              class="curve"
              points={ALONG_CURVE.map((n) => `${x(n)},${y(curve.at(n))}`).join(' ')}
            />
          )}
          {showsExact &&
            EVERY_N.map((n) => (
              <circle key={n} class="exact" cx={x(n)} cy={y(touchingR(n))} r="6.5" />
            ))}
          {[...finds].map(([n, r]) => (
            <circle key={n} class="measured" cx={x(n)} cy={y(r)} r="4" />
          ))}
          <g
            transform={`translate(${x(max) + 16 - keyWidth} ${y(HIGHEST_R) - 15})`}
            dominant-baseline="central"
          >
            <rect
              class="key"
              x="-14"
              y="-13"
              width={keyWidth}
              height={6 + LINE * key.length}
              rx="6"
            />
            {key.map(({ name, sign }, i) => (
              <g key={name} transform={`translate(0 ${LINE * i})`}>
                {sign}
                <text x="14">{name}</text>
              </g>
            ))}
          </g>
        </>
      )}
    </Plot>
  );
}
