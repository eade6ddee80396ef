import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { countOf } from '../../../utils/collection/listing';
import type { OpenList } from '../open-list/open-list';
import { wording } from '../strings';

/** Each is the name of a button's string, and the class that draws its glyph. */
type Action = 'done' | 'cancel' | 'jump' | 'edit' | 'add' | 'save' | 'delete' | 'undo';

/** The buttons for the mode that the page is in, in order. */
function actionsOf(list: OpenList): Map<Action, () => void> {
  const { host, editor } = list;
  const { renaming } = editor;
  const actions = new Map<Action, () => void>();
  if (renaming) {
    actions.set('save', () => editor.save());
    actions.set('delete', () => editor.remove(renaming));
    actions.set('cancel', () => editor.stepBack());
  } else if (editor.isOn) {
    actions.set('add', () => editor.save());
    if (editor.canUndo) actions.set('undo', () => editor.undo());
    actions.set('done', () => editor.stepBack());
  } else {
    if (host.multiple) actions.set('done', () => list.close('choice', list.ticks.entries));
    if (host.jumpList && countOf(list.cursor.listing) > 0) actions.set('jump', () => list.openGrid());
    if (host.editable) actions.set('edit', () => editor.start());
    actions.set('cancel', () => list.close('button'));
  }
  return actions;
}

export const barView = (list: OpenList): VNode => (
  <div key="bar" part="bar">
    {[...actionsOf(list)].map(([action, run]) => (
      <button key={action} class={action} part="button" onClick={run} {...text(wording(list.host, action))} />
    ))}
  </div>
);
