import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Form } from '../controls/Form';
import { Sentence } from '../controls/Sentence';
import { useOnce } from '../hooks/use-once';
import { isPrinting } from '../platform/printing';
import { useFigureState } from './declare-figure';
import { createFigureContext } from './figure-context';
import { REVEAL } from './figure-events';
import { FigureElement, type Layout, type TaskMarks } from './FigureElement';
import { FigureLinks } from './FigureLinks';
import { useBeats } from './use-beats';
import { useFaceKeys } from './use-face-keys';
import './Figure.css';
import './wide-figure.css';

export interface FigureProps {
  /** The present picture in words, for readers who cannot see it. */
  readonly description: string;
  /** What just happened. Screen readers announce it. */
  readonly status?: ComponentChildren;
  /** Announced when it changes, and not shown: news that the eye gets from the picture. */
  readonly announcement?: string | undefined;
  /** Shown before the status, and not announced. */
  readonly detail?: ComponentChildren;
  readonly problem?: string | undefined;
  /** Buttons that lead out of the problem. */
  readonly remedy?: ComponentChildren;
  readonly controls: ComponentChildren;
  /** Whether the figure now shows the answer to its step's prediction. */
  readonly isRevealed?: boolean;
  /** True unless given. */
  readonly hasEmbed?: boolean;
  readonly onFace?: ((face: number) => void) | undefined;
  readonly layout?: Layout | undefined;
  /** Shown above the stage. */
  readonly heading?: ComponentChildren;
  readonly task?: TaskMarks;
  /** One or more boards, or a board and a panel. */
  readonly children: ComponentChildren;
}

/** The frame that every figure shares: stage, a line of status, and controls at the bottom. */
export function Figure(props: FigureProps): VNode {
  const { description, status, detail, controls, isRevealed, hasEmbed = true, children } = props;
  const { name, store } = useFigureState();
  const problem = props.problem ?? store.refusal.value;
  const element = useRef<HTMLElement>(null);
  const context = useOnce(createFigureContext);

  useBeats(element);
  useFaceKeys(element, props.onFace);
  useLayoutEffect(() => {
    // A printed copy gives nothing away on screen.
    if (!isRevealed || isPrinting.peek()) return;
    element.current!.toggleAttribute('data-revealed', true);
    element.current!.dispatchEvent(new Event(REVEAL, { bubbles: true }));
  }, [isRevealed]);

  return (
    <>
      <FigureElement
        name={name}
        class="figure"
        layout={props.layout}
        task={props.task}
        element={element}
        context={context}
      >
        {props.heading}
        <div class="stage">{children}</div>
        <div class="status-line" data-problem={problem ? true : undefined}>
          {detail}
          <p role="status">
            <Sentence text={!problem && status} />
          </p>
          {problem && (
            <p role="alert">
              <Sentence text={problem} />
            </p>
          )}
          {problem && props.remedy}
        </div>

        <Form class="controls">
          <fieldset>{controls}</fieldset>
        </Form>

        <p class="visually-hidden" aria-live="polite">
          {props.announcement}
        </p>
        <figcaption class="visually-hidden">{description}</figcaption>
      </FigureElement>
      <FigureLinks opened={context.opened} hasEmbed={hasEmbed} />
    </>
  );
}
