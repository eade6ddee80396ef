import { h, type VNode } from '@stencil/core';
import { remove, save, startEditing, undo } from './editor';
import { jumpGrid, openGrid } from './jump-grid';
import { onListKey } from './keyboard';
import { activeId, countOf, listView, statusView } from './list-view';
import { back, isClosed, search, ticked, update, type Popup } from './popup';
import { wording } from './strings';

type Action = 'done' | 'cancel' | 'jump' | 'edit' | 'add' | 'save' | 'delete' | 'undo';

function barView(popup: Popup): VNode {
  const { host, renaming } = popup;
  const button = (action: Action, run: (popup: Popup) => void): VNode => (
    <button key={action} class={action} part="button" onClick={() => run(popup)}>
      {wording(host, action)}
    </button>
  );
  return (
    <div key="bar" part="bar">
      {renaming
        ? [button('save', save), button('delete', () => remove(popup, renaming)), button('cancel', back)]
        : popup.editing
          ? [button('add', save), popup.deletions[0] && button('undo', undo), button('done', back)]
          : [
              host.multiple && button('done', () => popup.close(ticked(popup))),
              host.jumpList && countOf(popup) > 0 && button('jump', openGrid),
              host.editable && button('edit', startEditing),
              button('cancel', back),
            ]}
    </div>
  );
}

function fieldView(id: string, name: string, value: string, typed: (text: string) => void, more?: object): VNode {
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

/** The full page, which on a wide screen is a side panel. */
export function pageView(popup: Popup, name?: string): VNode {
  const { host } = popup;
  const heading = host.heading || name;
  return (
    <dialog
      key={popup.id}
      part="page"
      popover="manual"
      aria-label={heading}
      onKeyDown={(event) => onListKey(popup, event)}
      onCancel={(event) => {
        event.preventDefault();
        back(popup);
      }}
      onClose={() => isClosed(popup) || popup.close()}
      onMouseDown={(event) => {
        // A press on the heading or the bar leaves focus where it is.
        if (!(event.target as Element).closest('input,button,#list')) event.preventDefault();
        // The sheet covers the dialog, so only its backdrop can be the target.
        if (event.target === event.currentTarget) popup.close();
      }}
    >
      <div key="sheet" class="sheet" inert={popup.jumping}>
        {heading && <h2 part="heading">{heading}</h2>}
        {host.searchable &&
          fieldView('search', wording(host, 'search'), popup.query, (query) => search(popup, query), {
            role: 'combobox',
            'aria-expanded': 'true',
            'aria-controls': 'list',
            'aria-autocomplete': 'list',
            'aria-activedescendant': activeId(popup),
          })}
        {popup.editing &&
          fieldView('name', wording(host, popup.renaming ? 'rename' : 'newItem'), popup.text, (text) =>
            update(popup, { text, message: '' }),
          )}
        {statusView(popup)}
        {listView(popup, heading)}
        {barView(popup)}
      </div>
      {popup.jumping && jumpGrid(popup)}
    </dialog>
  );
}
