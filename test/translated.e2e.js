// A page translator replaces text nodes with its own elements. Every control must go on showing its latest text.
import { readEntries, sampleOf } from '../scripts/components.js';
import { frames, ready, useBrowser } from './harness/index.js';

const session = useBrowser();

test('no control keeps a translated text once its attribute has changed', async () => {
  const controls = readEntries().filter(({ tags }) => tags.length);
  const page = await session.open(controls.map(sampleOf).join('<hr>'));
  const setTexts = async (word) => {
    await page.$$eval(
      'body *',
      (all, word) => {
        for (const node of all.filter(({ shadowRoot }) => shadowRoot))
          for (const name of ['label', 'text', 'heading', 'appName', 'header', 'backContent'])
            if (name in node) node[name] = word;
      },
      word,
    );
    await frames(page);
    await ready(page);
  };
  const showing = (word) =>
    page.$$eval(
      'body *',
      (all, word) =>
        all.filter(({ shadowRoot }) => shadowRoot?.textContent.includes(word)).map((node) => node.localName),
      word,
    );

  await setTexts('first');
  const withText = await showing('first');
  expect(withText).toEqual(expect.arrayContaining(['phone-tile', 'phone-list-picker', 'phone-pivot', 'phone-page']));
  await page.$$eval('body *', (all) => {
    for (const node of all.flatMap(({ shadowRoot }) => [...(shadowRoot?.querySelectorAll('*') ?? [])]))
      for (const child of [...node.childNodes].filter((each) => each instanceof Text))
        child.replaceWith(Object.assign(document.createElement('font'), { textContent: child.data.toUpperCase() }));
  });
  await setTexts('second');
  expect([await showing('FIRST'), await showing('second')]).toEqual([[], withText]);
});
