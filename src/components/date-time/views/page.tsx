import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { ariaFlag } from '../../../utils/forms/field-aria';
import { wrapTab } from '../../../utils/layers/focus';
import type { Page } from '../page';
import { rangeText, wording } from '../strings';
import { columnView } from './column';

function onMouseDown(page: Page, event: MouseEvent): void {
  // A press on the heading or the bar leaves focus where it is.
  if (!(event.target as Element).closest('button')) event.preventDefault();
  // The sheet covers the dialog, so only its backdrop can be the target.
  if (event.target === event.currentTarget) page.owner.close('outside');
}

/** The full page, which on a wide screen is a side panel. */
export function pageView(page: Page, name?: string): VNode {
  const { owner, draft, columns } = page;
  const { host, kind } = owner;
  const heading = host.heading || name || `choose ${kind.type}`;
  const limits = rangeText(host, kind, draft.limits, page.locale);
  const isOut = !draft.isInRange;
  const described = { 'aria-describedby': limits && 'limits' };
  // Each action is the name of a button's string, and the class that draws its glyph.
  const button = (action: 'done' | 'clear' | 'cancel', run: () => void, more?: object): VNode => (
    <button key={action} class={action} part="button" onClick={run} {...text(wording(host, action))} {...more} />
  );
  return (
    <dialog
      key={page.id}
      id={page.id}
      part="page"
      aria-label={heading}
      onKeyDown={(event) => wrapTab(event.currentTarget as Element, event)}
      onMouseDown={(event) => onMouseDown(page, event)}
    >
      <div key="sheet" class="sheet">
        <h2 key="heading" part="heading" {...text(heading)} />
        {/* An alert is announced when it is inserted, which a new key brings about. */}
        {limits && (
          <p key={`${isOut}`} id="limits" part="status" role={isOut ? 'alert' : undefined} {...text(limits)} />
        )}
        <div key="columns" class="columns" style={{ '--_count': `${columns.length}` }}>
          {columns.map((column) => columnView(page, column, described))}
        </div>
        <div key="bar" part="bar">
          {button('done', () => page.done(), { 'aria-disabled': ariaFlag(isOut), ...described })}
          {page.canClear && button('clear', () => owner.close('choice', ''))}
          {button('cancel', () => owner.close('button'))}
        </div>
      </div>
    </dialog>
  );
}
