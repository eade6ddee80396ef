import { readFileSync, readdirSync } from 'node:fs';
import { serve } from '../../scripts/serve.js';
import { choose, output, ready, useBrowser } from '../harness/index.js';
import { INSTALL_TIMEOUT, useConsumer } from '../harness/consumer.js';

const consumer = useConsumer({ app: 'next', packages: ['next@16', 'react@19', 'react-dom@19'] });
const session = useBrowser();

test(
  'a production build of an App Router page renders on the server and comes alive',
  async () => {
    consumer.write('next.config.js', "export default { output: 'export' };");
    await consumer.run('npx next build');
    expect(readFileSync(consumer.path('out/index.html'), 'utf8')).toMatch(/<phone-tile [^>]*size="wide"/);

    const scripts = readdirSync(consumer.path('out'), { recursive: true }).filter((name) => name.endsWith('.js'));
    const shipped = scripts.map((name) => readFileSync(consumer.path(`out/${name}`), 'utf8')).join('');
    expect([shipped.includes('phone-list-picker'), shipped.includes('minute-hand')]).toEqual([true, false]);

    const server = await serve({ '': consumer.path('out') });
    try {
      const page = await session.open('', { script: '' });
      await page.goto(server.origin);
      await output(page, 'Lima');
      await ready(page);
      await choose(page, '#city', 'Oslo');
      await output(page, 'Oslo');
      expect(await page.$eval('phone-tile', (tile) => tile.shadowRoot.textContent)).toContain('from the server');
      expect(page.consoleErrors).toEqual([]);
    } finally {
      await server.close();
    }
  },
  INSTALL_TIMEOUT,
);
