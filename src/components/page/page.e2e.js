import {
  BUNDLED_SCRIPT,
  PHONE,
  TALL,
  axeFindings,
  focusedId,
  frames,
  ready,
  roundedBoxOf,
  useBrowser,
} from '../../../test/harness/index.js';
import { screen } from '../../../test/harness/controls/app-bar.js';

const session = useBrowser();
const open = (body, options) => session.open(body, { ...PHONE, ...options });
const CONTENT = 'phone-page >>> [part=content]';
const HEADING = 'phone-page >>> [part=heading]';

test('it fills the viewport, or a container that has a height, whatever it holds', async () => {
  const page = await open(screen(undefined, { content: TALL }));
  expect(await roundedBoxOf(page, 'phone-page')).toMatchObject({ left: 0, top: 0, ...PHONE });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(640);
  for (const [style, height] of [
    ['', 640],
    ['height: 300px', 300],
    ['height: 300px; display: flex', 300],
    ['height: 300px; display: grid', 300],
    ['height: 900px; display: flex; flex-direction: column', 900],
  ]) {
    await page.$eval(
      'phone-page',
      (element, style) => {
        const box = document.createElement('div');
        box.style.cssText = `width: 320px; ${style}`;
        document.body.replaceChildren(box);
        box.append(element);
      },
      style,
    );
    expect([style, await roundedBoxOf(page, 'phone-page')]).toMatchObject([style, { width: 320, height }]);
  }
});

test('ordinary content flows as in any block, and scrolls between the heading and the bar', async () => {
  const content = `one <b id=word>two</b> <button id=own>go</button><p id=p>a</p><p id=q>b</p>${TALL}<p id=end>end</p>`;
  const page = await open(screen(undefined, { content }));
  const [word, own, p, q] = await Promise.all(['#word', '#own', '#p', '#q'].map((id) => roundedBoxOf(page, id)));
  expect(own.top).toBeLessThan(word.bottom);
  expect(own.width).toBeLessThan(60);
  expect([p.left, p.right, q.top - p.bottom]).toEqual([18, 342, 16]);
  const heading = await roundedBoxOf(page, HEADING);
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  await page.waitForFunction(() => window.end.getBoundingClientRect().bottom <= window.bar.getBoundingClientRect().top);
  expect(await roundedBoxOf(page, HEADING)).toEqual(heading);
  expect(await page.$eval('phone-page', async (host) => (await host.getScroller()).scrollTop)).toBeGreaterThan(1000);
});

test('a child that fills takes the rest from edge to edge, when it comes late and under a CSS reset', async () => {
  const page = await open(screen(undefined, { content: '<p id=note>note</p>' }), {
    head: '<style>* { margin: 0; padding: 0 }</style>',
  });
  await page.$eval('#note', (note) =>
    note.insertAdjacentHTML('afterend', '<div id=fill data-phone-fill><div id=half style="height: 50%"></div></div>'),
  );
  await frames(page);
  const [note, fill, half] = await Promise.all(['#note', '#fill', '#half'].map((id) => roundedBoxOf(page, id)));
  expect(note.left).toBe(18);
  expect(fill).toMatchObject({ left: 0, right: 360, top: note.bottom, bottom: 640 - 54 });
  expect(Math.abs(half.height * 2 - fill.height)).toBeLessThanOrEqual(1);
  expect(await page.$eval(CONTENT, (area) => [area.scrollWidth, area.tabIndex])).toEqual([360, -1]);
});

test('the texts keep their case, follow changes after a translator, and make one h1', async () => {
  const page = await open('<phone-page app-name=Mail heading="<i>Inbox</i>"></phone-page>');
  const lines = () =>
    page.$$eval('phone-page >>> [part=header] > :not([part=back])', (all) =>
      all.map((line) => [line.localName, line.textContent, line.innerText]),
    );
  expect(await lines()).toEqual([
    ['p', 'Mail', 'MAIL'],
    ['h1', '<i>Inbox</i>', '<i>inbox</i>'],
  ]);
  await page.$eval(HEADING, (heading) => heading.replaceChildren(document.createElement('font')));
  await page.$eval('phone-page', (host) => void (host.heading = 'Sent'));
  await frames(page);
  expect((await lines())[1]).toEqual(['h1', 'Sent', 'sent']);
  await page.$eval('phone-page', (host) => host.removeAttribute('heading'));
  await frames(page);
  expect(await lines()).toEqual([['h1', 'Mail', 'MAIL']]);
  await page.$eval('phone-page', (host) => host.removeAttribute('app-name'));
  await frames(page);
  expect((await roundedBoxOf(page, CONTENT)).top).toBe(0);
});

test('a long heading is one clipped line, but wraps for someone with large text', async () => {
  const page = await open('<phone-page heading="notifications and actions"></phone-page>');
  const fit = () =>
    page.$eval(HEADING, (line) => [line.scrollWidth <= line.clientWidth, document.documentElement.scrollWidth]);
  expect(await fit()).toEqual([false, 360]);
  await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
  expect(await fit()).toEqual([true, 360]);
});

test('a field can take focus the moment that a framework inserts the page, and keeps it', async () => {
  const page = await open('', { script: BUNDLED_SCRIPT });
  await page.evaluate(() => {
    document.body.innerHTML = '<phone-page heading=compose><input id=to></phone-page>';
    window.to.focus();
  });
  await ready(page);
  expect(await focusedId(page)).toBe('to');
});

test('autofocus works with the lazy script', async () => {
  expect(await focusedId(await open('<phone-page><input id=to autofocus></phone-page>'))).toBe('to');
});

test('all of the content prints, and the bar does not', async () => {
  const page = await open(screen(undefined, { content: TALL }));
  await page.emulateMediaType('print');
  expect((await roundedBoxOf(page, 'phone-page')).height).toBeGreaterThan(2000);
  expect((await roundedBoxOf(page, '#bar')).height).toBe(0);
});

test('a page of text alone has no axe finding', async () => {
  const page = await open(`<main><phone-page app-name=mail heading=inbox><p>text</p>${TALL}</phone-page></main>`);
  expect(await axeFindings(page, { wholePage: true })).toEqual([]);
});
