import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { ariaFlag } from '../../../utils/forms/field-aria';
import type { Entry } from '../../../utils/collection/entries';
import { UNTRANSLATED } from '../../../utils/collection/jump-grid';
import { runsOf } from '../../../utils/collection/listing';
import type { OpenList } from '../open-list/open-list';
import { LIST } from '../open-list/targets';
import { artView } from './art';

/** A label wider than this many letters takes two lines. */
const LONG_LABEL = 32;

/** Roughly how many letters wide a label is. East Asian characters count double. */
const widthOf = (label: string): number => label.replace(/[\u2e80-\ud7ff]/g, '..').length;

const rowId = (row: number): string => `row${row}`;

/** The id of the active row, while it is in the DOM. */
export function activeId({ scroller, cursor: { active } }: OpenList): string | undefined {
  const { start, end } = scroller.range;
  return active >= start && active < end ? rowId(active) : undefined;
}

function headingView(list: OpenList, name: string | undefined, row: number): VNode {
  const jumps = list.isPage && list.host.jumpList;
  return (
    <div key={row} class="row" aria-hidden="true" onClick={jumps ? () => list.openGrid() : undefined}>
      {jumps ? (
        <div key="letter" part="letter" {...text(name)} {...UNTRANSLATED} />
      ) : (
        <div key="group" part="group" {...text(name)} />
      )}
    </div>
  );
}

function optionView(list: OpenList, entry: Entry, row: number, position: number, selected: boolean): VNode {
  const { cursor } = list;
  const width = widthOf(entry.label);
  return (
    <div
      key={row}
      id={rowId(row)}
      class={{ row: true, active: row === cursor.active, renaming: entry === list.editor.renaming }}
      part={selected ? 'option selected' : 'option'}
      role="option"
      aria-selected={`${selected}`}
      aria-disabled={ariaFlag(entry.disabled)}
      aria-posinset={position}
      aria-setsize={list.count}
      onClick={() => list.press(entry)}
    >
      <div class="face">
        {list.host.multiple && <b part="check" />}
        {artView(entry)}
        <div class={{ text: true, long: width > LONG_LABEL }} style={{ '--_width': `${width}` }}>
          <span {...text(entry.label)} />
          {entry.detail ? <small part="detail" {...text(entry.detail)} /> : undefined}
        </div>
      </div>
    </div>
  );
}

/** The rows near the view, inside a box as tall as all of them. */
export function rowsView(list: OpenList, name?: string): VNode {
  const { cursor, scroller, isPage } = list;
  const { start, end } = scroller.range;
  const ticked = new Set(list.ticks.entries);
  const runs = runsOf(cursor.listing, start, end).map((run) => (
    <div key={run.name} role={run.name && 'group'} aria-label={run.name}>
      {run.rows.map(({ entry, row, position }) =>
        entry ? optionView(list, entry, row, position, ticked.has(entry)) : headingView(list, run.name, row),
      )}
    </div>
  ));
  return (
    <div
      key={LIST}
      id={LIST}
      part="list"
      class={{ keyed: cursor.outlined }}
      role="listbox"
      tabindex={isPage ? 0 : -1}
      inert={list.isClosed}
      aria-label={name}
      aria-multiselectable={ariaFlag(list.host.multiple)}
      aria-activedescendant={isPage ? activeId(list) : undefined}
      onScroll={list.isClosed ? undefined : ({ target }) => scroller.follow(target as HTMLElement)}
    >
      <div class="extent">
        <div class="window">{runs}</div>
      </div>
    </div>
  );
}
