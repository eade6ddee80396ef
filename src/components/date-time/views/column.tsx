import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { ariaFlag } from '../../../utils/forms/field-aria';
import type { Column } from '../column';
import type { Cell } from '../draft';
import { unitWord } from '../locale';
import type { Page } from '../page';
import { followPress } from '../pointer';

/** Enough squares are drawn to fill the screen if they are this many px apart, as four columns are on a small phone. */
const LEAST_PITCH = 72;

function onFocus(page: Page, column: Column): void {
  if (column !== page.active && page.presenter.hasOpened) page.activate(column);
}

function onPress(page: Page, column: Column, event: PointerEvent): void {
  if (event.button || column.isHeld) return;
  followPress(page.signal, column, event, column === page.active);
  page.activate(column);
}

function onWheel(page: Page, column: Column, event: WheelEvent): void {
  // With Ctrl it zooms.
  if (event.ctrlKey || Math.abs(event.deltaY) <= Math.abs(event.deltaX)) return;
  event.preventDefault();
  const squares = page.countWheel(event);
  if (!squares || column.isHeld) return;
  page.activate(column);
  column.glide(column.rest + squares);
}

const cellView = (at: number, { face: [large, small], isOut }: Cell, isChosen: boolean): VNode => (
  <div
    key={at}
    part={isChosen ? 'cell selected' : 'cell'}
    aria-disabled={ariaFlag(isOut)}
    style={{ top: `${at * 100}%` }}
  >
    <b {...text(large)} />
    <small {...text(small)} />
  </div>
);

/** A spin button. `more` are further attributes for it. */
export function columnView(page: Page, column: Column, more: object): VNode {
  const { draft } = page;
  const { unit, position, rest } = column;
  const { options, index } = draft.placeOf(unit);
  const { face, isOut } = draft.cellOf(unit, options[index]);
  const reach = Math.ceil(innerHeight / 2 / LEAST_PITCH);
  return (
    <div
      key={unit.name}
      id={unit.name}
      part="column"
      class={{ active: column === page.active, held: column.isHeld }}
      role="spinbutton"
      tabindex="0"
      aria-label={page.owner.host.strings?.[unit.name] ?? unitWord(page.locale, unit.name)}
      aria-valuemin={options[0]}
      aria-valuemax={options.at(-1)}
      aria-valuenow={options[index]}
      aria-valuetext={face.join(' ')}
      aria-invalid={ariaFlag(isOut)}
      onFocus={() => onFocus(page, column)}
      onKeyDown={(event) => page.onKey(event)}
      onPointerDown={(event) => onPress(page, column, event)}
      onWheel={(event) => onWheel(page, column, event)}
      {...more}
    >
      <div key="face" class="face" aria-hidden="true">
        <div
          key="strip"
          class="strip"
          style={{ translate: `0 ${position * -100}%` }}
          ref={(strip) => (column.strip = strip ?? column.strip)}
        >
          {column.cells(reach).map(([at, cell]) => cellView(at, cell, at === rest))}
        </div>
      </div>
    </div>
  );
}
