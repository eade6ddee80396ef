/* global layer, log */
// The one contract of everything that opens and closes.
import { LAZY_SCRIPT, SETUPS, PHONE, STILL } from '../../../test/harness/index.js';
import { click, gives, run, settle, travel, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();

const press = (selector) => (page) => click(page, selector);
const pressText = (text) => press(`#layer >>> [part=button]::-p-text(${text})`);
const pressBeside = (page) => page.mouse.click(300, 400);
const PICKER = {
  shown: ':modal',
  ways: { outside: pressBeside, button: pressText('cancel'), choice: pressText('done') },
};

/** For each tag: its markup, what shows while it is open, and how else than by Escape and Back a user closes it. */
const KINDS = {
  'phone-flyout': {
    shown: ':modal',
    bubbles: true,
    ways: { outside: pressBeside, button: press('#layer >>> [part=back]') },
  },
  'phone-message-box': {
    content: 'sure?<button slot=buttons id=row>yes</button>',
    shown: ':modal',
    bubbles: true,
    ways: { button: press('#row') },
  },
  'phone-app-bar': {
    content: '<button slot=menu id=row>about</button>',
    shown: '.open',
    ways: { outside: pressBeside, button: press('#layer >>> [part=more]'), choice: press('#row') },
  },
  'phone-context-menu': {
    content: '<p>item</p><button slot=menu id=row>pin</button>',
    shown: ':popover-open',
    ways: { outside: pressBeside, choice: press('#row') },
  },
  'phone-list-picker': {
    ...PICKER,
    attributes: 'mode=full',
    content: '<option>ant</option><option>bee</option>',
    ways: { ...PICKER.ways, choice: press('#layer >>> [role=option]::-p-text(bee)') },
  },
  'phone-date-picker': PICKER,
  'phone-time-picker': PICKER,
};

const HEAD = `<script>
  window.log = [];
  history.pushState(null, '', '?second');
  for (const type of ['phoneShow', 'phoneBeforeHide', 'phoneHide', 'change'])
    addEventListener(type, (event) => {
      log.push([type, event.detail?.reason].filter(Boolean).join(' '));
      if (window.isGuarded && type === 'phoneBeforeHide') event.preventDefault();
    }, true);
</script>`;

describe.each(Object.entries(KINDS))('<%s>', (tag, { attributes = '', content = '', shown, bubbles = false, ways }) => {
  const isShown = `layer.shadowRoot.querySelector('${shown}') !== null`;
  const WAYS = { escape: (page) => page.keyboard.press('Escape'), back: (page) => travel(page), ...ways };

  const open = (head, script, more = '') =>
    session.open(`<div id=around><${tag} id=layer ${attributes} ${more}>${content}</${tag}></div>`, {
      ...PHONE,
      width: 1280,
      media: STILL,
      head: head + HEAD,
      script,
    });
  const show = (page) => run(page, () => void layer.show());

  /** Waits for the state, and for just these events since the last call. */
  async function expectState(page, isOpen, events) {
    await gives(page, `[layer.open, layer.hasAttribute('open'), ${isShown}, log]`, [isOpen, isOpen, isOpen, events]);
    await page.evaluate(() => (log.length = 0));
  }

  test.each(SETUPS)('code opens and closes it, unasked, %s', async (_, head, script) => {
    const page = await open(head, script, 'open');
    await page.evaluate('isGuarded = true');
    await expectState(page, true, []);
    for (const isOpen of [false, true, false]) {
      await run(page, (isOpen) => void (layer.open = isOpen), isOpen);
      await expectState(page, isOpen, []);
    }
    await run(page, () => layer.hide());
    await expectState(page, false, []);

    const closings = [
      () => layer.hide(),
      () => void (window.around.hidden = true),
      () => void (window.around.style.contentVisibility = 'hidden'),
      () => void (window.kept = layer).remove(),
    ];
    for (const close of closings) {
      await show(page);
      await page.evaluate(() => layer.addEventListener('phoneHide', ({ detail }) => (window.last = detail.reason)));
      await expectState(page, true, ['phoneShow']);
      await run(page, close);
      await gives(page, '[(window.kept ?? layer).open, window.last]', [false, 'code']);
      await run(page, () => {
        Object.assign(window.around, { hidden: false, style: '' }).append(window.kept ?? '');
        window.last = undefined;
      });
      await expectState(page, false, close === closings.at(-1) ? [] : ['phoneHide code']);
    }
  });

  test.each(SETUPS)(
    'the page may refuse each way that a user closes it, and is told which, %s',
    async (_, head, script) => {
      const page = await open(head, script);
      for (const [reason, close] of Object.entries(WAYS)) {
        await show(page);
        await page.evaluate('isGuarded = true');
        await close(page);
        await settle(page);
        await expectState(page, true, ['phoneShow', `phoneBeforeHide ${reason}`]);
        await page.evaluate('isGuarded = false');
        await close(page);
        const changes = reason === 'choice' && tag.endsWith('picker') ? ['change'] : [];
        await expectState(page, false, [`phoneBeforeHide ${reason}`, ...changes, `phoneHide ${reason}`]);
      }
      expect(await page.evaluate('location.search')).toBe('?second');
    },
  );

  test('it closes unasked when the app leaves its page', async () => {
    const page = await open('', LAZY_SCRIPT);
    await show(page);
    await page.evaluate('isGuarded = true; history.back()');
    await expectState(page, false, ['phoneShow', 'phoneHide navigation']);
    expect(await page.evaluate('location.search')).toBe('');
  });

  test(`phoneBeforeHide ${bubbles ? 'bubbles' : 'does not reach the guard of a flyout around it'}`, async () => {
    const page = await open('', LAZY_SCRIPT);
    await page.evaluate(() => window.around.addEventListener('phoneBeforeHide', (event) => event.preventDefault()));
    await show(page);
    await WAYS.escape(page);
    await settle(page);
    expect(await page.evaluate('layer.open')).toBe(bubbles);
  });
});
