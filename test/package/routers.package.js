// The routers' adapters, installed beside the oldest libraries that they support. test/frameworks has the newest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { VUE_FLAGS, testRouter } from '../frameworks/routers.js';
import { TSC, useConsumer } from '../harness/consumer.js';
import { appSite } from '../harness/controls/frame.js';
import { BROWSERS, useBrowser } from '../harness/index.js';

const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@18`);
const packages = [...REACT, 'react-router@7', 'vue@3', 'vue-router@4'];
const consumer = useConsumer({ app: 'routers', packages, flags: '--omit=optional' });
const site = appSite();
const session = useBrowser({}, site);

test('both are typed, and wrong uses fail tsc', async () => {
  expect((await consumer.run(TSC)).stdout).toBe('');
}, 120_000);

test('both load in Node, and render an empty frame on a server', async () => {
  const { stdout, stderr } = await consumer.run('node server.js');
  const frame = expect.stringMatching(/^<phone-frame [^>]*keep="2"[^>]*><\/phone-frame>$/);
  expect([stdout.trim().split('\n'), stderr]).toEqual([[frame, frame], '']);
});

describe.each([
  ['React 18', 'routers.jsx'],
  ['Vue Router 4', 'routers-vue.js'],
])('%s', (_, name) => {
  const [, head] = BROWSERS[1];
  let script;
  beforeAll(async () => {
    const code = await consumer.bundle(readFileSync(join(root, 'test/frameworks/apps', name), 'utf8'), VUE_FLAGS);
    script = `<script type="module" src="${session.site.add(`/${name}.js`, code, 'text/javascript')}"></script>`;
  });
  testRouter({ session, site, script: () => script, head, history: 'browser' });
});
