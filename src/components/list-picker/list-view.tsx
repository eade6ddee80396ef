import { h, type VNode } from '@stencil/core';
import { resolveAccent } from '../../themes/accents';
import { press } from './editor';
import type { Entry } from './entries';
import { openGrid } from './jump-grid';
import { isClosed, ticked, type Popup } from './popup';
import { trackScroll } from './presenter';
import { wording } from './strings';
import { rowsAround } from './virtual-rows';

/** A label wider than this many letters takes two lines. */
const LONG_LABEL = 32;

/** Roughly how many letters wide a label is. East Asian characters count double. */
const widthOf = (label: string): number => label.replace(/[\u2e80-\ud7ff]/g, '..').length;

/** Stencil removes an attribute for `undefined`, but leaves it for `false`. */
export const ariaFlag = (on: unknown): string | undefined => (on ? 'true' : undefined);

/** An entry's swatch or icon, if it has either. */
export const art = ({ icon, swatch }: Entry): VNode | undefined =>
  icon || swatch ? (
    <i part="art" style={{ color: swatch && resolveAccent(swatch), maskImage: icon && `url("${CSS.escape(icon)}")` }} />
  ) : undefined;

const renderedRange = (popup: Popup): [number, number] =>
  rowsAround(popup.reveal?.[0] ?? popup.middle, popup.rows().length, innerHeight);

/** The id of the active row, while it is in the DOM. */
export function activeId(popup: Popup): string | undefined {
  const [start, end] = renderedRange(popup);
  const row = popup.activeRow();
  return row >= start && row < end ? `row${row}` : undefined;
}

export const countOf = (popup: Popup): number => popup.rows().length - popup.listing().headings.size;

export function statusView(popup: Popup): VNode {
  const { host, message, query, editing, renaming } = popup;
  const count = countOf(popup);
  return (
    <p key="status" part="status" role="status">
      {message ||
        (query.trim()
          ? wording(host, 'results')(count)
          : count
            ? editing && !renaming && wording(host, 'editHint')
            : wording(host, 'empty'))}
    </p>
  );
}

function headingView(popup: Popup, name: string | undefined, index: number): VNode {
  const jumps = popup.full && popup.host.jumpList;
  return (
    <div key={index} class="row" aria-hidden="true" onClick={() => jumps && openGrid(popup)}>
      <div part={jumps ? 'letter' : 'group'}>{name}</div>
    </div>
  );
}

function optionView(popup: Popup, entry: Entry, index: number, position: number, selected: boolean): VNode {
  const width = widthOf(entry.label);
  return (
    <div
      key={index}
      id={`row${index}`}
      class={{ row: true, active: index === popup.activeRow(), renaming: entry === popup.renaming }}
      part={selected ? 'option selected' : 'option'}
      role="option"
      aria-selected={`${selected}`}
      aria-disabled={ariaFlag(entry.disabled)}
      aria-posinset={position}
      aria-setsize={countOf(popup)}
      onClick={() => press(popup, entry)}
    >
      <div class="face">
        {popup.host.multiple && <b part="check" />}
        {art(entry)}
        <div class={{ text: true, long: width > LONG_LABEL }} style={{ '--_width': `${width}` }}>
          <span>{entry.label}</span>
          {entry.detail && <small part="detail">{entry.detail}</small>}
        </div>
      </div>
    </div>
  );
}

/** The rows near the view, inside a box as tall as all of them. */
export function listView(popup: Popup, name?: string): VNode {
  const { rows, headings } = popup.listing();
  const [start, end] = (popup.rendered = renderedRange(popup));
  const selected = new Set(ticked(popup));
  const runs: [name: string | undefined, rows: VNode[]][] = [];
  const sections = [...headings.keys()];
  let passed = [...headings.values()].filter((row) => row < start).length;
  for (let i = start; i < end; i++) {
    const entry = rows[i];
    if (!entry) passed++;
    const group = sections[passed - 1]?.name;
    if (i === start || !entry) runs.push([group, []]);
    const view = entry
      ? optionView(popup, entry, i, i + 1 - passed, selected.has(entry))
      : headingView(popup, group, i);
    runs.at(-1)![1].push(view);
  }
  return (
    <div
      key="list"
      id="list"
      part="list"
      class={{ keyed: !!popup.keyed }}
      role="listbox"
      tabindex={popup.full ? 0 : -1}
      inert={isClosed(popup)}
      aria-label={name}
      aria-multiselectable={ariaFlag(popup.host.multiple)}
      aria-activedescendant={popup.full ? activeId(popup) : undefined}
      onScroll={({ target }) => isClosed(popup) || trackScroll(popup, target as HTMLElement)}
    >
      <div class="extent">
        <div class="window" style={{ top: `calc(${start} * var(--_row))` }}>
          {runs.map(([group, views]) => (
            <div key={group} role={group && 'group'} aria-label={group}>
              {views}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
