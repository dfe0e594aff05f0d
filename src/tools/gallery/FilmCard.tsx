import { signal, useComputed, useSignal, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { Board } from '../../board/Board';
import { createFigureContext } from '../../board/figure-context';
import { FigureElement } from '../../board/FigureElement';
import type { Bounds } from '../../engine';
import { readLink } from '../../formats/restore';
import { useOnce } from '../../hooks/use-once';
import { endsAsItBegins, frameAt } from '../../model/film';
import { runOfFrame } from '../../model/film-survey';
import type { Page, Setup } from '../../model/setup';
import { setting } from '../../state/setting';
import { FilmButton } from '../studio/FilmButton';
import { dotsOfFrame } from '../studio/frame-dots';
import './FilmCard.css';

const DOTS = 80_000;

/** One film at a time, so that it has each frame's whole budget. */
const rolling = signal<string>();

export interface Screening {
  /** The time of the frame that shows until it is played. */
  readonly poster: number;
  /** What holds every frame. The build finds it, since that takes many games. */
  readonly bounds: Bounds;
}

interface Props extends Screening {
  readonly id: string;
  readonly page: Page;
  readonly link: string;
  readonly href: string;
  /** Its title and sentence. */
  readonly children: ComponentChildren;
}

/** A still, until its button is pressed. */
export function FilmCard({ id, page, link, poster, bounds, href, children }: Props): VNode {
  const setup = useOnce(() => readLink(page, link).setup);
  const time = useSignal(poster);
  const element = useRef<HTMLElement>(null);
  const context = useOnce(createFigureContext);
  const isOnScreen = context.isOnScreen.value;
  const wasSeen = useRef(false);
  wasSeen.current ||= isOnScreen;
  const linkId = useId();

  return (
    <li class="film-card">
      <a id={linkId} href={href}>
        <FigureElement name={id} class="still" element={element} context={context}>
          {wasSeen.current && <Screen setup={setup} bounds={bounds} time={time} />}
        </FigureElement>
        {children}
      </a>
      <div role="group" aria-labelledby={linkId}>
        <FilmButton
          {...setup.design.film!}
          isRound={endsAsItBegins(setup.design)}
          isRolling={setting(
            rolling.value === id,
            (isOn) => (rolling.value = isOn ? id : undefined),
          )}
          isOnScreen={isOnScreen}
          from={() => time.peek()}
          onTime={(now) => (time.value = now)}
        />
      </div>
    </li>
  );
}

interface ScreenProps extends Pick<Screening, 'bounds'> {
  readonly setup: Setup;
  readonly time: ReadonlySignal<number>;
}

function Screen({ setup, bounds, time }: ScreenProps): VNode {
  const dots = useComputed(() => {
    const design = frameAt(setup.design, time.value);
    const frame = dotsOfFrame({ ...setup, design, dots: DOTS }, runOfFrame(design, setup));
    // Without a plan, no workers start.
    return { ...frame, plan: undefined };
  }).value;
  return <Board bounds={bounds} margin={0} dots={dots} />;
}
