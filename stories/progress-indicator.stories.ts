import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { element } from './element';

export default {
  title: 'Controls/Progress indicator',
  component: 'phone-progress-indicator',
  args: { active: true, text: 'syncing' },
  argTypes: { value: { control: { type: 'number', min: 0, max: 1, step: 0.05 } } },
  render: (args) => element('phone-progress-indicator', args),
} satisfies Meta;

export const Indeterminate: StoryObj = {};

export const Determinate: StoryObj = { args: { text: 'downloading maps', value: 0.6 } };

/** Jobs added with `show()` join their captions, and the bar stands at their mean. */
export const SharedByJobs: StoryObj = {
  args: { text: 'mail', value: 0.9 },
  async play({ canvasElement }) {
    const bar = canvasElement.querySelector('phone-progress-indicator')!;
    await bar.show('photos', { text: 'photos', value: 0.2 });
    await bar.show('music', { text: 'music', value: 0.4 });
  },
  parameters: { docs: { story: { autoplay: true } } },
};
