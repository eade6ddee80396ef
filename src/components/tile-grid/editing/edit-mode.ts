import { scrollerOf } from '../../../utils/elements/scroller';
import { consume } from '../../../utils/events/keys';
import { followHolds } from '../../../utils/gestures/hold';
import { whenAbsent } from '../../../utils/presence/presence';
import { cellAt, focusCell } from '../cells';
import type { Move } from '../layout/board';
import type { NamedCell } from '../layout/names';
import { Editor } from './editor';
import { takeInput } from './input';
import { EditLook } from './look';
import type { Stage } from './stage';

/** The tile that has focus, or else the first that starts on screen. */
function nearestToHand({ host, arrangement }: Stage): NamedCell | undefined {
  const { cells } = arrangement();
  const { top } = scrollerOf(host);
  return (
    cells.find(({ element }) => element.matches(':focus-within')) ??
    cells.find(({ element }) => element.getBoundingClientRect().top >= top)
  );
}

/** Starts and ends a grid's editing. Only a grid that can be edited has one. */
export class EditMode {
  editor?: Editor;
  private life?: AbortController;
  private readonly look: EditLook;
  /** Whether editing has started, but its controls have yet to render. */
  private awaitsControls = false;

  constructor(private stage: Stage) {
    const { host } = stage;
    const cellIn = (path: EventTarget[]): NamedCell | undefined =>
      (host.editable || host.editing) && !host.zoomed ? cellAt(stage.arrangement().cells, path) : undefined;
    this.look = new EditLook(stage);
    followHolds(host, {
      accepts: ({ path }) => cellIn(path) !== undefined,
      held: ({ path, pointer }) => {
        const cell = cellIn(path);
        if (cell) this.start(cell)?.startDrag(cell.name, pointer);
      },
      drag: {
        move: (pointer) => this.editor?.moveDrag(pointer),
        end: (release) => this.editor?.endDrag(release),
      },
    });
    host.addEventListener('keydown', (event) => {
      const cell = event.key === 'F2' ? cellIn(event.composedPath()) : undefined;
      if (!cell) return;
      consume(event);
      this.start(cell);
    });
  }

  /** Where the dragged tile is being tried. */
  get preview(): Move | undefined {
    return this.editor?.drag?.reorder.place;
  }

  /** Follows the grid's `editing`. It comes before a render, while the controls that have focus are still there. */
  follow(first?: NamedCell): void {
    const { stage, editor } = this;
    const { host } = stage;
    const isOn = host.editing && !host.zoomed && host.isConnected;
    if (isOn && !editor) {
      const picked = first ?? nearestToHand(stage);
      const { signal } = (this.life = new AbortController());
      this.editor = new Editor(stage, signal, picked?.name);
      takeInput(signal, stage, this.editor);
      whenAbsent(signal, host, () => {
        // The signal lasts until the next render, and the absence may be reported again before that.
        if (host.editing) stage.setEditing(false);
      });
      this.awaitsControls = true;
    } else if (!isOn && editor) {
      this.life?.abort();
      this.editor = undefined;
      if (editor.picked && host.matches(':focus-within')) focusCell(editor.picked, { preventScroll: true });
    }
  }

  /** Runs `pack`, with the look and motion of editing. */
  arrange(pack: () => void): void {
    const { editor, look, stage } = this;
    const controlsAreNew = this.awaitsControls && stage.part('.handle') !== null;
    if (controlsAreNew) this.awaitsControls = false;
    if (controlsAreNew && editor?.drag) {
      // The hold has only just arranged the grid, and the frame that first draws that has no time to do it again.
      look.showControls(editor);
      editor.drag.reorder.follow();
      requestAnimationFrame(stage.arrange);
    } else look.show(editor, pack);
    if (controlsAreNew) editor?.focus();
  }

  /** The page may refuse, by ending it again in its listener. */
  private start(cell: NamedCell): Editor | undefined {
    if (!this.editor) this.stage.setEditing(true);
    this.follow(cell);
    return this.editor;
  }
}
