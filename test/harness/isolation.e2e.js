import { useBrowser } from './index.js';

const session = useBrowser();

test.each(['first', 'second'])('the %s test finds nothing that another left', async () => {
  expect(await session.browser.pages()).toHaveLength(1);
  const page = await session.open('', { script: '' });
  const found = await page.evaluate(async () => [
    localStorage.length,
    sessionStorage.length,
    document.cookie,
    await indexedDB.databases(),
    history.length,
    history.state,
    document.hasFocus(),
  ]);
  expect(found).toEqual([0, 0, '', [], 2, null, true]);
  await page.evaluate(() => {
    localStorage.left = sessionStorage.left = document.cookie = 'left=1';
    history.pushState('left', '');
    return new Promise((done) => (indexedDB.open('left').onsuccess = () => done()));
  });
  await session.browser.newPage();
});
