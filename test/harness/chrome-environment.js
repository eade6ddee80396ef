// A Jest environment that keeps one Chrome for each worker. Jest loads it once, outside the test files' sandboxes.
// A worker runs one file at a time, so no two tests compete for focus.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TestEnvironment } from 'jest-environment-node';
import { connect } from 'puppeteer-core';
import { launchChrome } from '../../scripts/chrome.js';
import { hasRepeats, keepOnly } from './repeats.js';

/** Pages share one renderer: starting one each would be a third of the cost of opening a page. */
const LEAN = [
  '--renderer-process-limit=1',
  '--disable-site-isolation-trials',
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI',
  '--disable-features=InitialWebUI,WebUIReloadButton,RenderDocument,PaintHolding',
];

let chrome;

async function startChrome() {
  const userDataDir = mkdtempSync(join(tmpdir(), 'flatphone-chrome-'));
  const browser = await launchChrome({ args: LEAN, userDataDir });
  await browser.disconnect();
  // The worker must be free to exit. Puppeteer then ends Chrome, in a listener that comes before this one.
  const child = browser.process();
  for (const handle of [child, ...child.stdio]) handle?.unref();
  process.once('exit', () => rmSync(userDataDir, { recursive: true, force: true, maxRetries: 5 }));
  return { address: browser.wsEndpoint(), child };
}

export default class ChromeEnvironment extends TestEnvironment {
  #failed = false;
  #isSplit;
  #wantsRepeats;

  constructor(config, context) {
    super(config, context);
    this.#isSplit = context.testPath.endsWith('.e2e.js') && hasRepeats(context.testPath);
    this.#wantsRepeats = config.projectConfig.displayName?.name === 'repeats';
  }

  async setup() {
    await super.setup();
    // Puppeteer is loaded here, once: in a sandbox each file would load it again, and it would run slower.
    this.global.connectToChrome = async () =>
      connect({ browserWSEndpoint: (await (chrome ??= startChrome())).address });
  }

  handleTestEvent({ name }, state) {
    if (name === 'run_start' && this.#isSplit) keepOnly(state.rootDescribeBlock, this.#wantsRepeats);
    if (name === 'test_fn_failure' || name === 'hook_failure' || name === 'error') this.#failed = true;
  }

  async teardown() {
    // A failure may have left Chrome hung or dead, which must not fail the next file too.
    if (this.#failed) {
      const spoilt = await chrome?.catch(() => undefined);
      chrome = undefined;
      spoilt?.child.kill('SIGKILL');
    }
    await super.teardown();
  }
}
