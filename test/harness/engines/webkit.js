// WebKitGTK's MiniBrowser on a virtual display, over WebDriver. Puppeteer cannot drive it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { serve } from '../../../scripts/serve.js';
import { eventually } from './eventually.js';

/** WebDriver's codes for the keys that have no character. */
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Escape: '\uE00C',
  End: '\uE010',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F2: '\uE032',
};

async function freePort() {
  const { origin, close } = await serve({});
  await close();
  return new URL(origin).port;
}

export async function startWebKit({ Xvfb, WebKitWebDriver, MiniBrowser }, { width, height }) {
  const screen = spawn(Xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1600x1200x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, NO_AT_BRIDGE: '1' };
  const driver = spawn(WebKitWebDriver, [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
  const stop = () => [driver, screen].forEach((child) => child.kill());

  let base = `http://127.0.0.1:${port}`;
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit ${path}: ${value.error}: ${value.message}`);
    return value;
  }
  const evaluate = (action, ...args) => send('/execute/sync', { script: `return (${action})(...arguments)`, args });
  const act = (source) => send('/actions', { actions: [source] });

  try {
    await eventually(() => send('/status'));
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary: MiniBrowser, args: ['--automation'] } };
    base += `/session/${(await send('/session', { capabilities: { alwaysMatch } })).sessionId}`;
    const toolbar = await evaluate(() => outerHeight - innerHeight);
    await send('/window/rect', { width, height: height + toolbar });
  } catch (error) {
    stop();
    throw error;
  }

  return {
    goto: (url) => send('/url', { url }),
    travel: (way) => send(way < 0 ? '/back' : '/forward', {}),
    evaluate,
    click: (x, y) =>
      act({
        type: 'pointer',
        id: 'mouse',
        actions: [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    press: (key) =>
      act({
        type: 'key',
        id: 'keys',
        actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
      }),
    mouse: (steps) =>
      act({
        type: 'pointer',
        id: 'mouse',
        actions: steps.map((step) =>
          Array.isArray(step)
            ? { type: 'pointerMove', x: Math.round(step[0]), y: Math.round(step[1]) }
            : { type: step === 'down' ? 'pointerDown' : 'pointerUp', button: 0 },
        ),
      }),
    pressWithShift: (key) =>
      act({
        type: 'key',
        id: 'keys',
        actions: [
          { type: 'keyDown', value: KEYS.Shift },
          ...['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
          { type: 'keyUp', value: KEYS.Shift },
        ],
      }),
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
    close: () => send('', undefined, 'DELETE').finally(stop),
  };
}
