import { whenAborted } from '../../../utils/events/lifetime';
import { openMode } from '../../../utils/layers/stack';
import type { TileSize } from '../../../utils/tiles/fields';
import { labelOf, listedSizes, type NamedCell } from '../layout/names';
import { toward } from '../navigation';
import { nextSize, placesFor, stepped } from './choices';
import { TileDrag } from './drag';
import type { Stage } from './stage';
import { wording } from './strings';

/** One spell of editing: which tile is picked, what is done to it, and what can be undone. */
export class Editor {
  drag?: TileDrag;
  /** The name of the picked tile, and its index, at which a neighbour takes over if it goes. */
  private pick: { name?: string; index: number };
  private readonly undos: { name: string; undo: () => void }[] = [];

  constructor(
    private stage: Stage,
    signal: AbortSignal,
    name?: string,
  ) {
    this.pick = { name, index: 0 };
    openMode(signal, stage.host, () => (this.drag ? this.endDrag() : this.done()));
    whenAborted(signal, () => this.abandonDrag());
  }

  /** The picked tile's, in the arrangement. -1 in an empty grid. */
  get index(): number {
    const { cells } = this.stage.arrangement();
    const index = cells.findIndex(({ name }) => name === this.pick.name);
    return index < 0 ? Math.min(this.pick.index, cells.length - 1) : index;
  }

  get picked(): NamedCell | undefined {
    return this.stage.arrangement().cells[this.index];
  }

  get canUndo(): boolean {
    return this.undos.length > 0;
  }

  get nextSize(): TileSize | undefined {
    const { picked } = this;
    return picked && nextSize(picked.size, listedSizes(picked));
  }

  /** The picked tile, in words. */
  get description(): string {
    const { picked, stage, index } = this;
    if (!picked) return '';
    const count = stage.arrangement().cells.length;
    return wording(stage.host, 'tile')(labelOf(picked), picked.size as TileSize, index + 1, count);
  }

  /** Hears of each new arrangement. The page may have taken the picked tile away. */
  placed(): void {
    const { index, picked } = this;
    this.pick = { name: picked?.name, index: Math.max(0, index) };
    if (this.drag?.name !== picked?.name) this.abandonDrag();
  }

  choose(name: string): void {
    this.pick.name = name;
    this.stage.arrange();
    this.report();
    this.focus();
  }

  chooseNeighbour(vertical: boolean, forward: boolean): void {
    const { cells, areas } = this.stage.arrangement();
    const [index] = this.picked ? toward(areas, areas[this.index], vertical, forward) : [];
    if (index !== undefined) this.choose(cells[index].name);
  }

  step(vertical: boolean, forward: boolean): void {
    const { cells, areas, columns } = this.stage.arrangement();
    const { index, picked } = this;
    if (!picked) return;
    const sizes = cells.map(({ size }) => size);
    const place = stepped(placesFor(sizes, index, columns), areas[index], vertical, forward);
    if (!place) return;
    this.stage.board.move({ name: picked.name, before: cells.filter((cell) => cell !== picked)[place.index]?.name });
    this.report();
  }

  resize(): void {
    const { picked, nextSize: size } = this;
    if (!picked || !size) return;
    this.stage.board.resize(picked.name, size);
    this.report();
  }

  unpin(): void {
    const { picked, stage } = this;
    if (!picked) return;
    const message = wording(stage.host, 'unpinned')(labelOf(picked));
    this.undos.push({ name: picked.name, undo: stage.board.unpin(picked.name) });
    stage.arrange();
    this.focus();
    this.report(message);
  }

  undo(): void {
    const last = this.undos.pop();
    if (!last) return;
    last.undo();
    this.choose(last.name);
  }

  done(): void {
    this.stage.setEditing(false);
  }

  startDrag(name: string, pointer: PointerEvent): void {
    this.pick.name = name;
    this.abandonDrag();
    this.drag = new TileDrag(this.stage, name, pointer);
    this.stage.arrange();
    this.focus();
  }

  moveDrag(pointer: PointerEvent): void {
    this.drag?.reorder.moveTo(pointer);
  }

  /** Drops the dragged tile where the pointer was released. With no release, puts it back. */
  endDrag(release?: PointerEvent): void {
    const { drag } = this;
    if (!drag) return;
    const move = drag.reorder.end(release);
    this.drag = undefined;
    if (move) this.stage.board.move(move);
    this.stage.arrange();
    this.announce(this.description);
  }

  /** Focus stays with the controls, which outlast any tile. */
  focus(): void {
    const options = { preventScroll: true, focusVisible: this.drag ? false : undefined };
    this.stage.part(this.picked ? '.handle' : this.canUndo ? '.undo' : '.done')?.focus(options);
  }

  private abandonDrag(): void {
    this.drag?.reorder.end();
    this.drag = undefined;
  }

  /** Shows and says what has become of the picked tile. */
  private report(message: string = this.description): void {
    this.stage.part('.picked')?.scrollIntoView?.({ block: 'nearest' });
    this.announce(message);
  }

  private announce(message: string): void {
    this.stage.part('[role=status]')?.replaceChildren(message);
  }
}
