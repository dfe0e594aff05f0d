import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { DotCanvas, surfaceOf } from '../../board/DotCanvas';
import { useView } from '../../board/view';
import { runOfFrame } from '../../model/film-survey';
import { planOf } from '../../model/picture';
import { colorsOf } from '../../render/dots';
import { plannedDots } from '../../render/planned-dots';
import { dotsOfFrame, isFocused } from './frame-dots';
import type { Studio } from './studio';

interface Props {
  readonly studio: Studio;
}

export function StudioDots({ studio }: Props): VNode {
  const view = useView();
  const setup = studio.setup.value;
  const { look, zoom } = setup;
  const design = studio.design.value;
  const run = studio.playback.run.value;
  const warmUp = studio.playback.warmUp.value;
  const count = studio.isPlayable.value ? setup.dots : 0;
  const visible = isFocused({ zoom, dots: count }) ? view.visible : undefined;
  const planned = useMemo(
    () => plannedDots(planOf({ design, look }, run, warmUp, visible)),
    [run, warmUp, visible, look.freshMoves, look.rollsBack],
  );
  const moment = studio.reel.isBetween.value && studio.reel.moment.value;
  const passing = useMemo(
    () => moment && dotsOfFrame({ ...setup, design: moment }, runOfFrame(moment, setup), visible),
    [moment, setup, visible],
  );
  const dots = passing || { ...planned, count, ...colorsOf(look, planned.plan) };
  useLayoutEffect(() => {
    studio.shown.value = { dots, surface: surfaceOf(view) };
  });
  return <DotCanvas dots={dots} />;
}
