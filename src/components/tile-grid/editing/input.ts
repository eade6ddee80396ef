// Turns presses and keys into an editor's actions.
import { consume } from '../../../utils/events/keys';
import { listen } from '../../../utils/events/lifetime';
import { isMainPress } from '../../../utils/gestures/pointer';
import { followGrip } from '../../../utils/gestures/reorder';
import { isRtl } from '../../../utils/language/language';
import { cellAt } from '../cells';
import type { NamedCell } from '../layout/names';
import { directionOf } from '../navigation';
import type { Editor } from './editor';
import type { Stage } from './stage';

function keyAction(editor: Editor, event: KeyboardEvent, rtl: boolean): (() => void) | undefined {
  const { key, shiftKey, ctrlKey, metaKey } = event;
  const direction = directionOf(key, rtl);
  if (ctrlKey || metaKey) return key === 'z' ? () => editor.undo() : undefined;
  if (direction && shiftKey) return () => editor.step(direction.vertical, direction.forward);
  if (direction && !event.altKey) return () => editor.chooseNeighbour(direction.vertical, direction.forward);
  if (key === 'Delete' || key === 'Backspace') return () => editor.unpin();
  return key === 'F2' ? () => editor.done() : undefined;
}

/** Until the signal aborts, no press or key reaches a tile or a link around it. */
export function takeInput(signal: AbortSignal, stage: Stage, editor: Editor): void {
  const { host } = stage;
  const cellOf = (event: Event): NamedCell | undefined => cellAt(stage.arrangement().cells, event.composedPath());
  const isOnHandle = (event: Event): boolean => event.composedPath()[0] === stage.part('.handle');
  let wasDragged = false;

  // A press on the picked tile needs no hold, and nor does a mouse's on any other.
  listen(signal, host, 'pointerdown', (event: PointerEvent) => {
    wasDragged = false;
    const cell = isOnHandle(event) ? editor.picked : event.pointerType === 'mouse' ? cellOf(event) : undefined;
    if (!cell || !isMainPress(event)) return;
    // It is neither a hold, nor a tilt, nor a swipe of a pivot around the grid.
    event.stopPropagation();
    const lift = (): void => {
      // Editing may have ended under the press.
      if (signal.aborted) return;
      wasDragged = true;
      editor.startDrag(cell.name, event);
    };
    followGrip(event, lift, { move: (pointer) => editor.moveDrag(pointer), end: (release) => editor.endDrag(release) });
  });

  // On the document, to come before a router's listeners.
  listen(signal, document, 'click', (event: MouseEvent) => {
    const [target] = event.composedPath();
    const cell = cellOf(event);
    if (!cell && target !== stage.part('.grid') && !isOnHandle(event)) return;
    const endsDrag = wasDragged && event.detail > 0;
    wasDragged = false;
    consume(event);
    if (endsDrag) return;
    if (cell) editor.choose(cell.name);
    else editor.done();
  });

  for (const type of ['mousedown', 'auxclick', 'contextmenu', 'dragstart']) {
    listen(signal, host, type, (event) => {
      if (cellOf(event)) consume(event);
    });
  }

  listen(signal, host, 'keydown', (event: KeyboardEvent) => {
    const action = keyAction(editor, event, isRtl(host));
    if (!action) return;
    consume(event);
    if (!editor.drag) action();
  });
}
