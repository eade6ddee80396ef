import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { element } from './element';

export default {
  title: 'Controls/Wait spinner',
  component: 'phone-wait-spinner',
  args: { active: true, accent: false },
  render: (args) => element('phone-wait-spinner', args),
} satisfies Meta;

export const Spinner: StoryObj = {};

export const WithText: StoryObj = {
  args: { accent: true },
  render: (args) => element('phone-wait-spinner', args, 'fetching your mail'),
};

export const Sizes: StoryObj = {
  render: (args) =>
    html`<div style="display: flex; flex-wrap: wrap; align-items: center; gap: 1.5rem">
      ${[16, 24, 50, 120, 240].map((size) => element('phone-wait-spinner', { ...args, style: `--phone-spinner-size: ${size}px` }))}
    </div>`,
};

/** Each press tracks a promise that takes two seconds. */
export const Tracking: StoryObj = {
  args: { active: false, delay: 150 },
  render: (args) =>
    html`<button
        style="min-block-size: 2.75rem; margin-inline-end: 1rem"
        @click=${({ target }: Event) => {
          const spinner = (target as Element).nextElementSibling as HTMLPhoneWaitSpinnerElement;
          void spinner.track(new Promise((done) => setTimeout(done, 2000)));
        }}
      >
        load something
      </button>
      ${element('phone-wait-spinner', args)}`,
};
