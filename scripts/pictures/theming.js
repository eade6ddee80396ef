import { accents } from '../../dist/themes/accents.js';

const swatches = Object.keys(accents)
  .map((name) => `<div data-phone-accent=${name}><p class=plate>${name}<p class=text>${name}</div>`)
  .join('');

export default async function draw({ open, save }) {
  const page = await open(
    `<style>
      body, p { margin: 0; font-size: 14px }
      section { display: grid; grid-template-columns: repeat(10, 1fr); gap: 8px; padding: 16px }
      .plate { padding: 28px 6px 4px; background: var(--phone-accent); color: var(--phone-accent-contrast) }
      .text { padding: 2px 6px; color: var(--phone-accent-text) }
    </style><section data-phone-theme=dark>${swatches}</section><section data-phone-theme=light>${swatches}</section>`,
    { width: 860, scale: 2 },
  );
  await save('theming', await (await page.$('body')).screenshot());
}
