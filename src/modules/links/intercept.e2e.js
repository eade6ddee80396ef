import { BUNDLED_SCRIPT, click, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

test('interceptLinks gives a router the path, query and fragment, from a shadow root too, until it is stopped', async () => {
  const page = await session.open(
    `<phone-tile id=tile label=album href="/album?id=7#top"></phone-tile><a id=spot href=#here>spot</a>
    <a id=handled href=/a onclick="return false">handled</a><a id=blank href=/b target=_blank>new tab</a>`,
    { script: BUNDLED_SCRIPT },
  );
  await page.evaluate(async () => {
    const { interceptLinks } = await import('/dist/define/links.js');
    window.heard = [];
    window.stop = interceptLinks((address) => window.heard.push(address));
    addEventListener('click', (event) => event.target.id === 'spot' || event.preventDefault());
  });
  for (const link of ['#tile', '#spot', '#handled', '#blank']) await click(page, link);
  await page.evaluate('stop()');
  await click(page, '#tile');
  expect(await page.evaluate('[heard, location.hash]')).toEqual([['/album?id=7#top'], '#here']);
});
