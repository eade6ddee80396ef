import { Reorder, type Box, type Sortable } from '../../../utils/gestures/reorder';
import { isRtl } from '../../../utils/language/language';
import { GAP } from '../../../utils/tiles/geometry';
import { PITCH } from '../columns';
import type { Move } from '../layout/board';
import { isSamePlace, nearest, placesFor, type Place } from './choices';
import { windows } from './glide';
import type { Stage } from './stage';

/** The grid, as a reorder of one tile sees it. The tile is known by name, so the page may replace its element. */
export class TileDrag implements Sortable<Move> {
  readonly area: HTMLElement;
  readonly reorder: Reorder<Move>;
  /** The tile's index in the latest arrangement, and the places that it can take there. */
  private index = 0;
  private places: Place[] = [];

  constructor(
    private stage: Stage,
    readonly name: string,
    press: PointerEvent,
  ) {
    this.area = stage.part('.grid')!;
    this.reorder = new Reorder(this, press);
  }

  /** Hears of each new arrangement, and of the tile's index and box in it. */
  placed(index: number, home: Box): void {
    const { cells, columns } = this.stage.arrangement();
    const sizes = cells.map(({ size }) => size);
    this.index = index;
    this.places = placesFor(sizes, index, columns);
    this.reorder.placed(home);
  }

  draw(box: Box, home: Box): void {
    const { stage, index } = this;
    stage.arrangement().cells[index].element.style.translate = `${box.x - home.x}px ${box.y - home.y}px`;
    stage.part('.lifted')?.style.setProperty('clip-path', windows([box]));
  }

  placeAt(box: Box): Move | undefined {
    const { stage, name } = this;
    const { cells, areas, columns } = stage.arrangement();
    const width = this.area.offsetWidth;
    const pitch = width / (columns - GAP / PITCH);
    const fromStart = isRtl(stage.host) ? width - box.x - box.width : box.x;
    const place = nearest(this.places, box.y / pitch, fromStart / pitch);
    if (!place || isSamePlace(place, areas[this.index])) return undefined;
    return { name, before: cells.filter((cell) => cell.name !== name)[place.index]?.name };
  }

  makeWay(): void {
    this.stage.arrange();
  }
}
