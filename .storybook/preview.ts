import type { Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'flatphone';
import 'flatphone/fonts.css';
import 'flatphone/theme.css';
import { accents } from '../src/themes/accents';
import { argTypesOf, docsOf } from './arg-types';
import './preview.css';

const toolbar = (title: string, icon: 'mirror' | 'paintbrush' | 'transfer', items: string[]) => ({
  description: title,
  toolbar: { title, icon, items, dynamicTitle: true },
});

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: toolbar('Theme', 'mirror', ['dark', 'light', 'auto']),
    accent: toolbar('Accent', 'paintbrush', Object.keys(accents)),
    direction: toolbar('Direction', 'transfer', ['ltr', 'rtl']),
  },
  initialGlobals: { theme: 'dark', accent: 'cobalt', direction: 'ltr' },
  parameters: {
    layout: 'fullscreen',
    options: { storySort: { order: ['Controls', ['Wait spinner', 'Tile', 'Tile grid', 'List picker']] } },
    backgrounds: { disable: true },
    docs: {
      source: { excludeDecorators: true },
      extractArgTypes: argTypesOf,
      extractComponentDescription: (tag: unknown) => docsOf(tag)?.docs,
    },
  },
  decorators: [
    (story, { globals, viewMode }) =>
      html`<div
        class="stage ${viewMode}"
        dir=${globals.direction}
        data-phone-theme=${globals.theme}
        data-phone-accent=${globals.accent}
      >
        ${story()}
      </div>`,
  ],
};

export default preview;
