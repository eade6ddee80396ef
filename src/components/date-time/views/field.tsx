import { h, type VNode } from '@stencil/core';
import { text } from '../../../utils/elements/text';
import { fieldName, fieldState } from '../../../utils/forms/field-aria';
import type { Page } from '../page';
import type { PickerHost } from '../types';
import { pageView } from './page';

/** The label and the box, with the page over them. `boxAttributes` go on the box. */
export function fieldView(host: PickerHost, shown: string | undefined, boxAttributes: object, page?: Page): VNode {
  const name = fieldName(host) || host.heading || host.placeholder;
  const open = page !== undefined && !page.signal.aborted;
  return (
    <div class="root">
      {host.label ? <div key="label" part="label" aria-hidden="true" {...text(host.label)} /> : undefined}
      <div key="field" part="field">
        <div
          key="box"
          part={shown ? 'value' : 'value placeholder'}
          role="combobox"
          aria-label={name}
          aria-haspopup="dialog"
          aria-expanded={`${open}`}
          aria-controls={open ? page.id : undefined}
          {...fieldState(host)}
          {...boxAttributes}
        >
          <span {...text(shown ?? host.placeholder)} />
        </div>
      </div>
      {page && pageView(page, name)}
    </div>
  );
}
