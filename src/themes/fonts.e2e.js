import { useBrowser } from '../../test/harness/index.js';

const session = useBrowser();

/** Whether each font that draws the paragraph is one that the page serves. */
async function servedFonts(page) {
  const client = await page.createCDPSession();
  await client.send('DOM.enable');
  await client.send('CSS.enable');
  const { root } = await client.send('DOM.getDocument');
  const { nodeId } = await client.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'p' });
  const { fonts } = await client.send('CSS.getPlatformFontsForNode', { nodeId });
  return new Set(fonts.map((font) => font.isCustomFont));
}

describe.each(['var(--phone-font)', "'Open Sans'"])('with fonts.css, text in %s', (family) => {
  test.each([
    ['Oslo', 300, ['latin']],
    ['Łódź', 400, ['latin', 'latin-ext']],
    ['Hà Nội, Москва', 600, ['cyrillic', 'latin', 'vietnamese']],
  ])('draws %s from the files of its scripts, each fetched once', async (text, weight, scripts) => {
    const files = [];
    const page = await session.open(`<p style="font: ${weight} 1em ${family}">${text}</p>`, {
      theme: null,
      script: '',
      before: (page) => page.on('request', (request) => files.push(/open-sans-(.*)-normal/.exec(request.url())?.[1])),
    });
    expect(await servedFonts(page)).toEqual(new Set([true]));
    expect(files.filter(Boolean).sort()).toEqual(scripts.map((script) => `${script}-${weight}`));
  });
});
