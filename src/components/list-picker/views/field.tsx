import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { fieldName, fieldState } from '../../../utils/forms/field-aria';
import { toEntry, type Entry } from '../../../utils/collection/entries';
import type { OpenList } from '../open-list/open-list';
import { LIST } from '../open-list/targets';
import { artView } from './art';
import { pageView } from './page';
import { activeId, rowsView } from './rows';
import { statusView } from './status';

/** More choices than this would not fit on any screen. */
const MAX_LISTED = 100;

function summarise(
  { multiple, summary, placeholder }: HTMLPhoneListPickerElement,
  chosen: Entry[],
): string | undefined {
  if (multiple && summary) return summary(chosen.map(toEntry)) || placeholder;
  const labels = chosen.slice(0, MAX_LISTED).map((entry) => entry.label);
  return labels.length ? labels.join(', ') : placeholder;
}

/** The label and the box, with the list in it or the page over it. `boxAttributes` go on the box. */
export function fieldView(
  host: HTMLPhoneListPickerElement,
  chosen: Entry[],
  boxAttributes: object,
  list?: OpenList,
): VNode {
  const name = fieldName(host) || host.heading || host.placeholder;
  const open = list !== undefined && !list.isClosed;
  const inline = list !== undefined && !list.isPage;
  const single = host.multiple ? undefined : chosen[0];
  return (
    <div
      class={{ root: true, detailed: list?.hasDetails ?? false }}
      style={{ '--_count': `${list?.cursor.rows.length ?? 0}` }}
    >
      {host.label ? <div key="label" part="label" aria-hidden="true" {...text(host.label)} /> : undefined}
      <div
        key="field"
        part="field"
        class={{ inline, expanded: inline && open }}
        // Focus stays on the box while the pointer is on its list.
        onMouseDown={inline ? (event) => event.preventDefault() : undefined}
      >
        <div
          key="box"
          part={chosen.length ? 'value' : 'value placeholder'}
          role="combobox"
          aria-label={name}
          aria-expanded={`${open}`}
          aria-controls={open ? LIST : undefined}
          aria-activedescendant={open && inline ? activeId(list) : undefined}
          {...fieldState(host)}
          {...boxAttributes}
        >
          {single && artView(single)}
          <span {...text(summarise(host, chosen))} />
        </div>
        {inline && [rowsView(list, name), statusView(list)]}
      </div>
      {list?.isPage && pageView(list, name)}
    </div>
  );
}
