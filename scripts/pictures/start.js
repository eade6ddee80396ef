// The demo's own tiles, without the page around them.
async function drawStart({ open, save }, name, { width, columns, rows, wallpaper }) {
  const page = await open('/index.html', { width, scale: 2, media: { 'prefers-reduced-motion': 'reduce' } });
  await page.$eval(
    'phone-tile-grid',
    (grid, properties) => {
      document.querySelector('#weekday').textContent = 'Fri';
      document.querySelector('#day').textContent = '21';
      document.body.style.cssText = 'max-width:none;padding:24px';
      document.body.replaceChildren(Object.assign(grid, properties));
    },
    { columns, wallpaper },
  );
  await page.setViewport({
    width,
    height: Math.ceil(((width - 48) * (177.5 * rows - 19)) / (177.5 * columns - 19)) + 48,
    deviceScaleFactor: 2,
  });
  await page.waitForNetworkIdle();
  await page.$$eval('phone-tile', (tiles) => {
    for (const tile of tiles.filter((tile) => tile.getBoundingClientRect().bottom > innerHeight)) tile.remove();
    return tiles.find(({ label }) => label === 'Weather').next();
  });
  await save(name, await page.screenshot());
}

export default async function draw(tools) {
  await drawStart(tools, 'start', { width: 1100, columns: 16, rows: 6, wallpaper: 'art/photos/dusk.svg' });
  await drawStart(tools, 'tile-grid', { width: 640, columns: 8, rows: 6, wallpaper: 'art/photos/aurora.svg' });
}
