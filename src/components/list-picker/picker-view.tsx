import { h, type VNode } from '@stencil/core';
import { toEntry, type Entry } from './entries';
import { activeId, ariaFlag, art, listView, statusView } from './list-view';
import { pageView } from './page-view';
import { isClosed, type Popup } from './popup';

/** More choices than this would not fit on any screen. */
const MAX_LISTED = 100;

/** Missing from the DOM types that Stencil compiles with. */
type AriaElements = Partial<Record<'ariaLabelledByElements' | 'ariaDescribedByElements', readonly Node[] | null>>;

/** The text of an outer label is copied in, less the options if the label wraps the picker. */
function nameOf(host: HTMLPhoneListPickerElement): string | undefined {
  const text = (node: Node): string | null =>
    node === host ? '' : node.contains(host) ? [...node.childNodes].map(text).join('') : node.textContent;
  const labels = (host as AriaElements).ariaLabelledByElements ?? host.labels;
  const outer = [...labels].map(text).join(' ').trim();
  return host.ariaLabel || host.label || outer || host.heading || host.placeholder;
}

function summarise(
  { multiple, summary, placeholder }: HTMLPhoneListPickerElement,
  chosen: Entry[],
): string | undefined {
  if (multiple && summary) return summary(chosen.map(toEntry)) || placeholder;
  return chosen[0]
    ? chosen
        .slice(0, MAX_LISTED)
        .map((entry) => entry.label)
        .join(', ')
    : placeholder;
}

/** The label and the box, with the list in it or the page over it. `attributes` go on the box. */
export function pickerView(
  host: HTMLPhoneListPickerElement,
  chosen: Entry[],
  attributes: object,
  popup?: Popup,
): VNode {
  const name = nameOf(host);
  const disabled = host.matches(':disabled');
  const open = !!popup && !isClosed(popup);
  const inline = !!popup && !popup.full;
  return (
    <div class={{ root: true, detailed: !!popup?.detailed() }} style={{ '--_count': `${popup?.rows().length ?? 0}` }}>
      {host.label && (
        <div key="label" part="label" aria-hidden="true">
          {host.label}
        </div>
      )}
      <div
        key="field"
        part="field"
        class={{ inline, expanded: inline && open }}
        // Focus stays on the box while the pointer is on its list.
        onMouseDown={(event) => inline && event.preventDefault()}
      >
        <div
          key="box"
          part={chosen[0] ? 'value' : 'value placeholder'}
          role="combobox"
          tabindex={disabled ? undefined : 0}
          aria-label={name}
          aria-expanded={`${open}`}
          aria-controls={open ? 'list' : undefined}
          aria-activedescendant={open && inline ? activeId(popup) : undefined}
          aria-disabled={ariaFlag(disabled)}
          aria-required={ariaFlag(host.required)}
          aria-invalid={host.ariaInvalid ?? ariaFlag(host.validity.customError)}
          {...{ ariaDescribedByElements: (host as AriaElements).ariaDescribedByElements ?? undefined }}
          {...attributes}
        >
          {!host.multiple && chosen[0] && art(chosen[0])}
          <span>{summarise(host, chosen)}</span>
        </div>
        {inline && [listView(popup, name), statusView(popup)]}
      </div>
      {popup?.full && pageView(popup, name)}
    </div>
  );
}
