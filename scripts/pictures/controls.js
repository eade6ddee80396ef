import { SAMPLE } from '../../test/harness/controls/native.js';
import { CONTROLS_LINK } from '../../test/harness/index.js';

export default async function draw({ open, save }) {
  const page = await open(
    `<style>
      body { display: flex; margin: 0 }
      section { display: grid; grid-template-columns: 296px 216px; gap: 32px; padding: 0 24px 12px }
    </style><section>${SAMPLE}</section><section data-phone-theme=light data-phone-accent=magenta>${SAMPLE}</section>`,
    { head: CONTROLS_LINK, width: 1184, scale: 1.5 },
  );
  await save('controls', await (await page.$('body')).screenshot());
}
