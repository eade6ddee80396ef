import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { accents } from '../src/themes/accents';
import { element } from './element';

const TAG = 'phone-list-picker';
const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Every time zone's city, with its region. */
const cities = Intl.supportedValuesOf('timeZone').map((value) => {
  const parts = value.replaceAll('_', ' ').split('/');
  return { value, label: parts.at(-1), detail: parts[0] };
});

const glyph = (path: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${path}"/></svg>`)}`;

export default {
  title: 'Controls/List picker',
  component: TAG,
  render: (args) => element(TAG, args),
  decorators: [(story) => html`<div style="max-inline-size: 24rem">${story()}</div>`],
} satisfies Meta;

/** Up to `threshold` items expand in place. */
export const Inline: StoryObj = {
  args: {
    label: 'Ring and vibrate',
    items: ['ring', 'vibrate', 'both', 'neither'],
    mode: 'auto',
    threshold: 5,
    multiple: false,
    searchable: false,
    sorted: false,
    jumpList: false,
    editable: false,
    disabled: false,
  },
};

/** A longer list opens a page, which on a wide screen is a side panel. */
export const FullPage: StoryObj = { args: { label: 'First day of the week', heading: 'days', items: DAYS } };

export const Multiple: StoryObj = {
  args: { label: 'Repeats', placeholder: 'only once', multiple: true, items: DAYS, values: ['Monday', 'Friday'] },
};

export const Swatches: StoryObj = {
  args: {
    label: 'Accent colour',
    value: 'cobalt',
    items: Object.keys(accents).map((value) => ({ value, swatch: value })),
  },
};

export const IconsAndDetails: StoryObj = {
  args: {
    label: 'Open at',
    mode: 'full',
    items: [
      { value: 'home', detail: 'what is new today', icon: glyph('M12 2 1 12h3v10h6v-7h4v7h6V12h3z') },
      { value: 'mail', detail: 'the inbox', icon: glyph('M2 4h20l-10 8zM2 7l10 8 10-8v13H2z') },
      { value: 'music', detail: 'what was playing', icon: glyph('M5 2l17 10L5 22z'), swatch: 'magenta' },
    ],
  },
};

export const Groups: StoryObj = {
  args: { label: 'City' },
  render: (args) =>
    element(
      TAG,
      args,
      html`<optgroup label="Norway">
          <option value="osl">Oslo</option>
          <option value="bgo" selected>Bergen</option>
          <option value="tos" disabled>Tromsø</option>
        </optgroup>
        <optgroup label="Sweden">
          <option value="sto">Stockholm</option>
          <option value="got">Göteborg</option>
          <option value="mma">Malmö</option>
        </optgroup>`,
    ),
};

export const Search: StoryObj = {
  args: { label: 'Time zone', placeholder: 'choose one', searchable: true, sorted: true, items: cities },
};

/** Press a letter to zoom out. */
export const JumpList: StoryObj = {
  args: { label: 'Time zone', jumpList: true, items: cities.map(({ value, label }) => ({ value, label })) },
};

/** In Swedish, Å and Ö come after Z. Change `lang` to "en" to see them under A and O. */
export const InSwedish: StoryObj = {
  args: {
    lang: 'sv',
    label: 'Ort',
    jumpList: true,
    items: ['Örebro', 'Avesta', 'Åre', 'Oxelösund', 'Ystad', 'Arboga'],
    strings: { cancel: 'avbryt', jump: 'hoppa' },
  },
};

export const Editable: StoryObj = {
  args: { label: 'Reply', editable: true, items: ["I'll call you back", "I'm driving", 'On my way'] },
};

export const HundredThousandItems: StoryObj = {
  args: { label: 'Ticket', searchable: true },
  loaders: [() => ({ items: Array.from({ length: 100_000 }, (_, i) => `ticket ${i + 1}`) })],
  render: (args, { loaded }) => element(TAG, { ...args, items: loaded.items }),
};

export const InAForm: StoryObj = {
  args: { label: 'Day', name: 'day', placeholder: 'choose one', required: true, items: DAYS },
  render: (args) =>
    html`<form
      style="display: grid; gap: 1rem"
      @submit=${(event: SubmitEvent) => {
        event.preventDefault();
        const form = event.target as HTMLFormElement;
        form.querySelector('output')!.textContent = JSON.stringify([...new FormData(form)]);
      }}
    >
      ${element(TAG, args)}
      <div>
        <button style="min-block-size: 2.75rem">send</button>
        <button style="min-block-size: 2.75rem" type="reset">reset</button>
      </div>
      <output></output>
    </form>`,
};

export const Disabled: StoryObj = { args: { label: 'Day', disabled: true, items: DAYS } };
