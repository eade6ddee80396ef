import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { Routes } from 'flatphone/frame';
import { html, render } from 'lit';
import { element } from './element';
import { phoneFrame } from './screen';

/** How long the slow route takes, in ms. */
const LATENCY = 2000;

const notes = Array.from({ length: 200 }, (_, i) => ({ value: `Note ${i + 1}`, href: `#/notes/${i + 1}` }));

const start = html`<phone-page app-name="notebook">
  <phone-tile-grid columns="4">
    <phone-tile href="#/notes" label="Notes" icon="art/icons/news.svg" size="wide"></phone-tile>
    <phone-tile href="#/draft" label="Unsaved work" icon="art/icons/save.svg"></phone-tile>
    <phone-tile href="#/slow" label="A slow route" icon="art/icons/clock.svg"></phone-tile>
  </phone-tile-grid>
</phone-page>`;

const list = html`<phone-page app-name="notebook" heading="notes">
  <phone-list label="notes" .items=${notes}></phone-list>
</phone-page>`;

function guard({ currentTarget, target }: Event): void {
  (currentTarget as HTMLPhonePageElement).unsaved = (target as HTMLTextAreaElement).value !== '';
}

const draft = html`<phone-page app-name="notebook" heading="draft" @input=${guard}>
  <label style="display: grid">Write something, then go back <textarea rows="4"></textarea></label>
</phone-page>`;

const plain = (heading: string, text: string) =>
  html`<phone-page app-name="notebook" heading=${heading}><p>${text}</p></phone-page>`;

const routes: Routes = {
  '/': ({ container }) => void render(start, container),
  '/notes': ({ container }) => void render(list, container),
  '/notes/:id': ({ container, params }) =>
    void render(plain(`note ${params.id}`, 'Back finds the list as you left it.'), container),
  '/draft': ({ container }) => void render(draft, container),
  async '/slow'({ container }) {
    await new Promise((done) => setTimeout(done, LATENCY));
    render(plain('at last', 'The page before could be used while this one loaded.'), container);
  },
};

/** Storybook sends links to its own window, and leaves a story's elements and fragment in place. Returns the clean-up. */
function keepToStory({ canvasElement }: { canvasElement: HTMLElement }): () => void {
  const base = Object.assign(document.createElement('base'), { target: '_self' });
  document.head.prepend(base);
  return () => {
    base.remove();
    canvasElement.replaceChildren();
    history.replaceState(null, '', location.pathname + location.search);
  };
}

export default {
  title: 'Controls/Frame',
  component: 'phone-frame',
  args: { backButton: 'always', keep: 8 },
  // The path and the query are Storybook's, so the routes must stay in the fragment.
  argTypes: { hash: { control: false }, base: { control: false }, routes: { control: false } },
  // A frame takes its document's links, title and fragment, so on the docs page it gets a document of its own.
  parameters: { docs: { story: { inline: false, height: '39rem' } } },
  beforeEach: keepToStory,
  decorators: [phoneFrame],
  render: (args) => element('phone-frame', { ...args, hash: true, routes }),
} satisfies Meta;

/** The browser's Back and Forward work too. */
export const Frame: StoryObj = {};
