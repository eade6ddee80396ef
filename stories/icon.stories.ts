import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { element } from './element';

export default {
  title: 'Controls/Icon',
  component: 'phone-icon',
  args: { src: 'art/sample-icon.svg', label: 'send', accent: false },
  render: (args) => html`<div style="font-size: 4rem">${element('phone-icon', args)}</div>`,
} satisfies Meta;

export const Icon: StoryObj = {};

/** It takes the size and colour of the text around it. */
export const InText: StoryObj = {
  args: { label: '' },
  render: (args) =>
    html`${[1, 1.5, 3].map((size) => html`<p style="font-size: ${size}rem">${element('phone-icon', args)} send</p>`)}`,
};

export const Accent: StoryObj = { args: { accent: true } };

export const Glyph: StoryObj = {
  args: { src: undefined, label: 'favourite', accent: true },
  render: (args) => html`<div style="font-size: 4rem">${element('phone-icon', args, '★')}</div>`,
};
