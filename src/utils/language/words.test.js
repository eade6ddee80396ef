import { addPack, vocabulary } from './words.ts';

const wording = vocabulary('door', { open: 'open', shut: 'shut', lock: 'lock' });
const hostIn = (lang, strings) => ({ closest: () => ({ lang }), strings });

addPack('de', { door: { open: 'öffnen', shut: 'schließen' }, window: { lock: 'verriegeln' } });
addPack('de-CH', { door: { shut: 'schliessen' } });

test.each([
  ['de', ['öffnen', 'schließen', 'lock']],
  ['de-AT', ['öffnen', 'schließen', 'lock']],
  ['DE_ch', ['öffnen', 'schliessen', 'lock']],
  ['fr', ['open', 'shut', 'lock']],
  ['not a tag', ['open', 'shut', 'lock']],
])('lang="%s" takes each word from the closest pack that has it', (lang, words) => {
  expect(['open', 'shut', 'lock'].map((name) => wording(hostIn(lang), name))).toEqual(words);
});

test("the page's own strings and labels win, even when empty", () => {
  expect(wording(hostIn('de', { open: 'open' }), 'open')).toBe('open');
  expect(wording(hostIn('de', { open: '' }), 'open')).toBe('');
  expect(wording(hostIn('de'), 'open', 'auf')).toBe('auf');
});

test('a label that still has its default follows the language', () => {
  expect(wording(hostIn('de'), 'open', 'open')).toBe('öffnen');
});
