import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default {
  title: 'Accessibility/User settings',
  tags: ['!autodocs'],
  parameters: { controls: { disable: true } },
} satisfies Meta;

const ENGLISH = {
  lang: 'en',
  sync: 'syncing',
  mail: 'mail',
  hello: 'three new messages',
  city: 'city',
  cities: ['Cairo', 'Rabat', 'Tunis'],
};
const ARABIC = {
  lang: 'ar',
  sync: 'جارٍ المزامنة',
  mail: 'البريد',
  hello: 'ثلاث رسائل جديدة',
  city: 'المدينة',
  cities: ['القاهرة', 'الرباط', 'تونس'],
};

const everyControl = (text: typeof ENGLISH) =>
  html`<div lang=${text.lang} style="display: grid; gap: 1.5rem; max-inline-size: 26rem">
    <phone-progress-indicator active text=${text.sync}></phone-progress-indicator>
    <phone-tile-grid columns="4">
      <phone-tile
        icon="art/sample-icon.svg"
        label=${text.mail}
        count="3"
        back-content=${text.hello}
        href="#"
      ></phone-tile>
      <phone-tile template="iconic" icon="art/sample-icon.svg" label=${text.mail} count="12"></phone-tile>
    </phone-tile-grid>
    <phone-list-picker label=${text.city} .items=${text.cities}></phone-list-picker>
    <phone-wait-spinner active label=${text.sync}>${text.sync}</phone-wait-spinner>
    <div><phone-icon src="art/sample-icon.svg"></phone-icon> ${text.mail}</div>
  </div>`;

/** A page cannot turn these settings on for itself, so the story says whether it is seeing one. */
const underSetting = (feature: string, value: string): StoryObj => ({
  render: () =>
    html`<p>
        <code>${feature}: ${value}</code>
        ${
          matchMedia(`(${feature}: ${value})`).matches
            ? 'is on.'
            : "is off. Turn it on in the system's accessibility settings, or emulate it in the browser's developer tools."
        }
      </p>
      ${everyControl(ENGLISH)}`,
});

export const RightToLeft: StoryObj = { globals: { direction: 'rtl' }, render: () => everyControl(ARABIC) };

export const ForcedColors: StoryObj = underSetting('forced-colors', 'active');

export const ReducedMotion: StoryObj = underSetting('prefers-reduced-motion', 'reduce');
