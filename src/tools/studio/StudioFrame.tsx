import * as say from '@words/studio';
import type { ComponentChildren, VNode } from 'preact';
import { Button } from '../../controls/Button';
import { Form } from '../../controls/Form';
import { isDialogOpen, keyOf } from '../../controls/keys';
import type { Studio } from './studio';
import { useListener } from '../../hooks/use-listener';
import './StudioFrame.css';

/** Each of these ends a gesture, and with it an entry of the undo history. */
const GESTURE_ENDS = ['pointerup', 'pointercancel', 'click', 'change', 'keyup'];

interface Props {
  readonly studio: Studio;
  readonly title: string;
  /** What to do. With the title, it comes before the figure in a narrow window. */
  readonly lead?: string;
  readonly figure: ComponentChildren;
  /** Buttons beside Undo and Redo. */
  readonly actions?: ComponentChildren;
  /** The game in words. It stands where its changing length hides and moves no setting. */
  readonly footer?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A large figure, with a panel of settings beside it. */
export function StudioFrame({
  studio: { history, design },
  title,
  lead,
  figure,
  actions,
  footer,
  children,
}: Props): VNode {
  useListener(GESTURE_ENDS, history.checkpoint);
  useListener(['keydown'], (event) => {
    const key = event.ctrlKey || event.metaKey ? keyOf(event) : '';
    // Text has an undo of its own. A list of options has none.
    const isInText = (event.target as Element).matches(':read-write');
    if ((key !== 'z' && key !== 'y') || isInText || isDialogOpen()) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) history.redo();
    else history.undo();
  });

  const head = (
    <div class="control-row panel-head">
      <h1>{title}</h1>
      <Button isUnavailable={!history.canUndo.value} onPress={history.undo}>
        {say.undo}
      </Button>
      <Button isUnavailable={!history.canRedo.value} onPress={history.redo}>
        {say.redo}
      </Button>
    </div>
  );

  return (
    <div class="studio" data-page={design.peek().page} data-lead={lead ? true : undefined}>
      {lead && (
        <div class="studio-lead">
          {head}
          <p>{lead}</p>
        </div>
      )}
      <div class="studio-figure">{figure}</div>
      <div class="panel">
        <Form class="stack">
          {!lead && head}
          {actions && <div class="control-row actions">{actions}</div>}
          {children}
        </Form>
      </div>
      {footer}
    </div>
  );
}
