import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { wrapTab } from '../../../utils/layers/focus';
import { jumpGrid } from '../../../utils/collection/jump-grid';
import { onListKey } from '../open-list/keyboard';
import type { OpenList } from '../open-list/open-list';
import { LIST, NAME_FIELD, SEARCH_FIELD } from '../open-list/targets';
import { wording } from '../strings';
import { barView } from './bar';
import { activeId, rowsView } from './rows';
import { statusView } from './status';

function inputView(id: string, name: string, value: string, typed: (text: string) => void, more?: object): VNode {
  return (
    <input
      key={id}
      id={id}
      part="input"
      autocomplete="off"
      aria-label={name}
      placeholder={name}
      value={value}
      onInput={(event) => {
        // Outside the shadow root it would pass for the picker's own `input` event.
        event.stopPropagation();
        typed((event.target as HTMLInputElement).value);
      }}
      {...more}
    />
  );
}

const searchView = (list: OpenList): VNode =>
  inputView(SEARCH_FIELD, wording(list.host, 'search'), list.cursor.query, (query) => list.search(query), {
    role: 'combobox',
    'aria-expanded': 'true',
    'aria-controls': LIST,
    'aria-autocomplete': 'list',
    'aria-activedescendant': activeId(list),
  });

const nameView = ({ host, editor }: OpenList): VNode =>
  inputView(NAME_FIELD, wording(host, editor.renaming ? 'rename' : 'newItem'), editor.text, (name) =>
    editor.type(name),
  );

function onMouseDown(list: OpenList, event: MouseEvent): void {
  // A press on the heading or the bar leaves focus where it is.
  if (!(event.target as Element).closest(`input,button,#${LIST}`)) event.preventDefault();
  // The sheet covers the dialog, so only its backdrop can be the target.
  if (event.target === event.currentTarget) list.close('outside');
}

function onKeyDown(list: OpenList, event: KeyboardEvent): void {
  wrapTab(event.currentTarget as Element, event);
  onListKey(list, event);
}

/** The full page, which on a wide screen is a side panel. */
export function pageView(list: OpenList, name?: string): VNode {
  const { host, grid } = list;
  const heading = host.heading || name;
  return (
    <dialog
      key={list.id}
      part="page"
      aria-label={heading}
      onKeyDown={(event) => onKeyDown(list, event)}
      onMouseDown={(event) => onMouseDown(list, event)}
    >
      <div key="sheet" class="sheet" inert={grid.isOpen}>
        {heading ? <h2 key="heading" part="heading" {...text(heading)} /> : undefined}
        {host.searchable && searchView(list)}
        {list.editor.isOn && nameView(list)}
        {statusView(list)}
        {rowsView(list, heading)}
        {barView(list)}
      </div>
      {grid.isOpen && jumpGrid(list.sections, list.cursor.listing, wording(host, 'jump'), (row) => list.jumpTo(row))}
    </dialog>
  );
}
